import { Place } from '../place.js';
import {
  candidatesFor,
  mayRead,
  resourceOf,
  splitReference,
  toUrl,
} from './addresses.js';
import { isRemote, type Sources } from './sources.js';

/** The keys under which `example` is a name, not a keyword. */
const MAPS = /^(properties|schemas|definitions|\$defs|parameters|responses)$/;

/** What a search through all of a document's files finds. */
export interface Survey {
  /** What has an `$id` or an anchor, by its full URI. */
  named: Map<string, Place>;
  /** How many schemas have each `$dynamicAnchor`. */
  dynamicAnchors: Map<string, number>;
  /** The references to other files. */
  links: Place[];
  /** How many of the files have been searched. */
  searched: number;
}

const surveys = new WeakMap<Sources, Survey>();

/** Searches all files that are within reach. Most documents never need this. */
export function surveyOf(sources: Sources): Survey {
  const survey: Survey = surveys.get(sources) ?? {
    named: new Map(),
    dynamicAnchors: new Map(),
    links: [],
    searched: 0,
  };
  surveys.set(sources, survey);
  while (survey.searched < sources.tops.length) {
    const known = survey.links.length;
    search(sources.tops[survey.searched++]!, survey);
    for (const link of survey.links.slice(known)) {
      readableFrom(link).some((url) => sources.open(url) instanceof Place);
    }
  }
  return survey;
}

/** Fetches all that references may read, so that following one need not wait. */
export async function fetchLinked(sources: Sources): Promise<void> {
  const { links, named } = surveyOf(sources);
  // One at a time, so that the order of files never depends on the network.
  for (const link of links) {
    const id = toUrl(addressOf(link), resourceOf(link).base);
    if (id && named.has(id.href)) continue;
    for (const url of readableFrom(link)) {
      if (isRemote(url)) await sources.fetch(url);
      if (sources.open(url) instanceof Place) break;
    }
    surveyOf(sources);
  }
}

function search(place: Place, survey: Survey): void {
  const { value, parent } = place;
  if (typeof value === 'string' && parent) {
    noteKeyword(place, parent, survey);
  } else if (typeof value === 'object' && value && !isExample(place)) {
    for (const name of Object.keys(value)) search(place.get(name), survey);
  }
}

function noteKeyword(field: Place, holder: Place, survey: Survey): void {
  const { key } = field;
  const text = field.value as string;
  const name = (fragment: string): void => {
    const uri = resourceOf(holder).base.href + fragment;
    if (!survey.named.has(uri)) survey.named.set(uri, holder);
  };

  if (key === '$id' || key === '$self') name(text.startsWith('#') ? text : '');
  if (key === '$anchor' || key === '$dynamicAnchor') name(`#${text}`);
  if (key === '$dynamicAnchor') {
    survey.dynamicAnchors.set(text, (survey.dynamicAnchors.get(text) ?? 0) + 1);
  }
  const isMapping = holder.key === 'mapping' || key === 'defaultMapping';
  const isLink = isMapping
    ? /\/|\.(json|ya?ml)/.test(text)
    : key === '$ref' || key === '$dynamicRef';
  if (isLink && addressOf(field)) survey.links.push(field);
}

/** A `$ref` or an `$id` inside an example is only data. */
function isExample({ key, value, parent }: Place): boolean {
  if (key === 'value') return parent?.parent?.key === 'examples';
  if (key === 'examples') return Array.isArray(value);
  return key === 'example' && !!parent?.parent && !MAPS.test(parent.key);
}

function addressOf(link: Place): string {
  return splitReference(link.text())[0];
}

function readableFrom(link: Place): URL[] {
  const address = addressOf(link);
  return candidatesFor(address, link).filter((url) =>
    mayRead(url, address, link),
  );
}
