import type { SourceLocation } from '@tscgen/builders';
import type { Mode, PlacedTrace, Trace } from '@tscgen/builders/internal';
import { TscgenError, type OutputFile } from '@tscgen/core';
import type { PrintedCode } from '@tscgen/core/internal';
import type { OxcError } from 'oxc-parser';
import { describeParams } from '../handoff/origin';
import { positionAfter } from '../disk/position';
import { parseOutput } from './parse-output';
import { placeInTemplate, restOfLine } from './template-place';

const PLACES: Record<Mode, string> = {
  code: 'code',
  "'": 'a string in single quotes',
  '"': 'a string in double quotes',
  '`': 'a template literal',
  '//': 'a // comment',
  '/*': 'a /* comment',
  regExp: 'a regular expression',
  jsxChild: 'the children of a JSX element',
  jsxString: 'the quotes of a JSX attribute',
  jsxValue: 'the value of a JSX attribute',
  jsxName: 'the name of a JSX tag',
  jsxAttributes: 'a JSX tag',
};

const WIDTH = 100;

export function invalidSyntax(
  file: OutputFile,
  { text, traces }: PrintedCode,
  { message, labels, helpMessage }: OxcError,
): TscgenError {
  // Other labels point back, at a bracket or an earlier declaration.
  const at = Math.max(0, ...labels.map(({ start }) => start));
  const { trace, offset } = culpritOf(traces, at);
  const wayOut =
    'Fix the code. If it is right, and newer than the parser, set "verify: false" in the config.';
  return new TscgenError(
    'invalid-syntax',
    `Free code doesn't parse: ${message.replace(/(?<![.?!])$/, '.')}`,
    {
      location: locationOf(file, trace, offset),
      details: describeOutput(file, text, at),
      hint:
        otherExtension(file.path, text) ??
        [helpMessage, wayOut].filter(Boolean).join('\n'),
    },
  );
}

/** Advice for code that is right, but for another kind of file. */
function otherExtension(path: string, text: string): string | undefined {
  const parsesAs = (name: string): boolean => !parseOutput(name, text).error;
  if (/\.[cm]?jsx?$/i.test(path) && parsesAs('a.ts')) {
    return `This is TypeScript, but ${path} is a JavaScript file.`;
  }
  return !/\.tsx$/i.test(path) && parsesAs('a.tsx')
    ? 'JSX needs a file that ends in .tsx, or in .jsx if it has no types.'
    : undefined;
}

export function unsafeSplice(
  file: OutputFile,
  { text }: PrintedCode,
  { at, trace }: PlacedTrace,
  found: Mode,
): TscgenError {
  return new TscgenError(
    'unsafe-splice',
    `Data that was written for ${PLACES[trace.mode ?? 'code']} would stand in ${PLACES[found]}.`,
    {
      location: locationOf(file, trace, trace.offset),
      details: describeOutput(file, text, at),
      hint: 'Keep each string, comment and JSX element whole in one piece of code, and splice its parts into that.',
    },
  );
}

/** The same error, at the place in the template that gave this offset of the output. */
export function placed(
  { code, summary, hint }: TscgenError,
  file: OutputFile,
  free: PrintedCode,
  at: number,
): TscgenError {
  const { trace, offset } = culpritOf(free.traces, at);
  return new TscgenError(code, summary, {
    location: locationOf(file, trace, offset),
    details: describeOutput(file, free.text, at),
    hint,
  });
}

/**
 * The place in free text to blame for an error in the output. A bracket with no
 * partner often shows only much later, so that is suspected first.
 */
function culpritOf(
  traces: readonly PlacedTrace[],
  at: number,
): { trace: Trace; offset: number } {
  const before = traces.filter((placed) => placed.at <= at);
  const nearest = before.at(-1) ?? traces[0]!;
  const distance = Math.max(0, at - nearest.at);
  const room = restOfLine(nearest.trace);

  const starts = traces.filter(({ trace }) => trace.isStart);
  const balance = starts.reduce(
    (sum, { trace }) => sum + trace.text.balance,
    0,
  );
  const suspect = starts.findLast(
    (placed) => placed.at <= at && placed.trace.text.balance * balance > 0,
  )?.trace;
  const isOnTheSpot = suspect?.text === nearest.trace.text && distance < room;
  // In `if (x > 1 {}` the parser stops just where the `)` is missing.
  if (suspect && (balance < 0 || !isOnTheSpot)) {
    return { trace: suspect, offset: suspect.text.unmatched ?? 0 };
  }
  const { trace } = nearest;
  return { trace, offset: trace.offset + Math.min(distance, room) };
}

function locationOf(
  { origin }: OutputFile,
  { text }: Trace,
  offset: number,
): SourceLocation | undefined {
  const template = origin.template;
  return (
    placeInTemplate(text, offset) ??
    (template === undefined ? undefined : { file: template })
  );
}

/** The file that was being made, and its line with a pointer under it. */
function describeOutput(
  { path, origin: { params } }: OutputFile,
  text: string,
  at: number,
): string[] {
  const { line, column } = positionAfter(text.slice(0, at));
  const start = at - Math.min(column - 1, WIDTH / 2);
  const shown = text.slice(start, start + WIDTH).split('\n', 1)[0]!;
  const inputs = params ? `${describeParams(params)} ` : '';
  const place = `${inputs}→ ${path}:${line}:${column}`;
  if (shown.trim() === '') return [place];
  return [place, `  ${shown}`, `  ${' '.repeat(at - start)}^`];
}
