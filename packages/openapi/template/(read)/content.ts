import { mediaKind } from '../runtime/media.static.js';
import type { Style, Styles } from '../runtime/styles.static.js';
import type { Place } from './place.js';
import type { SchemaReader } from './read-schema.js';
import type { Schema } from './schema.js';

/** One form that a body may take. */
export interface Content {
  mediaType: string;
  schema: Schema;
  /** How the fields of a form are written. */
  styles: Styles;
}

const STYLES: Record<string, string[]> = {
  path: ['simple', 'label', 'matrix'],
  query: ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'],
  headers: ['simple'],
  cookies: ['form'],
};

/** Every media type that a request may be sent as. The first is the default. */
export function readRequest(place: Place, reader: SchemaReader): Content[] {
  const rank = ({ key }: Place): number =>
    ['json', 'multipart', 'form', 'text', 'binary'].indexOf(mediaKind(key));
  return place
    .fields()
    .sort((a, b) => rank(a) - rank(b))
    .map((media) => readContent(media, reader));
}

/** The media types that the client asks for: JSON alone, where it is offered. */
export function readResponse(place: Place, reader: SchemaReader): Content[] {
  const offered = place.fields();
  const hasJson = offered.some(({ key }) => mediaKind(key) === 'json');
  return offered.flatMap((media) => {
    if (hasJson && mediaKind(media.key) !== 'json') {
      media.warn('The client asks for JSON here; this type is left out.');
      return [];
    }
    if (media.key.startsWith('text/event-stream')) {
      media.warn('A stream is read to its end, as one text.');
    }
    return [readContent(media, reader)];
  });
}

function readContent(media: Place, reader: SchemaReader): Content {
  const schema = reader.read(media.get('schema'));
  const isStructured = schema.ref || /object|array/.test(schema.types.join());
  if (isStructured && mediaKind(media.key) === 'text') {
    media.warn('XML and other text is a string, whatever its schema.');
  }
  const fields = media.get('encoding').fields();
  const styles = fields.map((field): [string, Style] => {
    if (field.has('headers')) field.warn('A part gets no headers of its own.');
    const style = readStyle(field, 'query');
    // With a style, the specification says to ignore the content type.
    if (field.has('style')) style.style = field.get('style').text();
    const contentType = field.get('contentType').optionalText();
    const isStyled = Object.keys(style).length > 0;
    return [field.key, isStyled || !contentType ? style : { contentType }];
  });
  return { mediaType: media.key, schema, styles: Object.fromEntries(styles) };
}

/** How a parameter or field is written, less what the run-time assumes. */
export function readStyle(place: Place, group: string): Style {
  const allowed = STYLES[group]!;
  const result: Style = {};
  const style = place.get('style').optionalText();
  if (style !== undefined && !allowed.includes(style)) {
    throw place.get('style').expected(`one of ${allowed.join(', ')}`);
  }
  if (style !== undefined && style !== allowed[0]) result.style = style;
  for (const key of ['explode', 'allowReserved'] as const) {
    const { value } = place.get(key);
    if (typeof value === 'boolean') result[key] = value;
  }
  return result;
}
