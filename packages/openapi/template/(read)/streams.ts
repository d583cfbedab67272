import { mediaKind, streamKind } from '../runtime/media.static.js';
import { trail } from './document.js';
import type { Place } from './place.js';
import type { SchemaReader } from './read-schema.js';
import { Schema } from './schema.js';

/** One form that the events of a stream take. */
export interface EventForm {
  /** Empty if it stands for events of any name. */
  names: string[];
  /** Of its `data`, once parsed. Without one, `data` stays text. */
  schema?: Schema | undefined;
}

interface DataForm {
  names: string[];
  /** Where the schema of its JSON is, if it holds JSON. */
  json?: Place | undefined;
}

const EVENT_FIELDS = ['event', 'data', 'id', 'retry'];

/** The schema of the JSON in one item of a stream, and the forms of its events. */
export function readStream(
  mediaType: string,
  media: Place,
  reader: SchemaReader,
): { schema: Schema; events?: EventForm[] } {
  const item = findItem(media);
  if (streamKind(mediaType) === 'lines') return { schema: reader.read(item) };

  const forms = eventForms(item);
  // Only its name can tell whether an event is to be parsed.
  const isMixed = ({ names, json }: DataForm): boolean =>
    forms.some(
      (other) =>
        !other.json !== !json &&
        (names.length + other.names.length === 0 ||
          names.some((name) => other.names.includes(name))),
    );
  const staysText = forms.length === 0 || forms.some(isMixed);
  const events: EventForm[] = staysText
    ? [{ names: [] }]
    : forms.map(({ names, json }) => ({
        names,
        schema: json && reader.read(json),
      }));
  const schemas = events.flatMap(({ schema }) => schema ?? []);
  const unions = schemas.length > 1 ? [schemas] : [];
  const schema =
    schemas.length === 1 ? schemas[0]! : new Schema(media, { unions });
  return { schema, events };
}

/** The schema of all the values in a request of JSON lines, if the document describes them. */
export function readList(
  media: Place,
  reader: SchemaReader,
): Schema | undefined {
  const [item, whole] = [findItem(media), media.get('schema')];
  if (!item.exists) return undefined;
  const isArray = item.key === 'items';
  if (isArray) return reader.read(whole);
  return new Schema(media, { types: ['array'], items: reader.read(item) });
}

/** Before 3.2 had `itemSchema`, authors wrote an item, a list of them, or `string` for the whole. */
function findItem(media: Place): Place {
  const [item, whole] = [media.get('itemSchema'), media.get('schema')];
  if (item.exists || isText(whole)) return item;
  const items = keyword(whole, 'items');
  return items.exists || typesOf(whole).includes('array') ? items : whole;
}

/** A schema describes either whole events, or their data alone. */
function eventForms(item: Place): DataForm[] {
  const members = membersOf(item).filter((member) => !isEnd(member));
  const layers =
    members.length > 0 ? members.map((member) => [member, item]) : [[item]];
  const fieldsOf = (layer: Place[]): Place[] =>
    layer.flatMap(partsAt).flatMap((part) => part.get('properties').fields());
  const keys = layers.flatMap(fieldsOf).map(({ key }) => key);
  const isWhole =
    keys.every((key) => EVENT_FIELDS.includes(key)) &&
    (item.key === 'itemSchema' ? keys.length > 0 : keys.includes('data'));
  if (!isWhole) return dataForms([item], []);

  return layers.flatMap((layer) => {
    const field = (name: string): Place[] =>
      fieldsOf(layer).filter(({ key }) => key === name);
    const names = field('event')
      .map(valuesOf)
      .find((values) => values.length > 0);
    return dataForms(field('data'), names?.map(String) ?? []);
  });
}

/** `said` is all that describes one `data`, nearest first. */
function dataForms(said: Place[], names: string[]): DataForm[] {
  for (const data of said) {
    if (isEnd(data)) return [];
    const inner = keyword(data, 'contentSchema');
    const type = keyword(data, 'contentMediaType').optionalText();
    if (type ? mediaKind(type) === 'json' : inner.exists)
      return [{ names, json: inner }];

    const members = membersOf(data);
    if (members.some((member) => isEnd(member) || isText(member))) {
      return members.flatMap((member) => dataForms([member], names));
    }
    const isShaped = [
      'type',
      'properties',
      'items',
      'additionalProperties',
      'oneOf',
      'anyOf',
    ].some((key) => keyword(data, key).exists);
    if (isShaped && !typesOf(data).includes('string'))
      return [{ names, json: data }];
  }
  return [{ names }];
}

/** What a schema, or one that it takes in, says with this keyword. */
export function keyword(schema: Place, key: string): Place {
  return (partsAt(schema).find((part) => part.has(key)) ?? schema).get(key);
}

// The models are not complete while operations are read, so this looks at the document.
function partsAt(schema: Place): Place[] {
  const parts = new Map(trail(schema).map((part) => [part.value, part]));
  for (const part of parts.values()) {
    for (const member of part.get('allOf').items().flatMap(trail))
      parts.set(member.value, member);
  }
  return [...parts.values()];
}

function membersOf(schema: Place): Place[] {
  return ['oneOf', 'anyOf'].flatMap((key) => keyword(schema, key).items());
}

function typesOf(schema: Place): unknown[] {
  return [keyword(schema, 'type').value ?? []].flat();
}

function valuesOf(schema: Place): unknown[] {
  return [
    keyword(schema, 'const').value ?? keyword(schema, 'enum').value ?? [],
  ].flat();
}

function isText(schema: Place): boolean {
  return typesOf(schema).includes('string');
}

function isEnd(schema: Place): boolean {
  return valuesOf(schema).join() === '[DONE]';
}
