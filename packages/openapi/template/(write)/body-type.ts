import * as t from '@tscgen/builders';
import type { Content } from '../(read)/content.js';
import { partsOf, type Schema } from '../(read)/schema.js';
import { mediaKind, streamKind } from '../runtime/media.static.js';
import type { Side } from './references.js';
import { Bytes, ServerEvent } from './runtime.js';
import { schemaType, union } from './schema-type.js';

const FORMS = new Map([
  ['multipart', 'FormData'],
  ['form', 'URLSearchParams'],
]);

/** Whether a response is typed as bytes, and so must be read as bytes. */
export function isDownload(content: Content): boolean {
  return (
    !streamKind(content.mediaType) && bodyKind(content, 'response') === 'bytes'
  );
}

/** The schema of what is parsed or written: a body, or one item of a stream. Text and bytes have none. */
export function dataSchema(content: Content, side: Side): Schema | undefined {
  const isStream = side === 'response' && streamKind(content.mediaType);
  return isStream || content.isList || bodyKind(content, side) === 'data'
    ? content.schema
    : undefined;
}

/** What a success gives, if it is a stream. */
export function streamType({
  mediaType,
  schema,
  events,
}: Content): t.TypeNode | undefined {
  if (!streamKind(mediaType)) return undefined;
  const forms = events?.map(({ names, schema }) =>
    t.identifierType(
      ServerEvent,
      schema ? schemaType(schema, 'response') : t.stringType(),
      ...(names.length > 0 ? [t.stringType(...names)] : []),
    ),
  );
  return t.globalType(
    'AsyncIterable',
    forms ? union(forms) : schemaType(schema, 'response'),
  );
}

/** What the run-time takes or gives for a whole body. */
export function bodyType(content: Content, side: Side): t.TypeNode {
  const { schema } = content;
  if (content.isList)
    return t.unionType(schemaType(schema, side), t.stringType(), Bytes);
  const kind = bodyKind(content, side);
  const parts = partsOf(schema);
  if (kind === 'data') {
    const type = schemaType(schema, side);
    const form = side === 'request' && FORMS.get(mediaKind(content.mediaType));
    // Where the document names no field, the platform's own class will do.
    const isOpen = parts.every(
      ({ properties, unions }) => properties.size + unions.length === 0,
    );
    return form && isOpen ? union([type, t.globalType(form)]) : type;
  }

  const isString = parts.some(({ types }) => types.join() === 'string');
  if (kind === 'bytes') {
    if (side === 'response') return t.globalType('Blob');
    const takesText = content.isFile || (isString && !isBinary(schema));
    return takesText ? t.unionType(t.stringType(), Bytes) : Bytes;
  }
  if (side === 'request' && isBinary(schema)) {
    return t.unionType(t.stringType(), Bytes);
  }
  // Text keeps its schema only where that is a list of strings.
  const isListed =
    isString &&
    !streamKind(content.mediaType) &&
    parts.some(({ values }) => values);
  return isListed ? schemaType(schema, side) : t.stringType();
}

/** The media type decides first. */
function bodyKind(
  { mediaType, schema, isFile }: Content,
  side: Side,
): 'data' | 'bytes' | 'text' {
  if (isFile) return 'bytes';
  const kind = mediaKind(mediaType);
  const isWritten =
    side === 'request' && (kind === 'form' || kind === 'multipart');
  const isAnyMedia = /^(\*|application)\/\*/.test(mediaType);
  if (kind === 'json' || isWritten || (isAnyMedia && !isBinary(schema))) {
    return 'data';
  }
  return kind === 'binary' || kind === 'multipart' ? 'bytes' : 'text';
}

function isBinary(schema: Schema): boolean {
  return partsOf(schema).some(({ format }) => format === 'binary');
}
