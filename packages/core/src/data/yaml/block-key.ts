import { aliasKey, scalarKey, type Key } from './collections';
import { COLON, UNUSUAL, type Cursor } from './cursor';
import { endOfName, isProperty, scanAlias, scanProperty } from './properties';
import type { Properties } from './reading';
import { canStartPlain, endOfPlain } from './scan-scalar';
import { endOfQuoted, scanQuoted } from './scan-scalar';

/** Whether an entry of a block map starts here. */
export function startsPair(cursor: Cursor): boolean {
  if (cursor.isAt('?')) return true;
  let { at } = cursor;
  while (isProperty(cursor, at)) at = cursor.afterBlanks(endOfName(cursor, at));
  const first = cursor.text[at];
  if (first === '*') at = endOfName(cursor, at);
  else if (first === '"' || first === "'") at = endOfQuoted(cursor, at) || at;
  else if (canStartPlain(cursor, at, false)) at = endOfPlain(cursor, at, false);
  at = cursor.afterBlanks(at);
  return cursor.code(at) === COLON && cursor.isWhite(at + 1);
}

/** Reads a key that is on one line, and the blanks after it. */
export function readBlockKey(cursor: Cursor): { key: Key; offset: number } {
  const { text, reading } = cursor;
  let properties: Properties | undefined;
  while (isProperty(cursor)) {
    properties = scanProperty(cursor, properties);
    cursor.skipBlanks();
  }
  const offset = cursor.at;
  const first = text[offset];
  let key: Key;
  if (first === '*' && !properties) {
    key = aliasKey(reading, scanAlias(cursor), offset);
  } else if (first === '"' || first === "'") {
    key = scalarKey(reading, scanQuoted(cursor, Infinity), properties);
  } else {
    if (!canStartPlain(cursor, offset, false)) throw UNUSUAL;
    cursor.at = endOfPlain(cursor, offset, false);
    const name = text.slice(offset, cursor.at);
    key = scalarKey(reading, { text: name, isPlain: true, offset }, properties);
  }
  cursor.skipBlanks();
  return { key, offset };
}
