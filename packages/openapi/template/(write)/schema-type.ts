import * as t from '@tscgen/builders';
import {
  impliedTypes,
  isCombined,
  markedParts,
  partsOf,
  propertyParts,
  reachedFrom,
  type Model,
  type Schema,
} from '../(read)/schema.js';
import { heldAs } from './held-as.js';
import { modelType, type Side } from './references.js';

const unknown = t.unknownType();

/** Anything but `undefined`: in an intersection, it only makes a key required. */
const present = t.unionType(t.objectType(), t.nullType());

/** The type of a schema. `around` is the schemas that it is combined with. */
export function schemaType(
  schema: Schema,
  side: Side,
  around: Schema[] = [],
): t.TypeNode {
  const type =
    schema.customType ??
    (isCombined(schema) ? combinedType : ownType)(schema, side, around);
  return schema.nullable ? union([type, t.nullType()]) : type;
}

function combinedType(
  schema: Schema,
  side: Side,
  around: Schema[],
): t.TypeNode {
  const parts = partsOf(schema).concat(around);
  const typeOf = (member: Schema): t.TypeNode =>
    schemaType(member, side, parts);
  const type = t.intersectionType(
    schema.ref ? referenceType(schema.ref, side, parts) : unknown,
    ...schema.allOf.map(typeOf),
    ...schema.unions.map((members) => union(members.map(typeOf))),
  );
  // A lone `type` beside a combination only repeats what its members say.
  const isLone = !schema.values && impliedTypes(schema).length === 0;
  if (isLone && type !== unknown && !schema.ruledOut) return type;
  if (isLone && schema.ruledOut && schema.types.includes('object')) {
    // No type stands for "any object", so the others are taken away. TypeScript
    // can't take an array away from a type while it works out that array's items.
    const others = schema.ruledOut.filter(
      (name) => name !== 'array' || !holdsItself(schema),
    );
    if (others.length === 0) return type;
    return t.globalType('Exclude', type, union(others.map(anyOfType)));
  }
  return t.intersectionType(type, ownType(schema, side, parts));
}

function holdsItself(schema: Schema): boolean {
  const { ref, allOf, unions } = schema;
  const parts = [...(ref ? [ref.schema] : []), ...allOf, ...unions.flat()];
  return reachedFrom(parts).has(schema);
}

function anyOfType(type: string): t.TypeNode {
  if (type === 'array') return t.arrayType(unknown);
  if (type === 'boolean') return t.booleanType();
  return type === 'string' ? t.stringType() : t.numberType();
}

export function docOf({ description, deprecated }: Schema): t.Doc {
  return deprecated ? { text: description, tags: { deprecated } } : description;
}

function ownType(schema: Schema, side: Side, around: Schema[]): t.TypeNode {
  const held = heldAs(schema);
  if (schema.values) {
    const typeOf = held === 'bigint' ? bigintLiteralType : literalType;
    return t.unionType(...schema.values.map(typeOf));
  }
  const types = schema.types.map((type) => {
    if (type === 'object') return objectType(schema, side, around);
    if (type === 'array') return arrayType(schema, side);
    if (type === 'boolean') return t.booleanType();
    if (held === 'bigint') return t.bigintType();
    if (type === 'string' && held === 'date') return t.globalType('Date');
    return type === 'string' ? stringType(schema) : t.numberType();
  });
  return types.length > 1 ? union(types) : (types[0] ?? unknown);
}

function stringType({ format, isAlsoText }: Schema): t.TypeNode {
  if (isAlsoText) return t.unionType(t.globalType('Blob'), t.stringType());
  if (format === 'binary') return t.globalType('Blob');
  return t.stringType();
}

function bigintLiteralType(value: unknown): t.TypeNode {
  const isWhole = typeof value === 'bigint' || Number.isInteger(value);
  return isWhole ? t.literalType(BigInt(value as number)) : literalType(value);
}

function literalType(value: unknown): t.TypeNode {
  // JSON.parse gives the nearest number.
  if (typeof value === 'bigint') return t.literalType(Number(value));
  if (Array.isArray(value)) return t.tupleType(...value.map(literalType));
  if (typeof value !== 'object' || value === null) {
    return t.literalType(value as string | number | boolean | null);
  }
  const fields = Object.entries(value);
  return t.objectType(
    ...fields.map(([key, item]) => ({ [key]: literalType(item) })),
  );
}

function arrayType(schema: Schema, side: Side): t.TypeNode {
  const { prefixItems, items, minItems = 0, maxItems = Infinity } = schema;
  const rest = items ? schemaType(items, side) : unknown;
  if (prefixItems.length === 0) return t.arrayType(rest);

  const elements = prefixItems.slice(0, maxItems).map((item, index) => {
    const type = schemaType(item, side);
    return index < minItems ? type : t.optional(type);
  });
  const isClosed = rest === t.neverType() || maxItems <= elements.length;
  return isClosed
    ? t.tupleType(...elements)
    : t.tupleType(...elements, t.restType(t.arrayType(rest)));
}

function objectType(schema: Schema, side: Side, around: Schema[]): t.TypeNode {
  const body = objectBody(schema, side, around);
  if (body.length > 0) return t.objectType(...body);
  const isSaidElsewhere = around.some((p) => p !== schema && p.properties.size);
  if (isSaidElsewhere) return unknown;
  const isClosed = schema.otherProperties.length > 0;
  return t.objectType(indexSignature(isClosed ? t.neverType() : unknown));
}

/** The properties and index signature of an object, if it has any. */
export function objectBody(
  schema: Schema,
  side: Side,
  around: Schema[] = [],
): t.Body[] {
  const parts = [schema, ...around];
  // In an intersection, an index signature would also bind the other parts' keys.
  const isShared = isCombined(schema) && schema.unevaluatedProperties;
  const others = union(
    schema.otherProperties.map((s) =>
      isShared ? unknown : schemaType(s, side),
    ),
  );
  const isOpen = others !== t.neverType();
  const required = new Set(schema.required);
  // With no prototype, `__proto__` is a key like any other.
  const fields: Record<string, t.Property> = Object.create(null);
  // TypeScript wants an index signature to admit the named properties too.
  const indexed: t.TypeNode[] = [];

  for (const [name, property] of schema.properties) {
    const optional = !required.delete(name);
    if (isHidden(propertyParts(parts, name), side)) continue;
    const type = schemaType(property, side);
    fields[name] = t.property(type, { optional, doc: docOf(property) });
    indexed.push(type, optional ? t.undefinedType() : type);
  }
  for (const name of required) {
    const said = propertyParts(parts, name);
    if (isHidden(said, side)) continue;
    const type = isOpen ? others : restatedType(said[0], side);
    fields[name] = t.property(type);
    indexed.push(type);
  }

  const body: t.Body[] = indexed.length > 0 ? [fields] : [];
  return isOpen ? [...body, indexSignature(union([others, ...indexed]))] : body;
}

/** For a key that is required here but described elsewhere: short, or not again. */
function restatedType(property: Schema | undefined, side: Side): t.TypeNode {
  const isShort =
    property &&
    impliedTypes(property).length +
      property.allOf.length +
      property.unions.length ===
      0;
  return isShort ? schemaType(property, side) : present;
}

/** A model, less any property that only its user marks readOnly or writeOnly. */
function referenceType(model: Model, side: Side, parts: Schema[]): t.TypeNode {
  const type = modelType(model, side);
  const own = partsOf(model.schema);
  const hidden = parts
    .flatMap((part) => (own.includes(part) ? [] : [...part.properties.keys()]))
    .filter((name) => {
      const said = propertyParts(own, name);
      const isKept = said.length > 0 && !isHidden(said, side);
      return isKept && isHidden(propertyParts(parts, name), side);
    });
  // Omit loses all that is not a plain object's: variants, null, other keys.
  const isPlain = (part: Schema): boolean =>
    part.types.every((name) => name === 'object') &&
    !part.nullable &&
    !part.customType &&
    part.unions.length === 0 &&
    part.otherProperties.every((other) => other.values?.length === 0);
  if (hidden.length === 0 || !own.every(isPlain)) return type;
  return t.globalType('Omit', type, t.stringType(...hidden));
}

export function isHidden(said: Schema[], side: Side): boolean {
  return markedParts(said).some((s) =>
    side === 'request' ? s.readOnly : s.writeOnly,
  );
}

export function indexSignature(type: t.TypeNode): t.Body {
  return t.indexSignature(t.stringType(), type);
}

export function union(types: t.TypeNode[]): t.TypeNode {
  return types.includes(unknown) ? unknown : t.unionType(...types);
}
