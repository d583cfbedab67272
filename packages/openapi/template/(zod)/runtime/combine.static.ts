import * as z from 'zod';
import { hasOwn, isRecord, report, setKey } from './json.static.js';

type Shape = z.core.$ZodShape;
type Config = z.core.$ZodObjectConfig;
type Optional = { _zod: { optout: 'optional' } };

type Both<A, B> = z.ZodType<z.output<A> & z.output<B>, z.input<A> & z.input<B>>;

type Merged<A extends Shape, B extends Shape> = {
  [K in keyof A | keyof B]: K extends keyof A
    ? K extends keyof B
      ? A[K] | B[K] extends Optional
        ? z.ZodExactOptional<Both<A[K], B[K]>>
        : Both<A[K], B[K]>
      : A[K]
    : B[K & keyof B];
};

/** Two objects make an object, unless they contradict each other. */
type AllOf<A, B> = [A, B] extends [
  { shape: infer SA extends Shape; _zod: { config: infer CA extends Config } },
  { shape: infer SB extends Shape; _zod: { config: infer CB extends Config } },
]
  ? [z.output<A> & z.output<B>] extends [never]
    ? z.ZodType<never, never>
    : [keyof (CA['out'] & CB['out'])] extends [never]
      ? [keyof SA] extends [never]
        ? Both<A, B>
        : [keyof SB] extends [never]
          ? Both<A, B>
          : z.ZodObject<Merged<SA, SB>>
      : Both<A, B>
  : Both<A, B>;

/**
 * A value must fit both. `z.intersection` would forgive a strict object's
 * unknown keys, and throw where only one side converts a value.
 */
export function allOf<A extends z.ZodType, B extends z.ZodType>(
  a: A,
  b: B,
): AllOf<A, B>;
export function allOf(a: z.ZodType, b: z.ZodType): z.ZodType {
  if (a instanceof z.ZodObject && b instanceof z.ZodObject) {
    return mergeObjects(a, b);
  }
  return z.unknown().transform((value, payload) => {
    const [first, second] = [a.safeParse(value), b.safeParse(value)];
    report(payload, first.error?.issues);
    report(payload, second.error?.issues);
    return mergeValues(value, first.data, second.data);
  });
}

function mergeObjects(a: z.ZodObject, b: z.ZodObject): z.ZodType {
  const restOf = ({ def }: z.ZodObject): z.ZodType =>
    (def.catchall as z.ZodType | undefined) ?? z.unknown();
  const schemaAt = (object: z.ZodObject, key: string): z.ZodType =>
    object.shape[key] ?? restOf(object).optional();
  const shape = Object.keys({ ...a.shape, ...b.shape }).map((key) => [
    key,
    mergeProperties(schemaAt(a, key), schemaAt(b, key)),
  ]);
  const checks = [...(a.def.checks ?? []), ...(b.def.checks ?? [])];
  return z
    .object(Object.fromEntries(shape))
    .catchall(mergeProperties(restOf(a), restOf(b)))
    .check(...(checks as z.core.$ZodCheck<unknown>[]));
}

function mergeProperties(a: z.ZodType, b: z.ZodType): z.ZodType {
  const [first, second] = [a, b].map((schema) =>
    schema instanceof z.ZodOptional ? (schema.unwrap() as z.ZodType) : schema,
  ) as [z.ZodType, z.ZodType];
  const both = isAnything(first)
    ? second
    : isAnything(second)
      ? first
      : allOf(first, second);
  return first !== a && second !== b ? both.optional() : both;
}

function isAnything({ def }: z.ZodType): boolean {
  return def.type === 'unknown' && !def.checks?.length;
}

/** Two results for one input. Where one side has converted a value, that counts. */
function mergeValues(input: unknown, a: unknown, b: unknown): unknown {
  if (a === input || a === undefined) return b;
  if (b === input || b === undefined) return a;
  if (Array.isArray(input) && Array.isArray(a) && Array.isArray(b)) {
    return input.map((item, at) => mergeValues(item, a[at], b[at]));
  }
  if (!isRecord(input) || !isRecord(a) || !isRecord(b)) return a;
  const merged = { ...a, ...b };
  for (const key of Object.keys(a).filter((key) => hasOwn(b, key))) {
    setKey(merged, key, mergeValues(input[key], a[key], b[key]));
  }
  return merged;
}

/** A member of `z.discriminatedUnion` whose tags Zod can't find by itself. */
export function tagged<T extends z.ZodType>(
  key: string,
  tags: readonly (string | number | boolean)[],
  member: T,
): z.ZodType<z.output<T>, z.input<T>> & z.core.$ZodTypeDiscriminable;
export function tagged(
  key: string,
  tags: readonly (string | number | boolean)[],
  member: z.ZodType,
): z.ZodType {
  return z.pipe(z.looseObject({ [key]: z.literal(tags) }), member as z.ZodAny);
}

/** States the type of a schema, where Zod would infer another. */
export function typed<T>(schema: z.ZodType): z.ZodType<T, T> {
  return schema as z.ZodType<T, T>;
}
