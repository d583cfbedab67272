import { copyWrittenTexts } from '../written-text';
import { checkTag } from './collections';
import { UNUSUAL, type Cursor } from './cursor';
import { STANDARD } from './dialect';
import type { Anchor, Properties } from './reading';
import { isFlowMark } from './scan-scalar';

const NAME = /[&*][^ \t\n,[\]{}]+/y;
const TAG = /!<[^\s>]*>|![-\w#;/?:@&=+$.!~*'()]*/y;

export function isProperty(cursor: Cursor, at = cursor.at): boolean {
  const code = cursor.code(at);
  return code === 0x21 || code === 0x26;
}

/** The end of the anchor, alias or tag that starts here. */
export function endOfName({ text }: Cursor, start: number): number {
  const pattern = text[start] === '!' ? TAG : NAME;
  pattern.lastIndex = start;
  if (!pattern.test(text)) throw UNUSUAL;
  return pattern.lastIndex;
}

export function scanAlias(cursor: Cursor): string {
  const start = cursor.at;
  cursor.at = endOfName(cursor, start);
  return cursor.text.slice(start + 1, cursor.at);
}

/** Adds the anchor or the tag that starts here to those before it. */
export function scanProperty(
  cursor: Cursor,
  before: Properties | undefined,
  inFlow = false,
): Properties {
  const offset = cursor.at;
  const end = endOfName(cursor, offset);
  const text = cursor.text.slice(offset, end);
  const isClosed =
    inFlow && isFlowMark(cursor.code(end)) && !'[{'.includes(cursor.text[end]!);
  if (!cursor.isWhite(end) && !isClosed) throw UNUSUAL;
  cursor.at = end;
  if (text[0] === '&') {
    if (before?.anchor) throw UNUSUAL;
    return { anchor: text.slice(1), tag: before?.tag };
  }
  const name = cursor.reading.dialect.tagName(text);
  if (name === undefined || before?.tag) throw UNUSUAL;
  return { anchor: before?.anchor, tag: { name, text, offset } };
}

export function openCollection(
  cursor: Cursor,
  kind: 'list' | 'map',
  properties: Properties | undefined,
): Anchor | undefined {
  cursor.descend();
  if (properties) checkTag(cursor.reading, kind, properties);
  return cursor.reading.open(properties, cursor.at);
}

export function closeCollection(
  cursor: Cursor,
  collection: object,
  anchor: Anchor | undefined,
  properties: Properties | undefined,
): unknown {
  cursor.reading.depth--;
  // A list that grew by `push` has 17 slots or more, and a copy has no spare ones.
  const data = Array.isArray(collection) ? collection.slice() : collection;
  if (cursor.reading.options.keepText) copyWrittenTexts(collection, data);
  if (properties?.tag && !fitsTag(data, properties.tag.name)) throw UNUSUAL;
  if (anchor) cursor.reading.close(anchor, data);
  return data;
}

/** Sets and ordered maps stay as they are written, if they have the right shape. */
function fitsTag(data: object, tag: string): boolean {
  if (tag === `${STANDARD}set`)
    return Object.values(data).every((value) => value === null);
  if (tag !== `${STANDARD}omap` && tag !== `${STANDARD}pairs`) return true;
  const keys = Object.values(data).map((item: unknown) =>
    item && Object.getPrototypeOf(item) === Object.prototype
      ? Object.keys(item)
      : [],
  );
  if (keys.some(({ length }) => length !== 1)) return false;
  return tag.endsWith('pairs') || new Set(keys.flat()).size === keys.length;
}
