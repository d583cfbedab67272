import type { Codec } from './codec.static.js';
import {
  defaultsOf,
  essenceOf,
  mediaKind,
  streamKind,
} from './media.static.js';
import {
  iterate,
  splitEvents,
  splitValues,
  type JsonEvents,
} from './streams.static.js';

/** One media type of a success. */
export interface Offer {
  mediaType: string;
  isFile?: boolean;
  events?: JsonEvents;
}

/** What the document says about reading an operation's responses. */
export interface Reading {
  /** A success is a file, whatever its content type. */
  download?: boolean;
  /** By status, where the content type alone may not tell how to read a success. */
  offers?: Record<string, Offer[]>;
  codec?: Codec;
}

/** A stream's items, or parsed JSON, text or a `Blob`; `undefined` if empty. */
export async function readBody(
  response: Response,
  reading: Reading,
  accept: string | undefined,
  onMalformed: (error: unknown) => unknown,
): Promise<unknown> {
  const contentType = response.headers.get('content-type') ?? '';
  const offer = response.ok
    ? findOffer(response.status, contentType, reading, accept)
    : undefined;
  const parse = (text: string, event?: string): unknown => {
    try {
      if (!reading.codec) return JSON.parse(text);
      return reading.codec.parse(
        text,
        response.status,
        offer?.mediaType ?? contentType,
        event,
      );
    } catch (cause) {
      const message = `The body of a ${response.status} response is not valid JSON.`;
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
  if (blob.size === 0) return undefined;
  const kind = mediaKind(contentType);
  if (offer?.isFile || kind === 'binary' || kind === 'multipart') return blob;
  const text = decoderFor(contentType).decode(await blob.arrayBuffer());
  if (kind !== 'json') return text;
  return text.trim() === '' ? undefined : parse(text);
}

/** The stream or file that a success is, if it is one. */
function findOffer(
  status: number,
  contentType: string,
  { download, offers = {} }: Reading,
  accept: string | undefined,
): Offer | undefined {
  const offered = offers[status] ?? offers['2XX'] ?? offers['default'];
  if (!offered)
    return download ? { mediaType: contentType, isFile: true } : undefined;

  const picked = offered.filter(({ mediaType }) => mediaType === accept);
  const asked = picked.length > 0 ? picked : defaultsOf(offered);
  const [first] = asked;
  if (asked.every(({ isFile }) => isFile)) return first;

  const own = streamKind(contentType);
  if (own) {
    return [...asked, ...offered].find(
      ({ mediaType }) => streamKind(mediaType) === own,
    );
  }
  // Servers often label a stream loosely, as Kubernetes does a watch.
  const type = essenceOf(contentType);
  const isVague = ['', 'text/plain', 'application/octet-stream'].includes(type);
  const fits = ({ mediaType }: Offer): boolean =>
    streamKind(mediaType) === 'lines'
      ? isVague || mediaKind(type) === 'json'
      : isVague && streamKind(mediaType) === 'events';
  if (asked.every(fits)) return first;
  return asked.find(
    ({ isFile, mediaType }) => isFile && essenceOf(mediaType) === type,
  );
}

function decoderFor(contentType: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(contentType)?.[1]);
  } catch {
    // An unknown charset is no reason to lose the response.
    return new TextDecoder();
  }
}
