import * as t from '@tscgen/builders';
import type { Content } from '../(read)/content.js';
import { partsOf, type Schema } from '../(read)/schema.js';
import { mediaKind } from '../runtime/media.static.js';
import type { Side } from './references.js';
import { Bytes } from './runtime.js';
import { schemaType } from './schema-type.js';

/** Whether a response is typed as bytes, and so must be read as bytes. */
export function isDownload(content: Content): boolean {
  return bodyKind(content, 'response') === 'bytes';
}

/** What the run-time takes or gives for a body. */
export function bodyType(content: Content, side: Side): t.TypeNode {
  const { schema } = content;
  const kind = bodyKind(content, side);
  if (kind === 'data') return schemaType(schema, side);

  const parts = partsOf(schema);
  const isString = parts.some(({ types }) => types.join() === 'string');
  if (kind === 'bytes') {
    if (side === 'response') return t.globalType('Blob');
    const takesText = isString && !isBinary(schema);
    return takesText ? t.unionType(t.stringType(), Bytes) : Bytes;
  }
  if (side === 'request' && isBinary(schema)) {
    return t.unionType(t.stringType(), Bytes);
  }
  // Text keeps its schema only where that is a list of strings.
  const isListed = isString && parts.some(({ values }) => values);
  return isListed ? schemaType(schema, side) : t.stringType();
}

/** The media type decides first. */
function bodyKind(
  { mediaType, schema }: Content,
  side: Side,
): 'data' | 'bytes' | 'text' {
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
