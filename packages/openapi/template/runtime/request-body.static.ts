import { mediaKind } from './media.static.js';
import {
  isCompound,
  present,
  toFields,
  toPairs,
  toText,
  type Style,
  type Styles,
} from './styles.static.js';

/** What a binary request body may be. A `File` is a `Blob`. */
export type Bytes = Blob | ArrayBuffer | ArrayBufferView;

interface Encoded {
  body: string | Blob;
  contentType: string;
}

/** Writes a value as the given media type, which may be a range (`image/*`). */
export function encodeBody(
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
    const fields = present(value, styles).flatMap(([name, field, style]) =>
      isStyled(style)
        ? toFields(name, field, style)
        : itemsOf(field).flatMap((item) =>
            toFields(name, toText(item, style.contentType), {}),
          ),
    );
    return { body: fields.join('&'), contentType };
  }
  if (kind === 'multipart' && isCompound(value)) {
    return encodeMultipart(value, contentType, styles);
  }
  if (contentType.includes('*')) {
    const isText = kind !== 'json' && typeof value === 'string';
    return encodeBody(value, isText ? 'text/plain' : 'application/json');
  }
  return { body: toText(value, contentType), contentType };
}

// Not FormData: it cannot give a part a type without also making it a file.
function encodeMultipart(
  fields: object,
  contentType: string,
  styles?: Styles,
): Encoded {
  const boundary = crypto.getRandomValues(new Uint32Array(4)).join('');
  const parts = present(fields, styles).flatMap(([name, field, style]) =>
    isStyled(style) && !itemsOf(field).some(isBytes)
      ? toPairs(name, field, style, String).map((pair) => encodePart(...pair))
      : itemsOf(field).map((item) => encodePart(name, item, style.contentType)),
  );
  return {
    body: new Blob([
      ...parts.flatMap((part) => [`--${boundary}\r\n`, part, '\r\n']),
      `--${boundary}--\r\n`,
    ]),
    contentType: `${contentType}; boundary=${boundary}`,
  };
}

function encodePart(name: string, value: unknown, offered = ''): Blob {
  const quote = (text: string): string =>
    `"${text.replace(/["\\\r\n]/g, encodeURIComponent)}"`;
  const head = [`Content-Disposition: form-data; name=${quote(name)}`];
  if (isBytes(value)) {
    const file = value as Partial<{ name: string }>;
    head[0] += `; filename=${quote(file.name || 'blob')}`;
  }
  // Where the document offers several types, the value decides.
  const only = offered && !offered.includes(',') ? offered : '*/*';
  const isPlain = only === '*/*' && !isCompound(value);
  const part = encodeBody(value, isPlain ? 'text/plain' : only);
  if (!isPlain) head.push(`Content-Type: ${part.contentType}`);
  return new Blob([head.join('\r\n'), '\r\n\r\n', part.body]);
}

function isStyled({ style, explode, allowReserved }: Style): boolean {
  return (style ?? explode ?? allowReserved) !== undefined;
}

function itemsOf(field: unknown): unknown[] {
  return [field].flat().filter((item) => item !== undefined && item !== null);
}

function isBytes(value: unknown): value is Bytes {
  return (
    value instanceof Blob ||
    value instanceof ArrayBuffer ||
    ArrayBuffer.isView(value)
  );
}
