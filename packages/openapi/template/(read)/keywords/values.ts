import { writtenText } from '@tscgen/core';
import { follow } from '../document.js';
import type { Place } from '../place.js';
import { jsonTypeOf, jsonTypesOf, partsOf, Schema } from '../schema.js';
import { toNumber } from './limits.js';

/** Reads `enum`, `const`, `default` and the examples, as the schema's type asks. */
export function readValues(schema: Schema, isRefAlone: boolean): void {
  const { place } = schema;
  if (place.has('const')) {
    setValues(schema, [place.get('const')]);
  } else if (place.has('enum') && !isRefAlone) {
    const listed = listedIn(place.get('enum'));
    if (listed.length > 0) setValues(schema, listed);
  }

  const read = (at: Place): unknown => asType(at, schema) ?? at.value;
  if (place.has('default')) schema.default = read(place.get('default'));
  if (place.has('example')) schema.examples = [read(place.get('example'))];
  if (place.has('examples') && Array.isArray(place.get('examples').value)) {
    const examples = place.get('examples').items().map(read);
    schema.examples = [...examples, ...(schema.examples ?? [])];
  }
}

/** Does the same where `type` is in another part, as in `type: string, oneOf: [const: 01]`. */
export function fitValuesInParts(schema: Schema): void {
  const { types = [] } =
    partsOf(schema).find((part) => part.types.length > 0) ?? {};
  const isScalar = !types.includes('object') && !types.includes('array');
  if (types.length === 0 || !isScalar) return;
  const parts = new Set([schema]);
  for (const part of parts) {
    if (part.types.length === 0 && part.values?.some((v) => v !== null)) {
      part.types = types;
      readValues(part, false);
    }
    for (const inner of [...part.allOf, ...part.unions.flat()]) {
      parts.add(inner);
    }
  }
}

function listedIn(field: Place): Place[] {
  const list = follow(field);
  if (typeof list.value === 'string' && /^[^\s,|]+$/.test(list.value)) {
    return [list];
  }
  if (Array.isArray(list.value) && list.value.length === 0) {
    list.warn('An enum with no values is ignored.');
  }
  return list.items();
}

function setValues(schema: Schema, listed: Place[]): void {
  const isScalar = ({ value }: Place): boolean => !Array.isArray(value);
  if (schema.types.join() === 'array' && listed.every(isScalar)) {
    // The authors have listed what the items may be.
    const items = (schema.items ??= new Schema(schema.place));
    if (!items.values) setValues(items, listed);
    return;
  }

  const fitted = listed.map((place) => asType(place, schema));
  const misfits = listed.filter((_, index) => fitted[index] === undefined);
  if (
    misfits.length === 0 ||
    fitted.some((value) => (value ?? null) !== null)
  ) {
    for (const place of misfits) {
      place.warn("A value that is not of its schema's type is left out.");
    }
    schema.values = [...new Set(fitted)].filter((value) => value !== undefined);
  } else {
    schema.place.warn('A type that none of the listed values has is ignored.');
    schema.types = [];
    schema.values = listed.map(({ value }) => value).filter(isJson);
  }
}

/** The value that is meant, such as `'01'` for a string. `undefined` if there is none. */
function asType(place: Place, schema: Schema): unknown {
  const { value } = place;
  const types = jsonTypesOf(schema);
  if (types.length === 0 || types.includes(jsonTypeOf(value))) {
    return isJson(value) ? value : undefined;
  }
  if (value === null) {
    // In YAML, `NULL` is null too, but among strings it is a word like `TRUE`.
    const text = writtenText(place.parent!.value as object, place.key);
    const isWord = types.includes('string') && text === 'NULL';
    return isWord && !schema.nullable ? 'NULL' : null;
  }
  if (typeof value === 'object') return undefined;
  if (types.includes('string')) return place.text();
  if (types.includes('boolean') && /^(true|false)$/i.test(place.text())) {
    return place.flag();
  }
  const number = types.includes('number') ? toNumber(value) : undefined;
  return isJson(number) ? number : undefined;
}

/** YAML has `.inf` and `.nan`, and JSON does not. */
function isJson(value: unknown): boolean {
  return typeof value !== 'number' || Number.isFinite(value);
}
