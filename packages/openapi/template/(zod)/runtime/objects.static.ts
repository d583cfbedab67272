import * as z from 'zod';
import { hasOwn, isRecord, keysOf, report, setKey } from './json.static.js';

type Shape = z.core.$ZodShape;
type Patterns = readonly (readonly [RegExp, z.ZodType])[];

/** As in the model's type, an index signature admits the named properties too. */
type Indexed<S extends Shape, Other> = [Other] extends [never]
  ? z.ZodObject<S>
  : z.ZodObject<
      S,
      {
        out: { [key: string]: z.output<Other | S[keyof S]> | Absent<S> };
        in: { [key: string]: z.input<Other | S[keyof S]> | Absent<S> };
      }
    >;

type Absent<S extends Shape> = [
  Extract<S[keyof S], { _zod: { optout: 'optional' } }>,
] extends [never]
  ? never
  : undefined;

/** `z.looseObject`, which keeps unknown keys, but with a type that lists only the known ones. */
export function openObject<S extends Shape>(shape: S): z.ZodObject<S> {
  return z.looseObject(shape);
}

/** `z.optional`, whose type is `key?: T` also under `exactOptionalPropertyTypes`. */
export function optional<T extends z.ZodType>(
  schema: T,
): z.ZodExactOptional<T> {
  return z.optional(schema) as unknown as z.ZodExactOptional<T>;
}

/** For a key that is required here, and described elsewhere or nowhere. */
export function present<T = NonNullable<unknown> | null>(): z.ZodType<
  NoInfer<T>,
  NoInfer<T>
> {
  return z.custom<T>((value) => value !== undefined, 'Required');
}

/** A key must fit each pattern's schema that it matches, or else `rest` unless it is declared. */
export function withOtherKeys<
  S extends Shape,
  Rest extends z.ZodType | undefined,
  const P extends Patterns = [],
>(
  object: z.ZodObject<S>,
  rest: Rest,
  keys?: { declared: readonly string[]; patterns: P },
): Indexed<S, Exclude<Rest | P[number][1], z.ZodNever | undefined>>;
export function withOtherKeys(
  object: z.ZodObject,
  rest: z.ZodType | undefined,
  keys?: { declared: readonly string[]; patterns: Patterns },
): z.ZodType {
  if (!keys) return object.catchall(rest ?? z.unknown());
  return object.check((payload) => {
    const { value } = payload;
    for (const key of keysOf(value)) {
      const given = value[key];
      const schemas = keys.patterns.flatMap(([pattern, schema]) =>
        pattern.test(key) ? [schema] : [],
      );
      const isOther = schemas.length === 0 && !keys.declared.includes(key);
      for (const schema of isOther && rest ? [rest] : schemas) {
        const { data, error } = schema.safeParse(given);
        if (error) report(payload, error.issues, key);
        else if (data !== given) value[key] = data;
      }
    }
  });
}

/** For an object with a key such as `constructor`, which Zod would find on every object. */
export function ownKeys<T extends z.ZodObject>(
  object: T,
): z.ZodType<z.output<T>, z.input<T>>;
export function ownKeys(object: z.ZodObject): z.ZodType {
  const PROTO = '__proto__';
  return z.unknown().transform((value, payload) => {
    const own = isRecord(value)
      ? Object.assign(Object.create(null), value)
      : value;
    const { data, error } = object.safeParse(own);
    report(payload, error?.issues);
    if (!data || !hasOwn(object.shape, PROTO)) return data;

    // Zod passes over this key, as assigning it would change the prototype.
    const wrapped = z.object({ key: object.shape[PROTO] });
    const result = wrapped.safeParse(PROTO in own ? { key: own[PROTO] } : {});
    for (const issue of result.error?.issues ?? []) {
      report(payload, [{ ...issue, path: issue.path.slice(1) }], PROTO);
    }
    if (result.data && PROTO in own) setKey(data, PROTO, result.data.key);
    return data;
  });
}
