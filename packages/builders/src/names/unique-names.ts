import { checkArguments, isMapCall } from '../make/arguments';
import { expectList, expectOptions } from '../make/expect';
import { toIdentifier, type NameStyle } from './to-identifier';

/** Windows refuses these as file names, with any extension. */
const DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)$/i;

/** Leaves room for a number and an extension in a file name of 255 bytes. */
const MAX_BYTES = 200;

/**
 * One legal name for each text, in the same order. The names differ from each
 * other and from `reserved` even where case is ignored, and are safe as file
 * names. A text gets the same name wherever it stands in the list.
 *
 * @example uniqueNames(['parcel', 'Parcel'], 'pascal') // ['Parcel2', 'Parcel']
 */
export function uniqueNames(
  texts: Iterable<string>,
  style: NameStyle = 'camel',
  options: { readonly reserved?: Iterable<string> | undefined } = {},
): string[] {
  if (isMapCall(arguments)) return uniqueNames(texts);
  checkArguments('uniqueNames', arguments, 3);
  expectOptions(options, ['reserved'], 'uniqueNames');
  const claims = expectList(texts, 'uniqueNames').map((text) => {
    const name = fitForDisk(toIdentifier(text, style));
    return { text, name, exact: name === text };
  });
  const reserved = expectList(options.reserved ?? [], 'uniqueNames');
  const taken = new Set(reserved.map(fold));
  const take = (name: string): boolean => {
    const folded = fold(name);
    if (taken.has(folded)) return false;
    taken.add(folded);
    return true;
  };

  // Numbers are given out last, so `Pet2` stays with the text that spells it.
  const losers = [...claims]
    .sort(
      (a, b) => Number(b.exact) - Number(a.exact) || compare(a.text, b.text),
    )
    .filter(({ name }) => !take(name));
  const counters = new Map<string, number>();
  for (const claim of losers) {
    const needsUnderscore =
      /\d$/.test(claim.name) || /constant|snake/.test(style);
    const stem = needsUnderscore ? claim.name.replace(/_?$/, '_') : claim.name;
    let number = counters.get(fold(stem)) ?? 2;
    while (!take(stem + number)) number++;
    counters.set(fold(stem), number + 1);
    claim.name = stem + number;
  }
  return claims.map(({ name }) => name);
}

function fitForDisk(name: string): string {
  if (DEVICE.test(name)) return `${name}_`;
  if (name.length * 3 <= MAX_BYTES) return name;
  const { read } = new TextEncoder().encodeInto(
    name,
    new Uint8Array(MAX_BYTES),
  );
  return name.slice(0, read);
}

function fold(name: string): string {
  return name.toLowerCase().toUpperCase().normalize('NFC');
}

function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
