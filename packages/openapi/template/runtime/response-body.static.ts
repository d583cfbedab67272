import type { Codec } from './codec.static.js';
import { essenceOf, mediaKind, streamKind } from './media.static.js';
import {
  findOffer,
  isAdmitted,
  offersFor,
  type Offer,
} from './response/offers.static.js';
import {
  iterate,
  splitEvents,
  splitValues,
} from './response/streams.static.js';
import { discard } from './call/transport.static.js';

/** What the document says about reading an operation's responses. */
export interface Reading {
  /** A success is a file, whatever its content type. */
  download?: boolean;
  /** By status, where the content type alone may not tell how to read a success. */
  offers?: Record<string, Offer[]>;
  codec?: Codec;
}

/** A stream's items, or parsed JSON, text or a `Blob`; `undefined` if empty, unless it is a file. */
export async function readBody(
  response: Response,
  reading: Reading,
  accept: string | undefined,
  onMalformed: (error: unknown) => unknown,
): Promise<unknown> {
  const contentType = response.headers.get('content-type') ?? '';
  const { ok, status } = response;
  const { offered, asked } = offersFor(
    status,
    (ok && reading.offers) || {},
    accept,
  );
  const offer: Offer | undefined =
    ok && reading.download
      ? { mediaType: contentType, isFile: true }
      : findOffer(contentType, offered, asked);

  if (accept && asked.length > 0 && !isAdmitted(contentType, offer, asked)) {
    // A stream may never end, so it is not read.
    if (streamKind(contentType)) discard(response);
    const text = streamKind(contentType) ? undefined : await response.text();
    if (text === '' && !streamKind(accept)) return undefined;
    const message = `The call asked for ${accept}, but the ${status} response is ${contentType || 'of no content type'}.`;
    throw onMalformed(
      Object.assign(new TypeError(message), { response, text }),
    );
  }

  const parse = (text: string, event?: string): unknown => {
    try {
      if (!reading.codec) return JSON.parse(text);
      return reading.codec.parse(
        text,
        status,
        offer?.mediaType ?? contentType,
        event,
      );
    } catch (cause) {
      const message = `The body of a ${status} response is not valid JSON.`;
      const error =
        cause instanceof SyntaxError
          ? Object.defineProperty(new SyntaxError(message), 'cause', {
              value: cause,
              writable: true,
              configurable: true,
            })
          : cause;
      throw onMalformed(Object.assign(error as Error, { response, text }));
    }
  };

  const stream = streamKind(offer?.mediaType ?? '');
  if (stream) {
    const mayWrap = /[/+]json(-seq)?$/.test(essenceOf(contentType));
    return iterate<unknown>(response.body, (chunks) =>
      stream === 'events'
        ? splitEvents(chunks, parse, offer?.events)
        : splitValues(chunks, parse, mayWrap),
    );
  }

  const blob = await response.blob();
  if (offer?.isFile && status !== 204 && status !== 205) return blob;
  if (blob.size === 0) return undefined;
  const kind = mediaKind(contentType);
  if (kind === 'binary' || kind === 'multipart') return blob;
  const text = decoderFor(contentType).decode(await blob.arrayBuffer());
  if (kind !== 'json') return text;
  return text.trim() === '' ? undefined : parse(text);
}

function decoderFor(contentType: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(contentType)?.[1]);
  } catch {
    // An unknown charset is no reason to lose the response.
    return new TextDecoder();
  }
}
