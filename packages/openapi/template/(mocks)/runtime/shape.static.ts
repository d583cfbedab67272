export type JsonType =
  'string' | 'integer' | 'number' | 'boolean' | 'object' | 'array' | 'null';

/** Requests leave out what is readOnly, and responses what is writeOnly. */
export type Side = 'request' | 'response';

/** A schema as data. A field that has no comment means what it does in JSON Schema. */
export interface Shape {
  types?: JsonType[];
  /** The types of the client assume `types`, but the document does not say so. */
  isImplied?: boolean;
  /** It takes null whatever else it says, though not every validator agrees. */
  nullable?: boolean;
  /** From `enum` or `const`. */
  values?: unknown[];
  examples?: unknown[];
  format?: string;
  /** What the client holds in place of the JSON value; `json` keeps all inside as it is. */
  held?: 'date' | 'bigint' | 'blob' | 'json';
  minimum?: number | bigint;
  maximum?: number | bigint;
  exclusiveMinimum?: number | bigint;
  exclusiveMaximum?: number | bigint;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  prefixItems?: Shape[];
  items?: Shape;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  contains?: Shape;
  minContains?: number;
  maxContains?: number;
  properties?: Record<string, Shape>;
  patternProperties?: Record<string, Shape>;
  additionalProperties?: Shape;
  unevaluatedProperties?: Shape;
  propertyNames?: Shape;
  required?: string[];
  minProperties?: number;
  maxProperties?: number;
  /** The keys that each side leaves out. */
  hidden?: { [Key in Side]?: string[] };
  /** A function, so that models can refer to each other. */
  ref?: () => Shape;
  allOf?: Shape[];
  anyOf?: Shape[];
  oneOf?: Shape[];
  not?: Shape;
  /** A discriminator tells the members of `oneOf` apart, even where they overlap. */
  hasTags?: boolean;
  /** The sides that leave out what may be all that tells those members apart. */
  overlapsIn?: Side[];
  /** It fixes the value of a discriminator, which a plain validator does not check. */
  isTag?: boolean;
}

/** These shapes and all that they take in through `ref` and `allOf`. */
export function partsOf(shapes: Shape[]): Shape[] {
  const parts = new Set(shapes);
  for (const { ref, allOf = [] } of parts) {
    if (ref) parts.add(ref());
    for (const part of allOf) parts.add(part);
  }
  return [...parts];
}

/** The lists that a value must fit a member of. */
export function unionsOf({ anyOf, oneOf }: Shape): Shape[][] {
  return [anyOf, oneOf].filter((union) => union !== undefined);
}

/** What the parts give for one keyword. */
export function said<Key extends keyof Shape>(
  parts: Shape[],
  key: Key,
): NonNullable<Shape[Key]>[] {
  return parts.flatMap((part) => (part[key] === undefined ? [] : [part[key]!]));
}

/** All that a shape asks of the value under a key. `applies` says which members of unions count. */
export function shapesAtKey(
  shape: Shape,
  key: string,
  applies: (member: Shape) => boolean,
): Shape[] {
  const { unevaluatedProperties: rest } = shape;
  const describes = (outer: Shape): boolean =>
    partsOf([outer]).some(
      (part) =>
        describedAt(part, key).length > 0 ||
        (part !== shape && part.unevaluatedProperties) ||
        unionsOf(part)
          .flat()
          .some((member) => describes(member) && applies(member)),
    );
  return rest && !describes(shape) ? [rest] : describedAt(shape, key);
}

function describedAt(shape: Shape, key: string): Shape[] {
  const { properties = {}, patternProperties = {} } = shape;
  const found = hasOwn(properties, key) ? [properties[key]!] : [];
  for (const [pattern, other] of Object.entries(patternProperties)) {
    if (toRegExp(pattern).test(key)) found.push(other);
  }
  const { additionalProperties: other } = shape;
  return found.length === 0 && other ? [other] : found;
}

/** All that a shape asks of the item at an index. */
export function shapesAtIndex(shape: Shape, index: number): Shape[] {
  const item = shape.prefixItems?.[index] ?? shape.items;
  return item ? [item] : [];
}

/** Many documents have escapes, such as `\_`, that the `u` flag refuses. */
export const toRegExp = remember((pattern: string): RegExp => {
  try {
    return new RegExp(pattern, 'u');
  } catch {
    return new RegExp(pattern);
  }
});

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A function that works out its answer once for each argument. */
export function remember<Key, Answer>(
  work: (key: Key) => Answer,
): (key: Key) => Answer {
  const answers = new Map<Key, Answer>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, work(key));
    return answers.get(key)!;
  };
}

/** `Object.hasOwn` would need ES2022. */
export function hasOwn(object: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}
