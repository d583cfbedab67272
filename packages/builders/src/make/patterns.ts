import { TscgenError } from '../error';
import { isBindingName, isIdentifierName } from '../names/identifiers';
import { toIdentifier } from '../names/to-identifier';
import type { Expression } from '../nodes/expressions';
import { isNode, isPattern } from '../nodes/node';
import type {
  ArrayPattern,
  Destructurable,
  ObjectPattern,
  Pattern,
  PatternElement,
} from '../nodes/patterns';
import { checkArguments, isMapCall } from './arguments';
import { create, list } from './create';
import {
  expectList,
  expectOptions,
  isRecord,
  refuse,
  refuseArgument,
  refuseRepeat,
} from './expect';
import { expectName } from './names';
import { value } from './value';

/** The defaults and the rest of an `objectPattern`. */
export interface ObjectPatternOptions {
  /** For some of the keys, an expression or data. */
  readonly defaults?: Readonly<Record<string, unknown>> | undefined;
  /** The name that takes the other properties. */
  readonly rest?: string | undefined;
}

/** The defaults and the rest of an `arrayPattern`. */
export interface ArrayPatternOptions {
  /** Expressions or data: a list by position, or an object by name or position. */
  readonly defaults?:
    readonly unknown[] | Readonly<Record<string, unknown>> | undefined;
  /** The name or the pattern that takes the other items. */
  readonly rest?: string | Pattern | undefined;
}

/**
 * Destructures an object. Each key has a local name or a further pattern, and a
 * list of names is short for keys of the same names.
 *
 * @example objectPattern({ id: 'id', 'page-size': 'size' }, { defaults: { 'page-size': 20 }, rest: 'others' })
 */
export function objectPattern(
  properties: Readonly<Record<string, string | Pattern>> | readonly string[],
  options: ObjectPatternOptions = {},
): ObjectPattern {
  const caller = 'objectPattern';
  if (isMapCall(arguments)) return objectPattern(properties);
  checkArguments(caller, arguments, 2);
  expectOptions(options, ['defaults', 'rest'], caller);
  const pairs = toPairs(properties);
  const keys = new Map(pairs.map(([key], at) => [key, at]));
  const defaults = toDefaults(options.defaults, keys, caller);
  const elements = pairs.map(([key, target], at) =>
    Object.freeze({ key, target, default: defaults.get(at) }),
  );
  const rest =
    options.rest === undefined ? undefined : expectName(options.rest, caller);
  return create({
    kind: 'objectPattern',
    elements: list(elements),
    rest,
    names: distinctNames(elements, rest, caller),
  });
}

function toPairs(properties: unknown): [string, string | Pattern][] {
  const caller = 'objectPattern';
  if (Array.isArray(properties)) {
    return Array.from(properties, (name) => [name, expectShorthand(name)]);
  }
  if (!isRecord(properties)) {
    refuseArgument(caller, 'keys with names, as { key: name }', properties);
  }
  return Object.entries(properties).map(([key, target]) => [
    key,
    expectNameOrPattern(target, caller),
  ]);
}

/** In a list, a name is its key too, so making it legal would read another key. */
function expectShorthand(name: unknown): string {
  if (typeof name !== 'string' || isBindingName(name)) {
    return expectName(name, 'objectPattern');
  }
  const key = JSON.stringify(name);
  const reason = isIdentifierName(name) ? 'reserved' : 'not an identifier';
  throw new TscgenError(
    'invalid-name',
    `objectPattern() can't use the key ${key} as a name: it is ${reason}.`,
    {
      hint: `Give each key a name, as in objectPattern({ ${key}: '${toIdentifier(name)}' }).`,
    },
  );
}

/**
 * Destructures a list. Each item is a name, a further pattern, or `null` to
 * skip one.
 *
 * @example arrayPattern([null, 'second'], { defaults: { second: 0 }, rest: 'others' })
 */
export function arrayPattern(
  items: Iterable<string | Pattern | null | undefined>,
  options: ArrayPatternOptions = {},
): ArrayPattern {
  const caller = 'arrayPattern';
  if (isMapCall(arguments)) return arrayPattern(items);
  checkArguments(caller, arguments, 2);
  expectOptions(options, ['defaults', 'rest'], caller);
  const targets = expectList(items, caller).map((item) =>
    item === null || item === undefined
      ? null
      : expectNameOrPattern(item, caller),
  );
  const keys = new Map<string, number>();
  targets.forEach((target, at) => {
    if (target !== null) keys.set(String(at), at);
    if (typeof target === 'string') keys.set(target, at);
  });
  const defaults = toDefaults(
    Array.isArray(options.defaults)
      ? { ...options.defaults }
      : options.defaults,
    keys,
    caller,
  );
  const elements = targets.map((target, at) =>
    target === null
      ? null
      : Object.freeze({ target, default: defaults.get(at) }),
  );
  const rest =
    options.rest === undefined
      ? undefined
      : expectNameOrPattern(options.rest, caller);
  return create({
    kind: 'arrayPattern',
    elements: list(elements),
    rest,
    names: distinctNames(elements, rest, caller),
  });
}

/** The defaults by the position of their element, which `keys` gives. */
function toDefaults(
  given: unknown = {},
  keys: ReadonlyMap<string, number>,
  caller: string,
): Map<number, Expression> {
  if (!isRecord(given)) refuseArgument(caller, 'an object of defaults', given);
  const defaults = new Map<number, Expression>();
  for (const [key, data] of Object.entries(given)) {
    if (data === undefined) continue;
    const at = keys.get(key);
    if (at === undefined || defaults.has(at)) {
      const known = [...keys.keys()].map((one) => JSON.stringify(one));
      refuse(
        `${caller}() has no place for the default of ${JSON.stringify(key)}.`,
        `Give each element at most one, under its key: ${known.join(', ')}.`,
      );
    }
    defaults.set(at, value(data));
  }
  return defaults;
}

function distinctNames(
  elements: readonly (PatternElement | null)[],
  rest: string | Pattern | undefined,
  caller: string,
): readonly string[] {
  const names = new Set<string>();
  for (const target of [...elements.map((one) => one?.target), rest]) {
    if (target === undefined) continue;
    for (const name of typeof target === 'string' ? [target] : target.names) {
      if (names.has(name)) refuseRepeat(caller, name);
      names.add(name);
    }
  }
  return list([...names]);
}

function expectNameOrPattern(given: unknown, caller: string): string | Pattern {
  return isNode(given) && isPattern(given) ? given : expectName(given, caller);
}

/** The name of a parameter or a variable, or the pattern in its place. */
export function toDestructurable(
  given: unknown,
  caller: string,
): Destructurable {
  const target = expectNameOrPattern(given, caller);
  return typeof target === 'string'
    ? { name: target, pattern: undefined }
    : { name: '', pattern: target };
}

/** Whether there is a default anywhere inside it. */
export function hasDefaults(pattern: Pattern): boolean {
  const todo: (string | Pattern | undefined)[] = [pattern];
  while (todo.length > 0) {
    const next = todo.pop();
    if (typeof next !== 'object') continue;
    for (const element of next.elements) {
      if (element?.default) return true;
      todo.push(element?.target);
    }
    todo.push(next.rest);
  }
  return false;
}
