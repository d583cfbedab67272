import type { Codec } from './codec.static.js';
import { mediaKind } from './media.static.js';

/** Parsed JSON, text or a `Blob`, by content type; `undefined` if empty. */
export async function readBody(
  response: Response,
  isFile = false,
  codec?: Codec,
): Promise<unknown> {
  const blob = await response.blob();
  if (blob.size === 0) return undefined;

  const contentType = response.headers.get('content-type') ?? '';
  const kind = mediaKind(contentType);
  if (isFile || kind === 'binary' || kind === 'multipart') return blob;

  const text = decoderFor(contentType).decode(await blob.arrayBuffer());
  if (kind !== 'json') return text;
  try {
    if (text.trim() === '') return undefined;
    return codec
      ? codec.parse(text, response.status, contentType)
      : JSON.parse(text);
  } catch (cause) {
    const message = `The body of a ${response.status} response is not valid JSON.`;
    throw Object.assign(new SyntaxError(message), { cause, response, text });
  }
}

function decoderFor(contentType: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(contentType)?.[1]);
  } catch {
    // An unknown charset is no reason to lose the response.
    return new TextDecoder();
  }
}
