import type { Random } from '../random.static.js';

const list = (text: string): string[] => text.trim().split(/\s+/);

const WORDS = list(`
  amber anchor aspen basin beacon birch breeze canyon cedar clover comet coral
  delta dune ember fern field flint forest garden glacier grove harbor hazel
  island ivory juniper lagoon lantern linen maple marble meadow mist north oasis
  olive orchard pebble pine prairie quartz ridge river saffron shore slate spruce
  stone summit thistle tide timber valley velvet willow winter`);
const GIVEN_NAMES = list(
  'Ada Ben Chloe Diego Elif Femi Hana Ivan Mei Noor Omar Priya',
);
const FAMILY_NAMES = list(
  'Adams Berg Costa Diaz Ito Khan Lee Meyer Novak Okafor Rossi',
);

type Maker = (random: Random) => string;

export const word: Maker = (random) => random.pick(WORDS);

export function words(random: Random, count: number): string {
  return Array.from({ length: count }, () => word(random)).join(' ');
}

export function characters(
  random: Random,
  count: number,
  from = '0123456789abcdef',
): string {
  return Array.from({ length: count }, () => random.pick(from)).join('');
}

const capital = (text: string): string =>
  text.charAt(0).toUpperCase() + text.slice(1);
const oneOf =
  (text: string): Maker =>
  (random) =>
    random.pick(list(text));

/** By how a property's name ends: a way to make its text, or the name of a format. */
const TEXTS: [RegExp, Maker | string][] = [
  [/e ?mail( address)?$/, 'email'],
  [/\b(ur[li]|href|link|website|homepage)s?$/, 'uri'],
  [/\b(at|time|timestamp)$/, 'date-time'],
  [/\b(date|birthday)$/, 'date'],
  [/\b[ug]uid$/, 'uuid'],
  [/\b(host|hostname|domain)$/, 'hostname'],
  [/\bip( address)?$/, 'ipv4'],
  [/\b(id|key|token|secret)s?$/, (random) => characters(random, 12)],
  [/\b(sha|hash|digest)$/, (random) => characters(random, 40)],
  [/\b(first|given) ?name$/, (random) => random.pick(GIVEN_NAMES)],
  [/\b(last|family|sur) ?name$/, (random) => random.pick(FAMILY_NAMES)],
  [/\b(user ?name|login|slug)$/, (random) => `${word(random)}-${word(random)}`],
  [/\b(name|title|label)$/, (random) => capital(words(random, 2))],
  [
    /\b(description|summary|message|body|text|comment|note)s?$/,
    (random) => `${capital(words(random, 7))}.`,
  ],
  [/phone( number)?$/, (random) => `+120255501${random.between(10, 99)}`],
  [/\bcity$/, oneOf('Accra Lima Lisbon Osaka Oslo Perth Toronto')],
  [/\bcountry( code)?$/, oneOf('BR CA DE FR IN JP US')],
  [/\bcurrency( code)?$/, oneOf('CAD EUR GBP JPY USD')],
  [/\b(language|locale)$/, oneOf('de en es fr ja')],
  [
    /\b(zip|post(al)?) ?code$/,
    (random) => String(random.between(10000, 99999)),
  ],
  [/\bcolou?r$/, (random) => `#${characters(random, 6)}`],
  [/\bversion$/, (random) => [...characters(random, 3, '01234')].join('.')],
];

const RANGES: [RegExp, [number, number]][] = [
  [/\bids?$/, [1, 1_000_000]],
  [/\b(at|timestamp|created|updated)$/, [1_600_000_000, 1_750_000_000]],
  [/\byear$/, [1990, 2025]],
  [/\b(age|lat|latitude|percent|percentage)$/, [1, 90]],
  [/\b(count|quantity|page|lng|lon|longitude)$/, [1, 100]],
];

/** What a text under this name usually is. */
export function usualText(name: string): Maker | string {
  return lookUp(TEXTS, name) ?? ((random) => words(random, 2));
}

/** Where a number under this name usually lies. */
export function usualRange(name: string): [low: number, high: number] {
  return lookUp(RANGES, name) ?? [1, 1000];
}

function lookUp<Value>(
  table: [RegExp, Value][],
  name: string,
): Value | undefined {
  const spaced = name.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, ' ').toLowerCase();
  return table.find(([ending]) => ending.test(spaced))?.[1];
}
