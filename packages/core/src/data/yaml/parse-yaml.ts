import { isTscgenError } from '@tscgen/builders';
import { isScalar } from 'yaml';
import type { Findings } from '../findings';
import { syntaxError, type DataSource } from '../source';
import { readNode } from './block';
import { Cursor, UNUSUAL } from './cursor';
import { Dialect } from './dialect';
import { LONGEST_PART, ParsedPart } from './library';
import { Reading, type ValueOptions } from './reading';
import { splitDocuments, type DocumentSpan } from './split-documents';
import { tooLongForLibrary } from './unusual-entry';

export interface YamlOptions extends ValueOptions {
  readonly documents?: boolean | undefined;
}

/**
 * Reads YAML. The `yaml` library takes 70 times the size of a file in memory, so
 * our own reader goes first, and hands it only what is rare or wrong.
 */
export function parseYaml(
  source: DataSource,
  findings: Findings,
  options: YamlOptions,
): unknown {
  const reading = new Reading(source, findings, options);
  const documents: unknown[] = [];
  let filled = 0;
  for (const span of splitDocuments(new Cursor(reading))) {
    if (!options.documents && filled > 0 && !span.isEmpty) {
      throw syntaxError(
        source,
        span.opening,
        'The file holds more than one YAML document.',
        'Keep one in each file, or use readData(path, { documents: true }).',
      );
    }
    const data = readDocument(reading, span);
    if (data !== undefined || span.isExplicit) documents.push(data ?? null);
    if (data !== undefined) filled = documents.length;
  }
  // A `---` at the end of a file starts no document.
  if (options.documents) return documents.slice(0, filled);
  return documents[filled - 1] ?? null;
}

let plainDialect: Dialect | undefined;

/** Gives `undefined` for a document with nothing in it. */
function readDocument(reading: Reading, span: DocumentSpan): unknown {
  const { start, end } = span;
  const { written, aliased } = reading;
  const cursor = new Cursor(reading);
  const isShort = end - start <= LONGEST_PART;
  try {
    return readOwn(cursor, span);
  } catch (error) {
    // A fault in one entry may have its cause before it, which only the whole shows.
    const isFault = isTscgenError(error) && error.code === 'data-syntax';
    if (error !== UNUSUAL && !(isFault && isShort)) throw error;
    if (!isShort) throw tooLongForLibrary(cursor, cursor.at);
  }
  Object.assign(reading, { written, aliased, depth: 0 });
  const part = new ParsedPart(reading, start, end);
  reading.startDocument(new Dialect(part.document));
  const { contents } = part.document;
  const isEmpty = isScalar(contents) && contents.range[0] === contents.range[1];
  if (!contents || (isEmpty && !contents.tag)) return undefined;
  return part.read(contents);
}

function readOwn(cursor: Cursor, span: DocumentSpan): unknown {
  const { reading, text } = cursor;
  const { start, opening, hasDirectives, isExplicit, isEmpty, end } = span;
  if (hasDirectives) {
    if (!isExplicit || opening - start > LONGEST_PART) throw UNUSUAL;
    const { document } = new ParsedPart(reading, start, opening + 3);
    const prologue = `${text.slice(start, opening)}---\n`;
    reading.startDocument(new Dialect(document, prologue));
  } else {
    reading.startDocument((plainDialect ??= new Dialect()));
  }
  cursor.startLine(opening);
  if (isExplicit) cursor.at += '---'.length;
  if (isEmpty && isExplicit) cursor.nextLine();
  const data = isEmpty ? undefined : readNode(cursor, -1, !isExplicit);
  if (cursor.indent >= 0) throw UNUSUAL;
  if (cursor.at < end) {
    cursor.at += '...'.length;
    if (!cursor.skipBlanks()) throw UNUSUAL;
  }
  return data;
}
