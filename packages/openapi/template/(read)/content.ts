import {
  defaultsOf,
  essenceOf,
  isLines,
  mediaKind,
  streamKind,
} from '../runtime/media.static.js';
import type { Style, Styles } from '../runtime/styles.static.js';
import { entriesOf, follow } from './document.js';
import type { Place } from './place.js';
import type { SchemaReader } from './read-schema.js';
import { Schema } from './schema.js';
import { keyword, readList, readStream, type EventForm } from './streams.js';
import { INNER_STYLES } from './upgrade/parameter.js';

/** One form that a body may take. */
export interface Content {
  mediaType: string;
  /** For a response that is a stream, that of the JSON in one item. */
  schema: Schema;
  /** How the fields of a form are written. */
  styles: Styles;
  /** The whole body is bytes, although the media type is JSON. */
  isFile?: boolean;
  /** A request of JSON lines, whose schema is that of a list of the values. */
  isList?: boolean;
  /** The forms that the events of a `text/event-stream` take. */
  events?: EventForm[];
}

const DELIMITED = ['spaceDelimited', 'pipeDelimited', 'tabDelimited'];

/** The styles of each place. The first is its default. */
const STYLES: Record<string, string[]> = {
  path: ['simple', 'label', 'matrix', ...DELIMITED],
  query: ['form', 'deepObject', ...DELIMITED],
  headers: ['simple', ...DELIMITED],
  cookies: ['form', 'cookie'],
};

/** Every media type that a request may be sent as. The first is the default. */
export function readRequest(place: Place, reader: SchemaReader): Content[] {
  return inOrder(entriesOf(place)).map((entry) => {
    const [mediaType, media] = [entry.key, follow(entry)];
    const schema = isLines(mediaType) && readList(media, reader);
    return schema
      ? { mediaType, schema, styles: {}, isList: true }
      : readContent(mediaType, media, reader);
  });
}

function inOrder(entries: Place[]): Place[] {
  const rank = ({ key }: Place): number =>
    ['json', 'multipart', 'form', 'text', 'binary'].indexOf(mediaKind(key));
  const sorted = entries.sort((a, b) => rank(a) - rank(b));
  const types = sorted.map(({ key }) => essenceOf(key));
  const plain = types.indexOf('application/json');
  // JSON Patch is a language of its own, which some frameworks list for every body.
  if (types[0] === 'application/json-patch+json' && plain > 0)
    sorted.unshift(...sorted.splice(plain, 1));
  return sorted;
}

/** Every media type that a response may have. `defaultsOf` gives those that a call asks for. */
export function readResponse(place: Place, reader: SchemaReader): Content[] {
  const offers = entriesOf(place).map((entry) => ({
    mediaType: entry.key,
    media: follow(entry),
  }));
  const usual = defaultsOf(offers);
  return offers.map((offer) => {
    const { mediaType, media } = offer;
    if (streamKind(mediaType)) {
      return { mediaType, styles: {}, ...readStream(mediaType, media, reader) };
    }
    if (usual.includes(offer)) return readContent(mediaType, media, reader);
    // Beside JSON it is text or bytes, so its schema must not shape any model.
    return { mediaType, styles: {}, schema: new Schema(media) };
  });
}

function readContent(
  mediaType: string,
  media: Place,
  reader: SchemaReader,
): Content {
  const schema = reader.read(media.get('schema'));
  const isStructured = schema.ref || /object|array/.test(schema.types.join());
  if (isStructured && mediaKind(mediaType) === 'text') {
    media.warn('XML and other text is a string, whatever its schema.');
  }
  const fields = media.get('encoding').fields();
  const styles = fields.map((field): [string, Style] => {
    if (field.has('headers')) field.warn('A part gets no headers of its own.');
    const style = readStyle(field, 'query');
    // With a style, the specification says to ignore the content type.
    if (field.has('style')) style.style ??= 'form';
    const contentType = field.get('contentType').optionalText();
    const isStyled = Object.keys(style).length > 0;
    return [field.key, isStyled || !contentType ? style : { contentType }];
  });
  const isFile =
    mediaKind(mediaType) === 'json' &&
    keyword(media.get('schema'), 'format').value === 'binary';
  return { mediaType, schema, styles: Object.fromEntries(styles), isFile };
}

/** How a parameter or field is written, less what the run-time assumes. */
export function readStyle(place: Place, group: string): Style {
  const allowed = STYLES[group]!;
  const result: Style = {};
  const style = place.get('style').optionalText();
  if (style !== undefined && !allowed.includes(style)) {
    place
      .get('style')
      .warn(
        'A style that is not allowed in its place gives way to the default.',
        style,
      );
  } else if (style !== undefined && style !== allowed[0]) result.style = style;
  for (const key of ['explode', 'allowReserved'] as const) {
    if (place.get(key).exists) result[key] = place.get(key).flag();
  }
  if (group === 'path' && place.get('x-ms-skip-url-encoding').flag()) {
    result.allowReserved = true;
  }
  const inner = place.get(INNER_STYLES).items();
  if (inner.length > 0) result.inner = inner.map((style) => style.text());
  return result;
}
