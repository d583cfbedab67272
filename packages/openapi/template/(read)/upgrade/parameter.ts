import { follow } from '../document.js';
import type { Place } from '../place.js';
import { byKey, rewrite, type Shape } from './rewrite.js';

/** The fields of a Swagger 2.0 parameter that are not part of its schema. */
const OWN_FIELD = /^(name|in|required|allowEmptyValue|collectionFormat)$/;

const DELIMITED = new Map([
  ['ssv', 'spaceDelimited'],
  ['tsv', 'tabDelimited'],
  ['pipes', 'pipeDelimited'],
]);

/** A parameter's `in`, in lower case. */
export function locationOf(parameter: Place): string {
  return parameter.get('in').text().trim().toLowerCase();
}

/** A parameter with a `schema` and a `style`, where it has Swagger 2.0's keywords. */
export function upgradeParameter(parameter: Place, isSwagger: boolean): Place {
  const isOlder =
    isSwagger ||
    parameter.has('collectionFormat') ||
    (parameter.has('type') && !parameter.has('schema'));
  if (!isOlder || parameter.has('content')) return parameter;
  return rewrite(parameter, {
    ...styleOf(parameter, isSwagger),
    ...byKey(parameter.fields()),
    schema: schemaOf(parameter),
  });
}

/** Swagger 2.0 has a parameter's type and limits beside its name. */
export function schemaOf(parameter: Place): Place {
  if (parameter.get('schema').exists) return parameter.get('schema');
  const keywords = parameter.fields().filter(({ key }) => !OWN_FIELD.test(key));
  return rewrite(parameter, byKey(keywords));
}

/** `collectionFormat` as a `style` and `explode`. Its default is `csv`. */
export function styleOf(parameter: Place, isSwagger: boolean): Shape {
  const schema = follow(schemaOf(parameter));
  const field = parameter.get('collectionFormat');
  const items = schema.get('items');
  const isList = schema.get('type').value === 'array' || items.exists;
  if (!isList || !(isSwagger || field.exists) || isFile(items)) return {};

  const inner = items.get('collectionFormat');
  if (items.get('type').value === 'array' && DELIMITED.has(inner.text())) {
    inner.warn('The items of a list inside a list are joined by commas.');
  }
  const format = field.optionalText()?.toLowerCase() ?? 'csv';
  const style = DELIMITED.get(format);
  if (style) return { style, explode: false };
  if (format !== 'csv' && format !== 'multi') {
    field.warn('This collectionFormat is unknown; items are joined by commas.');
  }
  // Paths and headers join by commas as it is, and cannot repeat a name.
  const canRepeat = !['path', 'header'].includes(locationOf(parameter));
  return canRepeat ? { explode: format === 'multi' } : {};
}

/** Whether a schema is that of a file, or of a list of files. */
export function isFile(schema: Place): boolean {
  return [schema, schema.get('items')].some(
    (part) =>
      part.get('type').value === 'file' ||
      part.get('format').value === 'binary',
  );
}
