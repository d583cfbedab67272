import type { YAMLMap, YAMLSeq } from 'yaml';
import { syntaxError } from '../source';
import type { MapMaker } from './collections';
import type { Cursor } from './cursor';
import { LONGEST_PART, ParsedPart } from './library';

/**
 * Has the library read one entry of a block collection, which starts at `start`.
 * So rare syntax costs time and memory for its own lines only.
 */
export function readUnusualEntry(
  cursor: Cursor,
  start: number,
  column: number,
  into: unknown[] | MapMaker,
): void {
  const { reading, at: stoppedAt } = cursor;
  const isList = Array.isArray(into);
  cursor.at = start;
  do cursor.startLine(cursor.endOfLine(cursor.at) + 1);
  while (continuesEntry(cursor, column, isList));
  const end = cursor.lineStart;
  if (end - start > LONGEST_PART) throw tooLongForLibrary(cursor, stoppedAt);

  // After an entry of our own making, the library expects another of that kind.
  const margin = ' '.repeat(column);
  const sibling = `${margin}${isList ? '-' : 'k:'} ''\n${margin}`;
  const lead = reading.dialect.prologue + sibling;
  const part = new ParsedPart(reading, start, end, lead);
  const { contents } = part.document;
  if (isList) {
    for (const item of (contents as YAMLSeq).items.slice(1))
      reading.append(into, part.read(item));
  } else {
    part.readPairs((contents as YAMLMap).items.slice(1), into);
  }
}

function continuesEntry(
  cursor: Cursor,
  column: number,
  isList: boolean,
): boolean {
  if (cursor.indent !== column) return cursor.indent > column;
  if (']}\t'.includes(cursor.text[cursor.at]!)) return true;
  return !isList && (cursor.isAt('-') || cursor.isAt(':'));
}

export function tooLongForLibrary({ reading }: Cursor, offset: number): Error {
  return syntaxError(
    reading.source,
    offset,
    'The YAML is not valid here, or has rare syntax that is read only in a value of up to 1 MiB.',
    'Check the indentation, brackets and quotes at that place.',
  );
}
