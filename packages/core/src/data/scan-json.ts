import { isRoundedDecimal, isRoundedInteger, SAFE_LENGTH } from './digits';
import type { NumberOptions } from './digits';
import type { Findings } from './findings';

export type Span = readonly [start: number, end: number];

const QUOTE = 0x22;
const MINUS = 0x2d;
const COLON = 0x3a;
const OPEN = 0x7b;
const CLOSE = 0x7d;

/** What follows the first character of a number. */
const NUMBER = /[-+.\deE]*/y;

/** Up to this many keys, a list is quicker to make and to search than a set. */
const FEW_KEYS = 16;

/**
 * Finds what `JSON.parse` changes in silence in a text that it has accepted.
 * With `bigint`, gives the places of the integers that need to be one.
 */
export function scanJson(
  json: string,
  findings: Findings | undefined,
  { bigint, asWritten }: NumberOptions,
): Span[] {
  const integers: Span[] = [];
  const objects: (string[] | Set<string>)[] = [];

  function checkKey(start: number, end: number): void {
    const text = json.slice(start + 1, end - 1);
    const key = text.includes('\\')
      ? (JSON.parse(`"${text}"`) as string)
      : text;
    const keys = objects[objects.length - 1]!;
    const isFew = Array.isArray(keys);
    if (isFew ? keys.includes(key) : keys.has(key))
      findings?.add('duplicate-key', start, `"${text}"`);
    else if (!isFew) keys.add(key);
    else if (keys.push(key) > FEW_KEYS)
      objects[objects.length - 1] = new Set(keys);
  }

  function checkNumber(start: number, end: number): void {
    const text = json.slice(start, end);
    if (!asWritten && text.length <= SAFE_LENGTH && !/e/i.test(text)) return;
    const value = Number(text);
    if (asWritten) {
      if (String(value) !== text)
        findings?.add('respelled-number', start, text, value);
    } else if (/[.e]/i.test(text)) {
      if (isRoundedDecimal(text, value))
        findings?.add('rounded-number', start, text, value);
    } else if (!Number.isSafeInteger(value)) {
      if (bigint) integers.push([start, end]);
      else if (isRoundedInteger(text, value))
        findings?.add('rounded-integer', start, text, value);
    }
  }

  let lastString = 0;
  let lastStringEnd = 0;
  for (let at = 0; at < json.length;) {
    const code = json.charCodeAt(at++);
    if (code <= 0x20) continue;
    if (code === QUOTE) {
      lastString = at - 1;
      at = lastStringEnd = endOfString(json, lastString);
    } else if (code === COLON) {
      checkKey(lastString, lastStringEnd);
    } else if (code === OPEN) {
      objects.push([]);
    } else if (code === CLOSE) {
      objects.pop();
    } else if (code === MINUS || (code >= 0x30 && code <= 0x39)) {
      NUMBER.lastIndex = at;
      NUMBER.test(json);
      checkNumber(at - 1, NUMBER.lastIndex);
      at = NUMBER.lastIndex;
    }
  }
  return integers;
}

/** The place after the quote that closes a string with backslash escapes, or 0 if none does. */
export function endOfString(text: string, start: number): number {
  let quote = start;
  while ((quote = text.indexOf('"', quote + 1)) >= 0) {
    let before = quote - 1;
    while (text.charCodeAt(before) === 0x5c) before--;
    if ((quote - before) % 2 === 1) break;
  }
  return quote + 1;
}
