import { Place } from '../place.js';
import {
  candidatesFor,
  mayRead,
  resourceOf,
  splitReference,
  toUrl,
} from './addresses.js';
import { decode } from './download.js';
import { isRemote } from './sources.js';
import { surveyOf } from './survey.js';

/** Why a reference has no target. */
export interface Failure {
  reason: string;
  note: string;
}

const SO = 'so what it stands for is unknown or left out.';
const NOWHERE = `A reference leads nowhere, ${SO}`;
const UNREADABLE = `A reference names a file that cannot be read, ${SO}`;
const REMOTE = `A reference to a URL is not followed without the option remoteRefs, ${SO}`;
const LOCAL = `A fetched document may not refer to a local file, ${SO}`;

/** Finds what a reference names. `open` holds those that are being followed already. */
export function lookUp(ref: Place, open = new Set<string>()): Place | Failure {
  const uri = ref.text();
  const [address, fragment] = splitReference(uri);
  const shown = address.replace(/\/\/.*@/s, '//').replace(/\?.*/s, '');
  const note = fragment ? `${shown}#${fragment}` : shown;
  if (!uri || open.has(ref.id)) return { reason: NOWHERE, note };

  const inner = new Set([...open, ref.id]);
  const tops = address ? openAddress(address, ref, note) : topsAround(ref);
  for (const top of Array.isArray(tops) ? tops : []) {
    const target = findFragment(top, fragment, inner);
    if (target) return target;
  }
  const failure = Array.isArray(tops) ? { reason: NOWHERE, note } : tops;
  return findByName(ref) ?? failure;
}

/**
 * What `#/a` may start from. By the standard it is the nearest `$id`, but
 * authors also mean the file, or the first file of the document.
 */
function topsAround(ref: Place): Place[] {
  let top = ref;
  while (top.parent) top = top.parent;
  return [resourceOf(ref).top, top, ...firstFileFor(ref)];
}

function firstFileFor({ source }: Place): Place[] {
  const first = source.sources.tops[0]!;
  return isRemote(source.url) && !isRemote(first.source.url) ? [] : [first];
}

function openAddress(
  address: string,
  ref: Place,
  note: string,
): Place[] | Failure {
  const { sources, url: own } = ref.source;
  const { base } = resourceOf(ref);
  const byId = (): Place[] | undefined => {
    const top = surveyOf(sources).named.get(toUrl(address, base)?.href ?? '');
    const isBarred = top && isRemote(own) && !isRemote(top.source.url);
    return top && !isBarred ? [top] : undefined;
  };
  const named = base === own ? undefined : byId();
  if (named) return named;

  let failure: Failure | undefined;
  for (const url of candidatesFor(address, ref)) {
    // What has been fetched already may be used from anywhere.
    const isOpen = isRemote(url) || mayRead(url, address, ref);
    const top = isOpen ? sources.open(url) : undefined;
    if (top instanceof Place) return [top];
    if (top) {
      const line = top.location?.line ? `, line ${top.location.line}` : '';
      failure ??= {
        reason: UNREADABLE,
        note: `${note}${line}: ${top.summary}`,
      };
    } else if (isRemote(url)) {
      failure ??= { reason: REMOTE, note };
    } else if (isRemote(own) && url.protocol === 'file:') {
      failure ??= { reason: LOCAL, note };
    }
  }
  return byId() ?? failure ?? { reason: NOWHERE, note };
}

function findFragment(
  top: Place,
  fragment: string,
  open: Set<string>,
): Place | undefined {
  if (fragment === '') return top;
  const decoded = decode(fragment);
  if (decoded.startsWith('/')) {
    return walk(top, decoded, open) ?? walk(top, fragment, open);
  }
  const { named } = surveyOf(top.source.sources);
  const anchored = named.get(`${resourceOf(top).base.href}#${decoded}`);
  // Another file may claim the same `$id`, but its anchors are its own.
  if (anchored?.source === top.source) return anchored;
  // `#components/schemas/Pet` lacks only a slash.
  return walk(top, `/${decoded}`, open);
}

/** Follows a JSON pointer, and any `$ref` on the way that holds its next key. */
function walk(
  top: Place,
  pointer: string,
  open: Set<string>,
): Place | undefined {
  let place = top;
  for (const escaped of pointer.split('/').slice(1)) {
    const key = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
    const passed = new Set<unknown>();
    while (!place.has(key)) {
      const link = place.get('$ref');
      if (typeof link.value !== 'string' || passed.has(link.id)) return;
      passed.add(link.id);
      const target = lookUp(link, open);
      if (!(target instanceof Place)) return;
      place = target;
    }
    place = place.get(key);
  }
  return place;
}

/** A model that is named plainly, though not rightly: `Pet`, or by another version's pointer. */
function findByName(ref: Place): Place | undefined {
  const prefix = /^#\/(definitions|components\/schemas)\//;
  const name = decode(ref.text()).replace(prefix, '');
  return firstFileFor(ref)
    .flatMap((top) => [
      top.get('components').get('schemas').get(name),
      top.get('definitions').get(name),
    ])
    .find(({ isObject }) => isObject);
}
