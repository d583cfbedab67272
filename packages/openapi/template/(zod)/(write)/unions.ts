import type * as t from '@tscgen/builders';
import {
  isCombined,
  markedParts,
  partsOf,
  propertyParts,
  type Schema,
  type Union,
} from '../../(read)/schema.js';
import { heldAs } from '../../(write)/held-as.js';
import { input } from '../../(write)/input.js';
import { holdsAny, isBlurred } from '../../(write)/overlap.js';
import { anyOf, chain, oneOf, tagged, z } from './calls.js';
import { modelSchema } from './references.js';
import { zodSchema, type Site } from './zod-schema.js';

const KINDS = ['null', 'string', 'number', 'boolean', 'array', 'object'];

export function unionSchema(union: Union, site: Site): t.Expression {
  const kinds = union.map(kindsOf);
  const others = union.filter((_, index) => kinds[index]!.join() !== 'null');
  const nulls = kinds.filter((own) => own.includes('null'));
  if (others.length > 0 && others.length < union.length && nulls.length === 1) {
    const { keyword, discriminator } = union;
    const rest = Object.assign(others, { keyword, discriminator });
    const isJustNull = union.every(
      (member) => others.includes(member) || isBare(member),
    );
    if (isJustNull) return chain(unionSchema(rest, site), 'nullable');
  }
  if (union.length === 1) return zodSchema(union[0]!, site);

  const byTag = discriminated(union, site);
  if (byTag) return byTag;
  const all = kinds.flat();
  // A `Date` fits both a date and a date-time, whose texts never overlap.
  const isDates = union.every((member) =>
    partsOf(member).some((part) => heldAs(part) === 'date'),
  );
  const mayOverlap = new Set(all).size < all.length && !isDates;
  // Zod's objects would take a `Date` or a `Blob` for an empty object, so those go first.
  const members = [
    ...union.filter(isInstance),
    ...union.filter((member) => !isInstance(member)),
  ].map((member) => zodSchema(member, site));
  if (!mayOverlap) return z('union', members);
  const isExclusive =
    union.keyword === 'oneOf' && !isBlurred(union, site.side, site.around);
  const { dates, int64 } = input().options;
  if ((dates || int64) && holdsAny(union)) {
    return (isExclusive ? oneOf : anyOf)(members);
  }
  return z(isExclusive ? 'xor' : 'union', members);
}

function isInstance(member: Schema): boolean {
  return partsOf(member).some(
    (part) => part.format === 'binary' || heldAs(part) === 'date',
  );
}

function isBare(schema: Schema): boolean {
  return !isCombined(schema) && !schema.checks;
}

/** The JSON types that a value may have; at times more. */
function kindsOf(schema: Schema): string[] {
  const { values, types, ref, allOf, unions, customType } = schema;
  if (customType) return KINDS;
  const own =
    values?.map(kindOf) ?? types.map((t) => (t === 'integer' ? 'number' : t));
  const lists = [
    ...[...(ref ? [ref.schema] : []), ...allOf].map(kindsOf),
    ...unions.map((members) => members.flatMap(kindsOf)),
  ];
  const isSaid = own.length > 0 && !schema.isTypeImplied;
  if (isSaid && (values || lists.length === 0)) lists.push(own);
  return KINDS.filter(
    (kind) =>
      (kind === 'null' && schema.nullable) ||
      lists.every((list) => list.includes(kind)),
  );
}

function kindOf(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value === 'bigint') return 'number';
  return Array.isArray(value) ? 'array' : typeof value;
}

/** Where a required property tells the members apart, only one of them needs to run. */
function discriminated(union: Union, site: Site): t.Expression | undefined {
  if (union.length === 0 || site.isCheck) return undefined;
  const keys = union.discriminator
    ? [union.discriminator]
    : fixedParts(union[0]!).flatMap(({ required }) => required);
  for (const key of keys.filter((key) => !(key in Object.prototype))) {
    const tags = union.map((member) => tagsOf(member, key, site));
    const all = tags.flat();
    if (tags.some((own) => !own.length) || new Set(all).size < all.length) {
      continue;
    }
    const members = union.map((member, index) =>
      taggedMember(member, key, tags[index]!, site),
    );
    return z('discriminatedUnion', key, members);
  }
  return undefined;
}

/** All that a value must fit, with the tag that a discriminator gives to an heir. */
function fixedParts(schema: Schema): Schema[] {
  return partsOf(schema).flatMap((part) => [
    part,
    ...part.unions.flatMap((u) => (u.length === 1 ? fixedParts(u[0]!) : [])),
  ]);
}

/** The values that a member's key may have. None, unless it must have one of a few. */
function tagsOf(member: Schema, key: string, site: Site): unknown[] {
  const parts = fixedParts(member);
  if (parts.some((p) => p.nullable || p.customType || p.values)) return [];
  const said = propertyParts(parts, key);
  const marked = markedParts(said.concat(propertyParts(site.around, key)));
  if (marked.some((p) => p.readOnly || p.writeOnly)) return [];
  if (said.some((p) => p.nullable || p.customType || heldAs(p))) return [];

  const [first, ...others] = said.flatMap((p) => (p.values ? [p.values] : []));
  if (!first || !parts.some(({ required }) => required.includes(key))) {
    return [];
  }
  const tags = first.filter((tag) => others.every((o) => o.includes(tag)));
  const isSimple = (tag: unknown): boolean =>
    ['string', 'number', 'boolean'].includes(typeof tag);
  return tags.every(isSimple) ? [...new Set(tags)] : [];
}

/** Zod finds the tag of a plain object by itself, and must be told any other's. */
function taggedMember(
  member: Schema,
  key: string,
  tags: unknown[],
  site: Site,
): t.Expression {
  const tell = (schema: t.Expression): t.Expression =>
    tagged(key, tags, schema);
  const isReference = member.ref && member.place.fields().length === 1;
  const isAlone = isReference && member.allOf.length === 0;
  const object = isAlone ? member.ref!.schema : member;
  const tag = object.properties.get(key);
  const isPlain =
    !isCombined(object) &&
    object.types.join() === 'object' &&
    tag?.values !== undefined &&
    !isCombined(tag) &&
    ![...object.properties.keys(), ...object.required].some(
      (name) => name in Object.prototype,
    );
  const isShared = site.around.some(({ properties }) => properties.size > 0);
  if (!isPlain || (isAlone && isShared)) return tell(zodSchema(member, site));
  return isAlone
    ? modelSchema(member.ref!, site.side, tell)
    : zodSchema(member, site);
}
