import type { TypeNode } from '@tscgen/builders';
import { schemasIn, type Checks } from './keywords/checks.js';
import type { Limits } from './keywords/limits.js';
import type { Place } from './place.js';

/** A schema with a name. It becomes a file, and is referred to, never copied. */
export interface Model {
  /** Its key under `components/schemas`, or words from where it was found. */
  title: string;
  isComponent: boolean;
  schema: Schema;
}

export interface Discriminator {
  property: string;
  mapping: [string, Model][];
  /** From `defaultMapping`. */
  fallback?: Model;
}

/** Schemas of which a value fits one. */
export interface Union extends Array<Schema> {
  /** `oneOf` is exclusive. A union that a discriminator implies has no keyword. */
  keyword?: 'oneOf' | 'anyOf';
  /** The property that tells the members apart. */
  discriminator?: string;
}

const noProperties = new Map<string, Schema>();
const noLimits = {};

/** A schema in one form, whichever version of OpenAPI spelled it. */
export class Schema {
  /** The JSON types that it allows, less null. Empty if it does not say. */
  types: string[] = [];
  /** It has no `type`, so `types` comes from keywords such as `properties`. */
  isTypeImplied = false;
  nullable = false;
  /** What the option `typeFor` gave. It stands for all here but null and the marks. */
  customType?: TypeNode;
  /** From `enum` or `const`, as values of its `types`, or null. */
  values?: unknown[];
  format?: string;
  contentEncoding?: string;
  contentMediaType?: string;
  /** It is binary in one body, and inside JSON in another. */
  isAlsoText?: boolean;
  properties: ReadonlyMap<string, Schema> = noProperties;
  required: string[] = [];
  /** What other keys may hold: the next three together. Empty if it does not say. */
  otherProperties: Schema[] = [];
  /** By pattern. */
  patternProperties: ReadonlyMap<string, Schema> = noProperties;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  prefixItems: Schema[] = [];
  items?: Schema;
  minItems?: number;
  maxItems?: number;
  limits: Readonly<Limits> = noLimits;
  /** Read only with the option `zod` or `mocks`, as no type shows them. */
  checks?: Checks;
  /** It also satisfies this model, all of `allOf`, and one of each union. */
  ref?: Model;
  allOf: Schema[] = [];
  unions: Union[] = [];
  /** The JSON types that those allow and its own `type` does not. */
  ruledOut?: string[];
  discriminator?: Discriminator;
  /** From `x-discriminator-value` or `x-ms-discriminator-value`. */
  discriminatorValue?: string;
  /** It stands for the value of a discriminator. */
  isTag?: boolean;
  default?: unknown;
  /** From `examples` and `example`. Like `default`, they may not fit the schema. */
  examples?: unknown[];
  description?: string;
  deprecated?: boolean;
  readOnly?: boolean;
  writeOnly?: boolean;

  /** It allows anything, but for what `fields` say. */
  constructor(
    readonly place: Place,
    fields?: Partial<Schema>,
  ) {
    Object.assign(this, fields);
  }
}

/** Calls `visit` with a schema and all inside it, but for references and `checks`. */
export function walk(schema: Schema, visit: (schema: Schema) => void): void {
  visit(schema);
  for (const child of schema.properties.values()) walk(child, visit);
  for (const child of schema.otherProperties) walk(child, visit);
  for (const child of schema.prefixItems) walk(child, visit);
  if (schema.items) walk(schema.items, visit);
  for (const child of schema.allOf) walk(child, visit);
  for (const union of schema.unions)
    for (const child of union) walk(child, visit);
}

/** These schemas and all inside them, following references and `checks`. */
export function reachedFrom(roots: Schema[]): Set<Schema> {
  const reached = new Set<Schema>();
  const todo = new Set(roots);
  for (const root of todo) {
    walk(root, (schema) => {
      reached.add(schema);
      if (schema.ref) todo.add(schema.ref.schema);
      if (schema.checks) schemasIn(schema.checks).forEach((s) => todo.add(s));
    });
  }
  return reached;
}

export function isCombined({ ref, allOf, unions }: Schema): boolean {
  return ref !== undefined || allOf.length > 0 || unions.length > 0;
}

/** Its types as JSON has them: an integer is a number. */
export function jsonTypesOf({ types }: Schema): string[] {
  return types.map((type) => (type === 'integer' ? 'number' : type));
}

export function jsonTypeOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return typeof value === 'bigint' ? 'number' : typeof value;
}

/** The types that its other keywords are about, as authors often omit `type`. */
export function impliedTypes(schema: Schema): string[] {
  const { properties, required, otherProperties } = schema;
  if (properties.size + required.length + otherProperties.length > 0) {
    return ['object'];
  }
  if (schema.items || schema.prefixItems.length > 0) return ['array'];
  return schema.format === 'binary' ? ['string'] : [];
}

/** A schema and all that it takes in through `$ref` and `allOf`, nearest first. */
export function partsOf(schema: Schema): Schema[] {
  if (!schema.ref && schema.allOf.length === 0) return [schema];
  const parts = new Set([schema]);
  for (const { ref, allOf } of parts) {
    for (const part of allOf) parts.add(part);
    if (ref) parts.add(ref.schema);
  }
  return [...parts];
}

/** All that some parts say about one property. */
export function propertyParts(parts: Schema[], name: string): Schema[] {
  const said: Schema[] = [];
  for (const { properties } of parts) {
    const property = properties.get(name);
    if (property) said.push(...partsOf(property));
  }
  return said;
}

/** The parts whose marks hold for a value: its own, and `A`'s in "`A` or null". */
export function markedParts(parts: Schema[]): Schema[] {
  if (parts.every(({ unions }) => unions.length === 0)) return parts;
  const sole = (union: Schema[]): Schema[] => {
    const others = union.filter(
      ({ values }) => values?.[0] !== null || values.length > 1,
    );
    return others.length === 1 ? partsOf(others[0]!) : [];
  };
  return parts.concat(parts.flatMap(({ unions }) => unions.flatMap(sole)));
}

/** A schema and its inline `allOf`: the parts that belong to it alone. */
export function ownParts(schema: Schema): Schema[] {
  return [schema, ...schema.allOf.flatMap(ownParts)];
}
