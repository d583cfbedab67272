import * as t from '@tscgen/builders';
import { schemasIn, type Checks } from '../../(read)/keywords/checks.js';
import {
  isCombined,
  markedParts,
  partsOf,
  walk,
  type Schema,
  type Union,
} from '../../(read)/schema.js';
import { heldAs } from '../../(write)/held-as.js';
import { isBlurred } from '../../(write)/overlap.js';
import { readPattern } from '../../(write)/pattern.js';
import type { Shape } from '../runtime/shape.static.js';
import { modelShape, Shape as ShapeType } from './references.js';

/** A `Shape` for the builders to write, in which `ref` is an expression. */
export type ShapeData = { [Key in keyof Shape]?: unknown };

const SIDES = ['request', 'response'] as const;

const never: ShapeData = { values: [] };

/** Schemas in a condition or the like. They shape no type, so they convert no value. */
const onlyChecked = new WeakSet<Schema>();

export function shapeOf(schema: Schema): ShapeData {
  const { ref, limits, checks } = schema;
  for (const check of checks ? schemasIn(checks) : [])
    walk(check, (inner) => onlyChecked.add(inner));
  const [union, ...unions] = schema.unions.map((members) =>
    unionShape(members, schema),
  );
  const allOf = [
    ...schema.allOf.map(shapeOf),
    ...unions,
    ...(checks ? conditionsOf(checks) : []),
    ...unevaluatedItemsOf(schema),
  ];
  return compact({
    ...typesOf(schema),
    format:
      schema.format ??
      (schema.contentEncoding === 'base64' ? 'byte' : undefined),
    held: heldForm(schema),
    ...limits,
    pattern: limits.pattern && readPattern(limits.pattern)?.source,
    examples: examplesOf(schema),
    prefixItems: some(schema.prefixItems.map(shapeOf)),
    items: optional(schema.items),
    minItems: schema.minItems,
    maxItems: schema.maxItems,
    contains: optional(checks?.contains),
    minContains: checks?.minContains,
    maxContains: checks?.maxContains,
    // A fake always says what it is, even where the tag is optional.
    required: some(
      schema.isTag ? [...schema.properties.keys()] : schema.required,
    ),
    hidden: hiddenKeys(schema),
    properties: byKey([...schema.properties]),
    patternProperties: byKey(
      [...schema.patternProperties].flatMap(
        ([key, inner]): [string, Schema][] => {
          const pattern = readPattern(key);
          return pattern ? [[pattern.source, inner]] : [];
        },
      ),
    ),
    additionalProperties: optional(schema.additionalProperties),
    unevaluatedProperties: optional(schema.unevaluatedProperties),
    propertyNames: optional(checks?.propertyNames),
    ref: ref && t.arrowFunction([], modelShape(ref)),
    allOf: some(allOf),
    ...union,
    not: optional(checks?.not),
    isTag: schema.isTag,
  });
}

function typesOf(schema: Schema): ShapeData {
  const { types, values, nullable, isTypeImplied } = schema;
  const listsNull = !!values?.includes(null);
  const isPlain =
    !values && !isCombined(schema) && !schema.checks && !isTypeImplied;
  const hasNull = listsNull || (nullable && isPlain);
  return {
    types:
      types.length > 0 ? [...types, ...(hasNull ? ['null'] : [])] : undefined,
    isImplied: isTypeImplied || undefined,
    nullable: (nullable && !hasNull) || undefined,
    values,
  };
}

function heldForm(schema: Schema): Shape['held'] {
  if (onlyChecked.has(schema)) return undefined;
  if (schema.customType) return 'json';
  return schema.format === 'binary' && !schema.isAlsoText
    ? 'blob'
    : heldAs(schema);
}

/** Null and empty values make poor fakes. */
function examplesOf(schema: Schema): unknown[] | undefined {
  const isTelling = (value: unknown): boolean =>
    typeof value === 'object'
      ? Object.keys(value ?? {}).length > 0
      : value !== undefined && value !== '';
  return some([...(schema.examples ?? []), schema.default].filter(isTelling));
}

function unionShape(union: Union, holder: Schema): ShapeData {
  const members = union.map(shapeOf);
  if (union.keyword !== 'oneOf') return { anyOf: members };
  return compact({
    oneOf: members,
    overlapsIn: some(
      SIDES.filter((side) => isBlurred(union, side, partsOf(holder))),
    ),
    hasTags: union.discriminator !== undefined || undefined,
  });
}

/** A condition is a choice: it holds and so does what follows, or it does not hold. */
function conditionsOf(checks: Checks): ShapeData[] {
  const either = (yes: ShapeData[], no: ShapeData[]): ShapeData => ({
    anyOf: [{ allOf: yes }, { allOf: no }],
  });
  const given = (key: string, then: ShapeData): ShapeData =>
    either(
      [{ types: ['object'], required: [key] }, then],
      [{ properties: { [key]: never } }],
    );
  const conditions = [
    ...[...checks.dependentRequired].map(([key, required]) =>
      given(key, { required }),
    ),
    ...[...checks.dependentSchemas].map(([key, then]) =>
      given(key, asTest(then)),
    ),
  ];
  if (!checks.if) return conditions;
  const test = asTest(checks.if);
  const [then, otherwise] = [checks.then, checks.else].map((branch) =>
    branch ? [asTest(branch)] : [],
  );
  return [
    ...conditions,
    either([test, ...then!], [{ not: test }, ...otherwise!]),
  ];
}

/** No type of the client comes from a condition, so it implies none. */
function asTest(schema: Schema): ShapeData {
  const shape = shapeOf(schema);
  return schema.isTypeImplied
    ? compact({ ...shape, types: undefined, isImplied: undefined })
    : shape;
}

/** It is taken to cover all items after the fixed positions. */
function unevaluatedItemsOf(schema: Schema): ShapeData[] {
  const rest = schema.checks?.unevaluatedItems;
  if (!rest || partsOf(schema).some(({ items }) => items)) return [];
  const parts = partsOf(schema).flatMap((part) => [
    part,
    ...part.unions.flat(),
  ]);
  const length = Math.max(...parts.map((part) => part.prefixItems.length));
  return [
    { prefixItems: Array.from({ length }, () => ({})), items: shapeOf(rest) },
  ];
}

function hiddenKeys({ properties }: Schema): ShapeData['hidden'] {
  const marked = (mark: 'readOnly' | 'writeOnly'): string[] | undefined =>
    some(
      [...properties].flatMap(([key, property]) =>
        markedParts(partsOf(property)).some((part) => part[mark]) ? [key] : [],
      ),
    );
  const [request, response] = [marked('readOnly'), marked('writeOnly')];
  return (request ?? response) && compact({ request, response });
}

function byKey(entries: [string, Schema][]): object | undefined {
  const shapes = some(
    entries.map(([key, schema]) => [
      key,
      // Under a key such as `constructor`, TypeScript would expect Object's own member.
      key in Object.prototype
        ? t.satisfies(shapeOf(schema), ShapeType)
        : shapeOf(schema),
    ]),
  );
  return shapes && Object.fromEntries(shapes);
}

function optional(schema: Schema | undefined): ShapeData | undefined {
  return schema && shapeOf(schema);
}

function some<Item>(list: Item[]): Item[] | undefined {
  return list.length > 0 ? list : undefined;
}

/** Leaves out the fields that are `undefined`. */
export function compact<Fields extends object>(fields: Fields): Fields {
  const entries = Object.entries(fields).filter(
    ([, value]) => value !== undefined,
  );
  return Object.fromEntries(entries) as Fields;
}
