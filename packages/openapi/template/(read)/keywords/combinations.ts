// The keywords that make a schema of other schemas.
import type { Place } from '../place.js';
import type { SchemaReader } from '../read-schema.js';
import {
  impliedTypes,
  isCombined,
  type Model,
  type Schema,
} from '../schema.js';
import { isMarkedNullable } from './types.js';

export function readAllOf(
  schema: Schema,
  field: Place,
  reader: SchemaReader,
): void {
  schema.allOf = readMembers(field, reader);
  // `allOf: [Pet, { nullable: true }]` is a common way to say "a Pet or null".
  for (const part of schema.allOf.filter(onlyAddsNull)) {
    schema.nullable = true;
    part.nullable = false;
  }
}

export function readUnion(
  schema: Schema,
  field: Place,
  reader: SchemaReader,
): void {
  const members = readMembers(field, reader);
  if (members.length === 0) return;
  // Before OpenAPI 3.1 there is no type for null, so `{ nullable: true }` stands in.
  for (const member of members.length > 1 ? members : []) {
    const isNull = onlyAddsNull(member) && !member.place.has('type');
    if (isNull) member.values = [null];
  }
  const keyword = field.key as 'oneOf' | 'anyOf';
  schema.unions.push(Object.assign(members, { keyword }));
}

function readMembers(field: Place, reader: SchemaReader): Schema[] {
  const places = field.isObject ? [field] : field.items();
  return places.map((place) => reader.read(place));
}

function onlyAddsNull(schema: Schema): boolean {
  return (
    schema.nullable &&
    isMarkedNullable(schema.place) &&
    !(schema.values ?? schema.customType) &&
    !isCombined(schema) &&
    impliedTypes(schema).length === 0
  );
}

export function readDiscriminator(
  schema: Schema,
  field: Place,
  reader: SchemaReader,
): void {
  // In Swagger 2.0 it is the name of the property alone.
  const property = (field.isObject ? field.get('propertyName') : field).text();
  if (!property) {
    return field.warn('A discriminator that names no property is ignored.');
  }
  const targetOf = (place: Place): Model | undefined =>
    place.exists
      ? (reader.named(place.text()) ?? reader.referredBy(place))
      : undefined;
  const mapping: [string, Model][] = [];
  for (const place of field.get('mapping').fields()) {
    const target = targetOf(place);
    if (target) mapping.push([place.key, target]);
  }
  const fallback = targetOf(field.get('defaultMapping'));
  schema.discriminator = { property, mapping, fallback };
}
