// Lists and maps in brackets. `parent` is the indentation of the block collection around them.
import { aliasKey, MapMaker, scalarKey, type Key } from './collections';
import { COLON, NEWLINE, UNUSUAL, type Cursor } from './cursor';
import { closeCollection, openCollection } from './properties';
import { isProperty, scanAlias, scanProperty } from './properties';
import type { Properties } from './reading';
import { readScalar, type ScalarText } from './scalars';
import { canStartPlain, endOfPlain, foldPlain } from './scan-scalar';
import { scanQuoted, standsAlone } from './scan-scalar';

export function readFlow(
  cursor: Cursor,
  parent: number,
  properties: Properties | undefined,
  isOutermost = false,
): unknown {
  const { text, reading } = cursor;
  const map = text[cursor.at] === '{' ? new MapMaker(reading) : undefined;
  const items: unknown[] = [];
  const closer = map ? '}' : ']';
  const anchor = openCollection(cursor, map ? 'map' : 'list', properties);
  cursor.at++;
  skipWhite(cursor, parent);
  while (text[cursor.at] !== closer) {
    const item = readItem(cursor, parent, map ?? 'list');
    if (!map) reading.append(items, item);
    skipWhite(cursor, parent);
    if (text[cursor.at] === closer) break;
    if (text[cursor.at] !== ',') throw UNUSUAL;
    cursor.at++;
    skipWhite(cursor, parent);
  }
  const isOutdented = cursor.at - cursor.lineStart <= parent;
  if (isOutdented && !isOutermost) throw UNUSUAL;
  cursor.at++;
  return closeCollection(cursor, map?.data ?? items, anchor, properties);
}

/** Only the last bracket may be as far left as the parent. */
function skipWhite(cursor: Cursor, parent: number): void {
  if (!cursor.skipBlanks()) return;
  cursor.nextLine();
  const { indent, text, at } = cursor;
  const isCloser = indent === parent && (text[at] === ']' || text[at] === '}');
  if (indent < 0 || (indent <= parent && !isCloser)) throw UNUSUAL;
  cursor.skipBlanks();
}

/** Reads a pair into a map, an item of a list, or the value of a pair. */
function readItem(
  cursor: Cursor,
  parent: number,
  place: MapMaker | 'list' | 'value',
): unknown {
  const { text, reading } = cursor;
  const isExplicit = place !== 'value' && cursor.isAt('?');
  if (isExplicit) {
    cursor.at++;
    skipWhite(cursor, parent);
  }
  const start = cursor.at;
  let properties: Properties | undefined;
  while (isProperty(cursor)) {
    properties = scanProperty(cursor, properties, true);
    skipWhite(cursor, parent);
  }
  const offset = cursor.at;
  const first = text[offset];
  const isKey = isExplicit || typeof place === 'object';
  if (first === '[' || first === '{') {
    if (isKey) throw UNUSUAL;
    return readFlow(cursor, parent, properties);
  }
  if (first === '*' && properties) throw UNUSUAL;
  const node = first === '*' ? scanAlias(cursor) : scanScalar(cursor, parent);
  skipWhite(cursor, parent);
  const isQuoted = first === '"' || first === "'";
  const hasValue =
    place !== 'value' &&
    cursor.code() === COLON &&
    (isQuoted || standsAlone(cursor, cursor.at, true));
  const isNothing = cursor.at === start && !hasValue && !isExplicit;
  if (isNothing && place !== 'value') throw UNUSUAL;
  if (!isKey && !hasValue) {
    return typeof node === 'string'
      ? reading.follow(node, offset).data
      : readScalar(reading, node, properties);
  }
  // In a list, a key with no `?` is short and on one line.
  if (!isKey && !isShortLine(text.slice(start, cursor.at))) throw UNUSUAL;
  if (typeof place !== 'object') reading.open(undefined, offset);
  const map = typeof place === 'object' ? place : new MapMaker(reading);
  const key: Key =
    typeof node === 'string'
      ? aliasKey(reading, node, offset)
      : scalarKey(reading, node, properties);
  map.expectNew(key, offset);
  if (!hasValue) reading.open(undefined, offset);
  map.add(key, hasValue ? readValue(cursor, parent) : null, offset);
  return map.data;
}

function readValue(cursor: Cursor, parent: number): unknown {
  cursor.at++;
  skipWhite(cursor, parent);
  return readItem(cursor, parent, 'value');
}

function isShortLine(text: string): boolean {
  return text.length <= 1000 && !text.includes('\n');
}

/** Where there is no scalar, gives an empty one. */
function scanScalar(cursor: Cursor, parent: number): ScalarText {
  const { text, at: offset } = cursor;
  if (text[offset] === '"' || text[offset] === "'")
    return scanQuoted(cursor, parent);
  if (!canStartPlain(cursor, offset, true))
    return { text: '', isPlain: true, offset };
  const firstEnd = endOfPlain(cursor, offset, true);
  let end = (cursor.at = firstEnd);
  while (cursor.skipBlanks() && cursor.code() === NEWLINE) {
    skipWhite(cursor, parent);
    const next = endOfPlain(cursor, cursor.at, true);
    if (next === cursor.at || !cursor.isUnbroken) break;
    end = cursor.at = next;
  }
  const value =
    end === firstEnd ? text.slice(offset, end) : foldPlain(cursor, offset, end);
  return { text: value, isPlain: true, offset };
}
