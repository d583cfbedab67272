import { follow } from '../document.js';
import type { Place } from '../place.js';
import { byKey, rewrite, type Shape } from './rewrite.js';

/** The fields of a Swagger 2.0 parameter that are not part of its schema. */
const OWN_FIELD = /^(name|in|required|allowEmptyValue|collectionFormat)$/;

/** OpenAPI 3 has no field for how a list inside a list is joined. */
export const INNER_STYLES = 'x-tscgen-inner-styles';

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

  const inner = { [INNER_STYLES]: innerStyles(items) };
  const format = formatOf(field);
  const style = DELIMITED.get(format);
  if (style) return { style, explode: false, ...inner };
  // Paths and headers join by commas as it is, and cannot repeat a name.
  const canRepeat = !['path', 'header'].includes(locationOf(parameter));
  return canRepeat ? { explode: format === 'multi', ...inner } : inner;
}

/** The style of each list inside a list, outermost first. */
function innerStyles(items: Place): string[] {
  const lists = new Map<unknown, Place>();
  let list = follow(items);
  while (list.get('type').value === 'array' && !lists.has(list.value)) {
    lists.set(list.value, list);
    list = follow(list.get('items'));
  }
  return [...lists.values()].map(
    (list) => DELIMITED.get(formatOf(list.get('collectionFormat'))) ?? 'simple',
  );
}

function formatOf(field: Place): string {
  const format = field.optionalText()?.toLowerCase() ?? 'csv';
  if (!DELIMITED.has(format) && format !== 'csv' && format !== 'multi') {
    field.warn('This collectionFormat is unknown; items are joined by commas.');
  }
  return format;
}

/** Whether a schema is that of a file, or of a list of files. */
export function isFile(schema: Place): boolean {
  return [schema, schema.get('items')].some(
    (part) =>
      part.get('type').value === 'file' ||
      part.get('format').value === 'binary',
  );
}
