import { TscgenError } from '../error';
import { isIdentifierName } from '../names/identifiers';
import { checkDepth } from '../nodes/depth';
import type {
  Argument,
  Construct,
  Entry,
  Expression,
  Literal,
} from '../nodes/expressions';
import { isDeclaration, isExpression, isNode } from '../nodes/node';
import { isWhen } from '../nodes/when';
import { checkArguments } from './arguments';
import { create, list, NONE, withMethods, type Methods } from './create';
import { describe, expectTypes, isRecord } from './expect';
import { toGlobal } from './names';
import { append } from './update';

export const hasTypeArguments: Methods<
  Pick<Construct, 'typeArguments' | 'addTypeArguments'>
> = {
  addTypeArguments(...types) {
    const added = expectTypes(types, 'addTypeArguments');
    return append(this, 'typeArguments', added);
  },
};

export const createConstruct = withMethods<Construct>(hasTypeArguments);

/**
 * Where the conversion is in the data: the containers around it, which reveal a
 * cycle, and the keys that lead to it, for an error message.
 */
interface Trail {
  readonly containers: Set<object>;
  readonly steps: (() => string)[];
}

/**
 * An expression that evaluates to exactly this data. Nodes inside it stay as
 * they are. It keeps `undefined`, `-0`, `NaN`, bigints, `Date`, `RegExp`, `Map`,
 * `Set`, `URL` and typed arrays, and refuses cycles, functions and instances of
 * other classes.
 */
export function value(data: unknown): Expression {
  const hint = 'Put several values in an array.';
  checkArguments('value', arguments, 1, hint);
  if (isNode(data) && isExpression(data)) return data;
  return convert(data, { containers: new Set(), steps: [] });
}

/** As `value`, in a place where `...` is allowed. */
export function toArgument(data: unknown): Argument {
  return isNode(data) && data.kind === 'spread' ? data : value(data);
}

export function toEntries(data: Record<string, unknown>): readonly Entry[] {
  return entries(data, { containers: new Set([data]), steps: [] });
}

function convert(data: unknown, trail: Trail): Expression {
  checkDepth(trail.steps.length);
  if (typeof data === 'number' || typeof data === 'bigint') {
    return numeric(data);
  }
  if (typeof data === 'function') {
    return fail('a function', trail, 'Build one with arrowFunction() or code.');
  }
  if (typeof data === 'symbol') {
    return fail('a symbol', trail, "Build one with call('Symbol.for', key).");
  }
  if (typeof data !== 'object' || data === null) {
    return create({ kind: 'literal', value: data as Literal['value'] });
  }
  if (isNode(data)) {
    if (isExpression(data)) return data;
    const hint = isDeclaration(data)
      ? 'Refer to it with identifier(builder).'
      : 'Only expressions and data can be values.';
    return fail(describe(data), trail, hint);
  }
  if (trail.containers.has(data)) {
    return fail('a cycle', trail, 'Declare one part, and refer to it by name.');
  }
  trail.containers.add(data);
  const node = container(data, trail);
  trail.containers.delete(data);
  return node;
}

function numeric(number: number | bigint): Expression {
  if (number < 0 || Object.is(number, -0)) {
    return create({ kind: 'unary', operator: '-', operand: numeric(-number) });
  }
  return typeof number === 'bigint' || Number.isFinite(number)
    ? create({ kind: 'literal', value: number })
    : toGlobal(String(number), 'value');
}

function container(data: object, trail: Trail): Expression {
  if (isWhen(data)) {
    const hint =
      'Spread it into a list or a call, as in [a, ...when(isWanted, b)].';
    return fail('the result of when()', trail, hint);
  }
  if (Array.isArray(data)) {
    return array(
      Array.from(data, (item: unknown, index) => {
        if (!(index in data)) return null;
        if (isNode(item) && item.kind === 'spread') return item;
        return child(item, trail, () => `[${index}]`);
      }),
    );
  }
  if (isRecord(data)) {
    return create({ kind: 'object', members: entries(data, trail) });
  }
  // The tag, unlike `instanceof`, also knows objects from another realm.
  const tag = Object.prototype.toString.call(data).slice(8, -1);
  if (tag === 'Date') {
    const time = (data as Date).getTime();
    const text = Number.isNaN(time) ? NaN : (data as Date).toISOString();
    return instance(tag, value(text));
  }
  if (tag === 'RegExp') return regExp(data as RegExp);
  if (tag === 'URL') return instance(tag, value((data as URL).href));
  if (tag === 'Map') {
    const pairs = [...(data as Map<unknown, unknown>)].map(([key, item], at) =>
      array([
        child(key, trail, () => `.keys()[${at}]`),
        child(item, trail, () =>
          typeof key === 'string'
            ? `.get(${JSON.stringify(key)})`
            : `.values()[${at}]`,
        ),
      ]),
    );
    return collection(tag, pairs);
  }
  if (tag === 'Set' || (ArrayBuffer.isView(data) && tag !== 'DataView')) {
    const items = [...(data as Iterable<unknown>)].map((item, at) =>
      child(item, trail, () => `.values()[${at}]`),
    );
    return collection(tag, items);
  }
  return fail(
    `an instance of ${data.constructor?.name || tag}`,
    trail,
    tag === 'Promise'
      ? 'Await it first.'
      : 'Copy its fields into a plain object, or build it with construct().',
  );
}

function entries(
  data: Record<string, unknown>,
  trail: Trail,
): readonly Entry[] {
  const isEnumerable = Object.prototype.propertyIsEnumerable.bind(data);
  if (Object.getOwnPropertySymbols(data).some(isEnumerable)) {
    fail('a symbol as a key', trail, 'Use objectLiteral(entry(key, value)).');
  }
  return list(
    Object.keys(data).map((key) =>
      create<Entry>({
        kind: 'entry',
        key,
        value: child(data[key], trail, () =>
          isIdentifierName(key) ? `.${key}` : `[${JSON.stringify(key)}]`,
        ),
        doc: undefined,
      }),
    ),
  );
}

function child(data: unknown, trail: Trail, step: () => string): Expression {
  trail.steps.push(step);
  const node = convert(data, trail);
  trail.steps.pop();
  return node;
}

function regExp({ source, flags }: RegExp): Expression {
  // A literal can't escape these without changing its `source`, and the
  // compiler rejects some literals that run well, such as `/\1/` and `/\p{L}/`.
  const risky = /[\p{Cc}\p{Cs}]|\\[0-9k]|\{\d*,?\}\D/u.test(source);
  return risky || (/\\[pP]|\\u\{/.test(source) && !/[uv]/.test(flags))
    ? instance('RegExp', value(source), ...(flags ? [value(flags)] : []))
    : create({ kind: 'regExp', text: `/${source}/${flags}` });
}

function array(items: (Argument | null)[]): Expression {
  return create({ kind: 'array', items: list(items) });
}

function collection(name: string, items: Expression[]): Expression {
  return items.length === 0 ? instance(name) : instance(name, array(items));
}

function instance(name: string, ...args: Expression[]): Expression {
  return createConstruct({
    kind: 'construct',
    callee: toGlobal(name, 'value'),
    typeArguments: NONE,
    args: list(args),
  });
}

function fail(what: string, trail: Trail, hint: string): never {
  const path = trail.steps.map((step) => step()).join('');
  throw new TscgenError(
    'invalid-value',
    `A value can't hold ${what}, found at data${path}.`,
    { hint },
  );
}
