import type { PlacedTrace } from '@tscgen/builders/internal';
import type { OutputFile } from '@tscgen/core';
import { freeCodeOf, type PrintedCode } from '@tscgen/core/internal';
import type { ParseResult } from 'oxc-parser';
import { compiles } from './compiles';
import { invalidSyntax, placed, unsafeSplice } from './errors';
import { Landings } from './landings';
import { parseOutput } from './parse-output';
import { firstPitfall, opensLineWithBracket } from './pitfalls';
import { firstReadOf } from './value-reads';

export const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/i;

/**
 * Parses each TypeScript or JavaScript file that holds free code, and throws at
 * the first syntax error, data that is not where it was meant to be, or code
 * that can't do what was meant.
 */
export function verify(files: readonly OutputFile[]): void {
  for (const file of files) {
    const free = freeCodeOf(file);
    if (!free || !SCRIPT.test(file.path)) continue;
    const hasRisks = needsTree(free);
    const readsTree = hasRisks || free.absentValues.length > 0;
    if (!readsTree && compiles(file.path, free.text)) continue;
    const { parsed, error } = parseOutput(file.path, free.text);
    if (error) {
      if (isRepairedByPrinter(file, free.text)) continue;
      throw invalidSyntax(file, free, error);
    }
    if (hasRisks) checkTree(file, free, parsed);
    checkAbsentValues(file, free, parsed);
  }
}

/** Refuses a read of a value that another file only declares. */
export function checkAbsentValues(
  file: OutputFile,
  free: PrintedCode,
  parsed: ParseResult,
): void {
  for (const { name, error } of free.absentValues) {
    const at = firstReadOf(name, parsed);
    if (at !== undefined) throw placed(error, file, free, at);
  }
}

/** Refuses data that is not where it was meant to be, and code that can't do what was meant. */
export function checkTree(
  file: OutputFile,
  free: PrintedCode,
  parsed: ParseResult,
): void {
  const splices = free.traces.filter(({ trace }) => trace.mode !== undefined);
  if (splices.length > 0) {
    const landings = new Landings(parsed, free.text);
    const stray = splices.find((one) => !hasLanded(one, landings, free.text));
    if (stray) throw unsafeSplice(file, free, stray, landings.at(stray.at));
  }
  const pitfall = firstPitfall(parsed, free);
  if (pitfall) throw placed(pitfall.error, file, free, pitfall.at);
}

/**
 * Reading the tree costs more than parsing. It has nothing to show unless some
 * free text may open a string, a comment, a pattern or JSX, or continue a line.
 */
function needsTree({ text, traces }: PrintedCode): boolean {
  return (
    traces.some(
      ({ at, trace }) =>
        trace.isStart &&
        (opensLineWithBracket(text, at) ||
          trace.text.pieces.some((piece) => /['"`/<]|#!/.test(piece))),
    ) || /__proto__|use (?:client|server)/.test(text)
  );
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
