import { checkArguments, isMapCall } from '../make/arguments';
import { expectOneOf, expectText } from '../make/expect';
import { isIdentifierName, isTypeName, NAME_PART } from './identifiers';

/** `camelCase`, `PascalCase`, `CONSTANT_CASE` or `snake_case`. */
export type NameStyle = 'camel' | 'pascal' | 'constant' | 'snake';

export const STYLES: readonly NameStyle[] = [
  'camel',
  'pascal',
  'constant',
  'snake',
];

const RUN = new RegExp(`(?:(?![_$])${NAME_PART})+`, 'gu');
const UNKNOWN = new RegExp(`(?!${NAME_PART})[^]`, 'gu');
const CASE_CHANGE = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;

const SYMBOLS: Readonly<Record<string, string>> = {
  '!': 'not',
  '#': 'hash',
  $: 'dollar',
  '%': 'percent',
  '&': 'and',
  '*': 'star',
  ',': 'comma',
  '-': 'minus',
  '.': 'dot',
  '/': 'slash',
  ':': 'colon',
  '<': 'less',
  '=': 'equals',
  '>': 'greater',
  '?': 'question',
  '@': 'at',
  '^': 'caret',
  _: 'underscore',
  '|': 'or',
  '~': 'tilde',
};

/**
 * A legal name for a value or a type, from any text.
 *
 * @example toIdentifier('list-pets') // listPets
 * @example toIdentifier('+1', 'pascal') // Plus1
 * @example toIdentifier('switch') // switch_
 */
export function toIdentifier(text: string, style: NameStyle = 'camel'): string {
  if (isMapCall(arguments)) return toIdentifier(text);
  checkArguments('toIdentifier', arguments, 2);
  expectText(text, 'toIdentifier');
  expectOneOf(style, STYLES, 'toIdentifier');
  // A letter's capital may be too new for the compiler, so the check comes last.
  const joined = joinWords(wordsOf(text), style)
    .normalize('NFC')
    .replace(UNKNOWN, nameSymbol);
  const name = isIdentifierName(joined) ? joined : `_${joined}`;
  return isTypeName(name) ? name : `${name}_`;
}

function wordsOf(text: string): string[] {
  const spelled = text
    .normalize('NFKC')
    .replaceAll('+', ' plus ')
    .replace(/(?<![\p{L}\p{N}-])[-−](?=\d)/gu, ' minus ');
  // Text with no small letter is lowered first, so `USER_ID` gives `userId`, while
  // `userID` keeps its capitals.
  const cased = /\p{Ll}/u.test(text) ? spelled : spelled.toLowerCase();
  const words = cased.match(RUN)?.flatMap((run) => run.split(CASE_CHANGE));
  if (words) return words;
  const symbols = [...spelled.replace(/\s/g, '')];
  return symbols.length === 0 ? ['empty'] : symbols.map(nameSymbol);
}

function nameSymbol(symbol: string): string {
  return SYMBOLS[symbol] ?? `u${symbol.codePointAt(0)?.toString(16)}`;
}

function joinWords(words: string[], style: NameStyle): string {
  if (style === 'constant') return words.join('_').toUpperCase();
  if (style === 'snake') return words.join('_').toLowerCase();
  return words
    .map((word, index) => {
      if (index === 0 && style === 'camel') return word.toLowerCase();
      // Keeps `1.10` apart from `11.0`.
      if (/^\d/.test(word) && /\d$/.test(words[index - 1] ?? '')) {
        return `_${word}`;
      }
      const [first = ''] = word;
      return first.toUpperCase() + word.slice(first.length);
    })
    .join('');
}
