import { mediaKind } from '../../runtime/media.static.js';
import type { Place } from '../place.js';
import type { SchemaReader } from '../read-schema.js';
import { impliedTypes, type Schema } from '../schema.js';

/** JSON Schema's types, and what authors write in their place: a type and a format. */
const NAMES = new Map<string, [type?: string, format?: string]>();
for (const [names, ...meaning] of [
  ['string str text', 'string'],
  ['number float double decimal numeric', 'number'],
  ['integer int', 'integer'],
  ['boolean bool', 'boolean'],
  ['object dict dictionary map', 'object'],
  ['array list', 'array'],
  ['int32', 'integer', 'int32'],
  ['int64 long', 'integer', 'int64'],
  ['date', 'string', 'date'],
  ['date-time datetime', 'string', 'date-time'],
  ['uuid guid', 'string', 'uuid'],
  ['file binary', 'string', 'binary'],
  ['any mixed *'],
] as [string, string?, string?][]) {
  for (const name of names.split(' ')) NAMES.set(name, meaning);
}

/** Adds a type to a schema, if that is what `text` names. */
export function readTypeName(schema: Schema, text: string): boolean {
  const [type, format] = NAMES.get(text.toLowerCase()) ?? [];
  if (type && !schema.types.includes(type)) schema.types.push(type);
  if (format) schema.format = schema.place.get('format').text() || format;
  return NAMES.has(text.toLowerCase());
}

export function readType(
  schema: Schema,
  field: Place,
  reader: SchemaReader,
): void {
  const isList = Array.isArray(field.value);
  let isAny = false;
  for (const item of isList ? field.items() : [field]) {
    const text = item.exists ? item.text() : 'null';
    const names = /[|,]/.test(text) ? text.split(/\s*[|,]\s*/) : [text];
    for (const name of names.filter(Boolean)) {
      isAny ||= name === 'any';
      if (name.toLowerCase() === 'null') schema.nullable = true;
      else if (readTypeName(schema, name)) continue;
      else if (!isList && reader.named(name)) schema.ref ??= reader.named(name);
      else item.warn('This is not a JSON Schema type, and is ignored.');
    }
  }
  if (isAny) schema.types = [];
}

/** Works out what the keywords mean together, once all are read. */
export function settleTypes(schema: Schema): void {
  const { place, types } = schema;
  if (isRawBytes(schema)) schema.format = 'binary';
  if (schema.items && types.length > 0 && !types.includes('array')) {
    place.get('items').warn('"items" is ignored unless the type is array.');
  }
  if (schema.values) {
    // In a list of types, "null" counts only if the values have it too.
    schema.nullable = isMarkedNullable(place);
  } else if (types.length === 0) {
    if (isNullAlone(schema)) schema.values = [null];
    else schema.types = impliedTypes(schema);
    schema.isTypeImplied = schema.types.length > 0;
  }
}

export function isMarkedNullable(place: Place): boolean {
  const isSet = (key: string): boolean =>
    place.has(key) && place.get(key).flag() === true;
  return isSet('nullable') || isSet('x-nullable');
}

function isNullAlone({ place, nullable, ref, allOf, unions }: Schema): boolean {
  if (!place.has('type')) return false;
  const { value } = place.get('type');
  // In YAML, the quotes of `type: 'null'` are easily forgotten.
  if (value === null) return place.fields().length === 1;
  // Some tools write `type: 'null'` beside a combination to add null to it.
  const isAdded = ref !== undefined || allOf.length + unions.length > 0;
  const names = [value].flat().map((name) => String(name).toLowerCase());
  return nullable && !isAdded && names.every((name) => name === 'null');
}

/** OpenAPI 3.1's ways to say `format: binary`. */
function isRawBytes(schema: Schema): boolean {
  const { contentEncoding, contentMediaType, format, types } = schema;
  if (contentEncoding) return contentEncoding.toLowerCase() === 'binary';
  if (!contentMediaType || format === 'byte' || format === 'base64') {
    return false;
  }
  return types.length === 0 || mediaKind(contentMediaType) === 'binary';
}
