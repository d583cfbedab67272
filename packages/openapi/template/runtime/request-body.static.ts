import { isOpaque, randomMark, toJson } from './json.static.js';
import { essenceOf, isLines, mediaKind } from './media.static.js';
import {
  encodeForm,
  isCompound,
  isEntryList,
  isStyled,
  itemsOf,
  present,
  toPairs,
  toText,
  type Style,
  type Styles,
} from './styles.static.js';

/** What a binary request body may be. A `File` is a `Blob`. */
export type Bytes = Blob | ArrayBuffer | ArrayBufferView | ReadableStream;

export interface Encoded<Body = string | Blob> {
  body: Body;
  contentType: string;
}

/** Writes a value as the given media type, which may be a range (`image/*`). */
export async function encodeBody(
  value: unknown,
  contentType: string,
  styles?: Styles,
): Promise<Encoded<string | Blob | ReadableStream>> {
  const isRange = contentType.includes('*');
  if (isRange && value instanceof FormData)
    return encodeMultipart(value, 'multipart/form-data');
  if (isRange && value instanceof URLSearchParams)
    return encodeValue(value, 'application/x-www-form-urlencoded');

  if (
    mediaKind(contentType) === 'multipart' &&
    !/boundary=/i.test(contentType)
  ) {
    const type = contentType.replace('*', 'form-data');
    if (isCompound(value) && !isBytes(value))
      return encodeMultipart(value, type, styles);
    // One file or text is either a whole multipart body already, or its only part.
    const start = await new Blob([encodeValue(value, 'text/plain').body])
      .slice(0, 100)
      .text();
    const boundary = /^--([\w'()+,./:=?-]{1,70})\r\ncontent-/i.exec(start)?.[1];
    if (!boundary) return encodeMultipart({ file: value }, type, styles);
    return encodeValue(value, `${type}; boundary="${boundary}"`);
  }
  if (Array.isArray(value) && isLines(contentType)) {
    // A JSON text sequence puts the character RS before each value.
    const start = essenceOf(contentType).endsWith('json-seq') ? '\x1e' : '';
    const lines = value.map((item) => `${start}${toJson(item ?? null)}\n`);
    return { body: lines.join(''), contentType };
  }
  if (value instanceof ReadableStream) {
    return {
      body: value,
      contentType: isRange ? 'application/octet-stream' : contentType,
    };
  }
  return encodeValue(value, contentType, styles);
}

function encodeValue(
  value: unknown,
  contentType: string,
  styles?: Styles,
): Encoded {
  if (isBytes(value)) {
    const body = value instanceof Blob ? value : new Blob([value as never]);
    const own = body.type || 'application/octet-stream';
    return { body, contentType: contentType.includes('*') ? own : contentType };
  }
  const kind = mediaKind(contentType);
  if (kind === 'form' && isCompound(value)) {
    return { body: encodeForm(value, styles).join('&'), contentType };
  }
  if (kind === 'multipart' && isCompound(value))
    return encodeMultipart(value, contentType, styles);
  if (kind !== 'json' && isOpaque(value)) {
    throw new TypeError(
      `This value can't be sent as ${contentType}: give a string or a Blob, or as a whole body that is not multipart, a ReadableStream.`,
    );
  }
  if (contentType.includes('*')) {
    const isText = kind !== 'json' && typeof value === 'string';
    return encodeValue(value, isText ? 'text/plain' : 'application/json');
  }
  return { body: toText(value, contentType), contentType };
}

// Not FormData: it cannot give a part a type without also making it a file.
function encodeMultipart(
  fields: object,
  contentType: string,
  styles?: Styles,
): Encoded {
  const boundary = randomMark();
  const parts = present(fields, isEntryList(fields) ? {} : styles).flatMap(
    ([name, field, style]) =>
      isStyled(style) && !itemsOf(field).some(isBytes)
        ? toPairs(name, field, style, String).map((pair) => encodePart(...pair))
        : itemsOf(field).map((item) => encodePart(name, item, style)),
  );
  return {
    body: new Blob([
      ...parts.flatMap((part) => [`--${boundary}\r\n`, part, '\r\n']),
      `--${boundary}--\r\n`,
    ]),
    contentType: `${contentType}; boundary=${boundary}`,
  };
}

function encodePart(name: string, value: unknown, style: Style = {}): Blob {
  const quote = (text: string): string =>
    `"${text.replace(/["\\\r\n]/g, encodeURIComponent)}"`;
  const head = [`Content-Disposition: form-data; name=${quote(name)}`];
  if (isBytes(value)) {
    const file = value as Partial<{ name: string }>;
    head[0] += `; filename=${quote(file.name || 'blob')}`;
  }
  const part = encodePartValue(value, style);
  if (part.contentType) head.push(`Content-Type: ${part.contentType}`);
  return new Blob([head.join('\r\n'), '\r\n\r\n', part.body]);
}

/** Plain text gets no content type, as some servers take any part that has one for a file. */
function encodePartValue(
  value: unknown,
  { contentType = '', defaultType }: Style,
): Encoded {
  if (/^[^,*]+$/.test(contentType)) return encodeValue(value, contentType);
  // Where the document offers several types, the value decides if it can.
  const offered = contentType.split(',').map((type) => type.trim());
  const fallback = offered.find((type) => /^[^*]+$/.test(type)) ?? defaultType;
  if (isBytes(value)) {
    const hasOwn = value instanceof Blob && value.type !== '';
    return encodeValue(value, (!hasOwn && fallback) || '*/*');
  }
  if (isCompound(value))
    return encodeValue(
      value,
      offered.find((type) => mediaKind(type) === 'json') ?? '*/*',
    );
  const isPlain = offered.includes('text/plain');
  return { body: toText(value), contentType: isPlain ? '' : (fallback ?? '') };
}

function isBytes(value: unknown): value is Exclude<Bytes, ReadableStream> {
  return (
    value instanceof Blob ||
    value instanceof ArrayBuffer ||
    ArrayBuffer.isView(value)
  );
}
