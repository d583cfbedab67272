import * as t from '@tscgen/builders';
import { Schema } from '../../(read)/schema.js';
import { heldAs } from '../../(write)/held-as.js';
import type { Side } from '../../(write)/references.js';
import { schemaType } from '../../(write)/schema-type.js';
import { FORMATS } from '../runtime/format-rules.static.js';
import * as call from './calls.js';
import { chain, z } from './calls.js';
import { patternOf } from './patterns.js';

interface Scalar {
  base: t.Expression;
  /** It allows fewer values than its type does. */
  hasLimits: boolean;
}

const BOUNDS = {
  minimum: 'min',
  maximum: 'max',
  exclusiveMinimum: 'gt',
  exclusiveMaximum: 'lt',
  multipleOf: 'multipleOf',
} as const;

/** `isHeld` asks for the value as the client holds it, which may be no string. */
export function stringSchema(schema: Schema, isHeld = true): Scalar {
  const { minLength, maxLength, pattern } = schema.limits;
  const plain = z('string');
  let text = formatSchema(schema.format) ?? plain;
  if (minLength) text = chain(text, 'min', minLength);
  if (maxLength !== undefined) text = chain(text, 'max', maxLength);
  const regex = pattern && patternOf(pattern, schema.place.get('pattern'));
  if (regex) text = chain(text, 'regex', regex);
  const base = isHeld ? heldString(schema, text) : text;
  return { base, hasLimits: text !== plain };
}

function heldString(schema: Schema, text: t.Expression): t.Expression {
  const held = heldAs(schema);
  if (held === 'date') return call.date(text);
  if (held === 'bigint') return call.int64Text(text, ...signOf(schema));
  if (schema.format !== 'binary') return text;
  const blob = z('instanceof', t.globalValue('Blob'));
  return schema.isAlsoText ? z('union', [blob, text]) : blob;
}

/** The last argument of `int64` and `int64Text`, where it is not the default. */
function signOf({ format }: Schema): string[] {
  return format === 'uint64' ? [format] : [];
}

/** Zod's own formats serve where they agree with JSON Schema's. */
function formatSchema(format = ''): t.Expression | undefined {
  if (format === 'date') return t.call(t.member(call.zod, 'iso', 'date'));
  if (format === 'byte') return z('base64');
  if (['ipv4', 'ipv6', 'hostname'].includes(format)) return z(format);
  return Object.hasOwn(FORMATS, format) ? call.formatted(format) : undefined;
}

export function numberSchema(
  schema: Schema,
  type: string,
  isHeld = true,
): Scalar {
  const bounds = (Object.keys(BOUNDS) as (keyof typeof BOUNDS)[]).flatMap(
    (key) => {
      const limit = schema.limits[key];
      return limit === undefined ? [] : [[key, limit] as const];
    },
  );
  const { format } = schema;
  const hasLimits = bounds.length > 0 || (format === 'int32' && !schema.values);
  if (isHeld && heldAs(schema) === 'bigint') {
    const sign = signOf(schema);
    const limits = hasLimits || sign.length ? [Object.fromEntries(bounds)] : [];
    return { base: call.int64(...limits, ...sign), hasLimits };
  }

  const isWhole = type === 'integer' || format === 'int64';
  let base = isWhole ? call.integer() : z('number');
  if (format === 'int32') base = z('int32');
  for (const [key, limit] of bounds) {
    base = chain(base, BOUNDS[key], Number(limit));
  }
  return { base, hasLimits };
}

export function enumSchema(schema: Schema, side: Side): t.Expression {
  const values = schema.values!;
  if (values.length === 0) return z('never');
  if (values.some((value) => typeof value === 'object' && value !== null)) {
    const type = schemaType(new Schema(schema.place, { values }), side);
    return call.jsonEnum(values).addTypeArguments(type);
  }
  if (heldAs(schema) !== 'bigint') {
    return literals(values.map((v) => (typeof v === 'bigint' ? Number(v) : v)));
  }
  const isWhole = (v: unknown): boolean =>
    typeof v === 'bigint' || Number.isInteger(v);
  const whole = values.filter(isWhole).map((v) => BigInt(v as number));
  const others = values.filter((v) => !isWhole(v));
  const held = chain(call.bigInteger(), 'pipe', literals(whole));
  return others.length > 0 ? z('union', [held, literals(others)]) : held;
}

function literals(values: unknown[]): t.Expression {
  const [first] = values;
  if (values.length === 1)
    return first === null ? z('null') : z('literal', first);
  if (values.includes(null)) {
    const others = values.filter((value) => value !== null);
    return others.length ? chain(literals(others), 'nullable') : z('null');
  }
  const isText = values.every((value) => typeof value === 'string');
  return z(isText ? 'enum' : 'literal', values);
}
