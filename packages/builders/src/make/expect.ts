import { TscgenError } from '../error';
import { isDeclaration, isNode, isType } from '../nodes/node';
import type { TypeNode } from '../nodes/types';
import { isWhen } from '../nodes/when';

/** A value as an error message names it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `the text ${JSON.stringify(value)}`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (isNode(value)) return `a node of kind "${value.kind}"`;
  if (isWhen(value)) return 'the result of when()';
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Promise) return 'a promise';
  return 'an object';
}

/** Refuses a call that would give code that doesn't compile. */
export function refuse(summary: string, hint: string): never {
  throw new TscgenError('invalid-argument', summary, { hint });
}

export function refuseArgument(
  caller: string,
  wanted: string,
  value: unknown,
  hint?: string,
): never {
  throw new TscgenError(
    'invalid-argument',
    `${caller}() needs ${wanted}, but got ${describe(value)}.`,
    { hint: hint ?? hintForCommonMistake(value) },
  );
}

function hintForCommonMistake(value: unknown): string | undefined {
  if (typeof value === 'function') return 'Call it, as in stringType().';
  if (isWhen(value)) {
    return 'Spread it into a list, as in f(a, ...when(isWanted, b)). For a single value, use isWanted ? a : b.';
  }
  if (Array.isArray(value)) return 'Spread the list into the call: f(...list).';
  return value instanceof Promise ? 'Await it first.' : undefined;
}

export function expectType(value: unknown, caller: string): TypeNode {
  if (isNode(value) && isType(value)) return value;
  return refuseType(value, caller);
}

export function refuseType(
  value: unknown,
  caller: string,
  key?: string,
): never {
  const place = key === undefined ? '' : ` for ${JSON.stringify(key)}`;
  return refuseArgument(caller, `a type${place}`, value, typeHint(value, key));
}

function typeHint(value: unknown, key?: string): string | undefined {
  if (typeof value === 'string') {
    return 'Use stringType(text) for a literal, or identifierType(name) for a name.';
  }
  if (key !== undefined && isWhen(value)) {
    return 'Put when() around the whole property, as in when(isWanted, { key: type }).';
  }
  if (!isNode(value)) return undefined;
  if (isDeclaration(value)) return 'Refer to it with identifierType(builder).';
  return value.kind === 'property'
    ? 'optional() and property() go directly in a body, a tuple or a list of parameters.'
    : undefined;
}

export function expectOptionalType(
  value: unknown,
  caller: string,
): TypeNode | undefined {
  return value === undefined ? undefined : expectType(value, caller);
}

export function expectTypes(values: unknown[], caller: string): TypeNode[] {
  return values.map((value) => expectType(value, caller));
}

export function expectText(value: unknown, caller: string): string {
  if (typeof value === 'string') return value;
  return refuseArgument(caller, 'text', value);
}

export function expectSpecifier(value: unknown, caller: string): string {
  if (typeof value === 'string' && value !== '') return value;
  return refuseArgument(caller, 'the name or path of a module', value);
}

export function expectOneOf<T>(
  value: T,
  choices: readonly T[],
  caller: string,
): T {
  if (choices.includes(value)) return value;
  const names = choices.map((choice) => JSON.stringify(choice));
  return refuseArgument(caller, `one of ${names.join(', ')}`, value);
}

export function expectList<T>(value: Iterable<T>, caller: string): T[] {
  if (typeof value === 'object' && value?.[Symbol.iterator]) return [...value];
  return refuseArgument(caller, 'a list', value);
}

/** Checks an object of options, so that a misspelt one isn't just ignored. */
export function expectOptions(
  options: unknown,
  known: readonly string[],
  caller: string,
): void {
  if (!isRecord(options)) {
    refuseArgument(caller, `options (${known.join(', ')})`, options);
  }
  for (const key in options) {
    if (known.includes(key)) continue;
    refuse(
      `${caller}() has no option ${JSON.stringify(key)}.`,
      `Its options are ${known.join(', ')}.`,
    );
  }
}

/** Whether it is an object literal, from this realm or another. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && !isNode(value))
  );
}

/** Refuses the second use of a name in one list. */
export function refuseRepeat(caller: string, name: string): never {
  throw new TscgenError(
    'invalid-name',
    `${caller}() got the name ${JSON.stringify(name)} twice.`,
    { hint: 'Add it once; uniqueNames() makes a list of names distinct.' },
  );
}
