import type { PlacedTrace } from '@tscgen/builders/internal';
import type { OutputFile } from '@tscgen/core';
import { freeCodeOf, type PrintedCode } from '@tscgen/core/internal';
import type { ParseResult } from 'oxc-parser';
import { invalidSyntax, placed, unsafeSplice } from './errors';
import { Landings } from './landings';
import { parseOutput } from './parse-output';
import { firstReadOf } from './value-reads';

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/i;

/**
 * Parses each TypeScript or JavaScript file that holds free code, and throws at
 * the first syntax error, data that is not where it was meant to be, or read of
 * a value that is only declared.
 */
export function verify(files: readonly OutputFile[]): void {
  for (const file of files) {
    const free = freeCodeOf(file);
    if (!free || !SCRIPT.test(file.path)) continue;
    const { parsed, error } = parseOutput(file.path, free.text);
    if (error) {
      if (isRepairedByPrinter(file, free.text)) continue;
      throw invalidSyntax(file, free, error);
    }
    checkSplices(file, free, parsed);
    for (const { name, error } of free.absentValues) {
      const at = firstReadOf(name, parsed);
      if (at !== undefined) throw placed(error, file, free, at);
    }
  }
}

function checkSplices(
  file: OutputFile,
  free: PrintedCode,
  parsed: ParseResult,
): void {
  const splices = free.traces.filter(({ trace }) => trace.mode !== undefined);
  if (splices.length === 0 || !free.traces.some(mayLeaveCode)) return;
  const landings = new Landings(parsed, free.text);
  const stray = splices.find((one) => !hasLanded(one, landings, free.text));
  if (stray) throw unsafeSplice(file, free, stray, landings.at(stray.at));
}

/**
 * Whether a piece of free text has a sign that opens a string, a comment, a
 * pattern or JSX. If none has, every hole is in code, and no tree need be read.
 */
function mayLeaveCode({ trace: { isStart, text } }: PlacedTrace): boolean {
  return !!isStart && text.pieces.some((piece) => /['"`/<]|#!/.test(piece));
}

/** A printer may replace placeholders, so it is its result that has to parse. */
function isRepairedByPrinter(
  { path, content }: OutputFile,
  printed: string,
): boolean {
  const text = Buffer.from(content).toString();
  return text !== printed && !parseOutput(path, text).error;
}

function hasLanded(
  { at, trace: { mode, length } }: PlacedTrace,
  landings: Landings,
  text: string,
): boolean {
  const found = landings.at(at);
  // With no escape or entity in it, a string means the same in a JSX attribute.
  const isPlain =
    length !== undefined && !/[\\&]/.test(text.slice(at, at + length));
  if (mode === 'code')
    return found === mode || (found === 'jsxValue' && isPlain);
  if (found === 'jsxString' && isPlain)
    return mode === found || mode === landings.quoteAt(at);
  return found === mode;
}
