import { pathToFileURL } from 'node:url';
import type { Place } from '../place.js';
import { decode } from './download.js';
import { isLocal, isRemote } from './sources.js';

/** A part of a file that references start from: a schema with an `$id`, or the file itself. */
export interface Resource {
  top: Place;
  base: URL;
}

/** The resource that holds a place. */
export function resourceOf(place: Place): Resource {
  const outer = place.parent
    ? resourceOf(place.parent)
    : { top: place, base: place.source.url };
  const key = !place.parent && place.has('$self') ? '$self' : '$id';
  const id = place.has(key) && place.get(key).value;
  // In older drafts, an `$id` such as `#name` is an anchor.
  const base =
    typeof id === 'string' && /^[^#]/.test(id) && toUrl(id, outer.base);
  return base ? { top: place, base } : outer;
}

/** A reference's file and its fragment, both still percent-encoded. */
export function splitReference(uri: string): [string, string] {
  const [address = '', fragment = ''] = uri.trim().split(/#(.*)/s);
  return [address, fragment];
}

/** An address as a URL with no fragment. */
export function toUrl(address: string, base: URL): URL | undefined {
  if (!URL.canParse(address, base.href)) return undefined;
  const url = new URL(address, base);
  url.hash = '';
  return url;
}

/**
 * The files that an address may mean, best first. Authors often give an `$id`
 * on the web to a file whose references are to its neighbours on disk.
 */
export function candidatesFor(address: string, from: Place): URL[] {
  const { url, realUrl } = from.source;
  const { base } = resourceOf(from);
  const isNear = base.protocol === url.protocol && base.host === url.host;
  const bases = isNear ? [base, url, realUrl] : [url, realUrl, base];
  return bases.flatMap((start) => {
    if (start.protocol !== 'file:') return toUrl(address, start) ?? [];
    if (/^[a-z]:[\\/]/i.test(address)) return pathToFileURL(decode(address));
    if (URL.canParse(address)) return new URL(address);
    // A file's name may hold a `%` or a `?` that its author did not escape.
    return [decode(address), address].flatMap(
      (path) => toUrl(path.replace(/[%?#]/g, encodeURIComponent), start) ?? [],
    );
  });
}

/** Whether a reference at this place may read that URL. */
export function mayRead(url: URL, address: string, from: Place): boolean {
  const { sources, url: own } = from.source;
  if (!isRemote(url)) return isLocal(url) && !isRemote(own);
  const isRelative = !URL.canParse(address) && !/^[\\/]{2}/.test(address);
  return sources.followsRemoteRefs || (isRelative && sources.isHome(url));
}
