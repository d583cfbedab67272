// Our own reader, which makes data straight from the text. Each function leaves the
// cursor on the next content. `parent` is the indentation of the collection around.
import { readBlockKey, startsPair } from './block-key';
import { scanBlockScalar } from './block-scalar';
import { MapMaker } from './collections';
import { UNUSUAL, type Cursor } from './cursor';
import { readFlow } from './flow';
import { closeCollection, openCollection } from './properties';
import { isProperty, scanAlias, scanProperty } from './properties';
import type { Properties } from './reading';
import { readScalar, type ScalarText } from './scalars';
import { canStartPlain, endOfPlain } from './scan-scalar';
import { foldPlain, scanQuoted } from './scan-scalar';
import { readUnusualEntry } from './unusual-entry';

/** YAML allows a key with no `?` 1,024 characters. */
const LONGEST_KEY = 1000;

/**
 * `mayOpen` says that a collection may start on this line, as after `- `. With
 * `isInMap`, a list may be as far left as its key.
 */
export function readNode(
  cursor: Cursor,
  parent: number,
  mayOpen: boolean,
  isInMap = false,
): unknown {
  let properties: Properties | undefined;
  for (;;) {
    const offset = cursor.at;
    if (cursor.skipBlanks()) {
      cursor.nextLine();
      const isOwnList = isInMap && cursor.indent === parent && cursor.isAt('-');
      if (cursor.indent <= parent && !isOwnList) {
        const nothing = { text: '', isPlain: true, offset };
        return readScalar(cursor.reading, nothing, properties);
      }
      mayOpen = true;
    } else if (cursor.afterSpaces(offset) < cursor.at) {
      mayOpen = false;
    }
    if (mayOpen && cursor.isAt('-')) return readEntries(cursor, [], properties);
    if (mayOpen && startsPair(cursor))
      return readEntries(cursor, new MapMaker(cursor.reading), properties);
    if (!isProperty(cursor)) return readLeaf(cursor, parent, properties);
    properties = scanProperty(cursor, properties);
    mayOpen = false;
  }
}

function readEntries(
  cursor: Cursor,
  into: unknown[] | MapMaker,
  properties: Properties | undefined,
): unknown {
  const { reading } = cursor;
  const isList = Array.isArray(into);
  const column = cursor.at - cursor.lineStart;
  const anchor = openCollection(cursor, isList ? 'list' : 'map', properties);
  do {
    const start = cursor.at;
    const { written, aliased, depth } = reading;
    try {
      if (isList) readItem(cursor, column, into);
      else readPair(cursor, column, into);
    } catch (error) {
      if (error !== UNUSUAL) throw error;
      Object.assign(reading, { written, aliased, depth });
      readUnusualEntry(cursor, start, column, into);
    }
  } while (cursor.indent === column && (!isList || cursor.isAt('-')));
  return closeCollection(cursor, isList ? into : into.data, anchor, properties);
}

function readItem(cursor: Cursor, column: number, list: unknown[]): void {
  cursor.at++;
  const item = readNode(cursor, column, true);
  if (cursor.indent > column) throw UNUSUAL;
  cursor.reading.append(list, item);
}

function readPair(cursor: Cursor, column: number, map: MapMaker): void {
  const start = cursor.at;
  const isExplicit = cursor.isAt('?');
  if (isExplicit) cursor.at = cursor.afterSpaces(start + 1);
  const { key, offset } = readBlockKey(cursor);
  if (isExplicit) cursor.nextLine();
  const fits = isExplicit
    ? cursor.indent === column
    : cursor.at - start <= LONGEST_KEY;
  if (!fits || !cursor.isAt(':')) throw UNUSUAL;
  map.expectNew(key, offset);
  cursor.at++;
  const value = readNode(cursor, column, isExplicit, true);
  if (cursor.indent > column) throw UNUSUAL;
  map.add(key, value, offset);
}

/** Reads all but a block collection. */
function readLeaf(
  cursor: Cursor,
  parent: number,
  properties: Properties | undefined,
): unknown {
  const { reading, at } = cursor;
  if (canStartPlain(cursor, at, false))
    return readScalar(reading, scanPlain(cursor, parent), properties);
  const first = cursor.text[at];
  if (first === '|' || first === '>')
    return readScalar(reading, scanBlockScalar(cursor, parent), properties);
  let data: unknown;
  if (first === '"' || first === "'") {
    data = readScalar(reading, scanQuoted(cursor, parent), properties);
  } else if (first === '[' || first === '{') {
    data = readFlow(cursor, parent, properties, true);
  } else if (first === '*' && !properties) {
    data = reading.follow(scanAlias(cursor), at).data;
  } else {
    throw UNUSUAL;
  }
  cursor.nextLine();
  return data;
}

function scanPlain(cursor: Cursor, parent: number): ScalarText {
  const offset = cursor.at;
  let end: number;
  let lines = 0;
  do {
    end = cursor.at = endOfPlain(cursor, cursor.at, false);
    lines++;
    cursor.nextLine();
  } while (cursor.indent > parent && cursor.isUnbroken);
  const text =
    lines === 1
      ? cursor.text.slice(offset, end)
      : foldPlain(cursor, offset, end);
  return { text, isPlain: true, offset };
}
