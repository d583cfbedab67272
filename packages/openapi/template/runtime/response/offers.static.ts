import {
  defaultsOf,
  essenceOf,
  mediaKind,
  streamKind,
} from '../media.static.js';
import type { JsonEvents } from './streams.static.js';

/** One media type of a success. */
export interface Offer {
  mediaType: string;
  isFile?: boolean;
  events?: JsonEvents;
}

/** The media types that a success may have, and those that the type of its `data` stands for. */
export function offersFor(
  status: number,
  offers: Record<string, Offer[]>,
  accept: string | undefined,
): { offered: Offer[]; asked: Offer[] } {
  const isPicked = ({ mediaType }: Offer): boolean => mediaType === accept;
  const offered =
    offers[status] ??
    offers['2XX'] ??
    offers['default'] ??
    Object.values(offers).flat().filter(isPicked);
  const picked = offered.filter(isPicked);
  return { offered, asked: picked.length > 0 ? picked : defaultsOf(offered) };
}

/** The stream or file that a success is, if it is one. */
export function findOffer(
  contentType: string,
  offered: Offer[],
  asked: Offer[],
): Offer | undefined {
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

/** Whether a body, read as `found` or else by its content type, has the type of an offer. */
export function isAdmitted(
  contentType: string,
  found: Offer | undefined,
  asked: Offer[],
): boolean {
  if (found) return asked.includes(found);
  const kindOf = (type: string): string =>
    mediaKind(type).replace('form', 'text').replace('multipart', 'binary');
  return asked.some(
    ({ mediaType, isFile }) =>
      /^(\*|application)\/\*/.test(mediaType) ||
      (!streamKind(mediaType) &&
        !streamKind(contentType) &&
        kindOf(contentType) === (isFile ? 'binary' : kindOf(mediaType))),
  );
}
