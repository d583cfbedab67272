import { formatLocation } from '@tscgen/builders/internal';
import { isTscgenError, TscgenError } from '@tscgen/core';
import type { TypeProblem } from '../handoff/plan';
import { userFramesOf } from '../disk/user-frame';
import { codeFrame } from './code-frame';
import { describeSource } from './failure';
import { sideStyles } from './overlap';
import type { Paint } from './terminal';
import { displayPath } from './wording';

const MAX_FRAMES = 8;

/** Anything thrown, as our one error. Only an unexpected one shows its whole stack. */
export function toTscgenError(thrown: unknown): TscgenError {
  if (isTscgenError(thrown)) return thrown;
  const isError = thrown instanceof Error;
  return new TscgenError(
    'unexpected',
    isError ? thrown.message : String(thrown),
    {
      details: stackLines(thrown),
      hint: 'If this comes from no code of yours, it is a bug in tscgen: please report it.',
    },
  );
}

/** 2 for wrong usage or config, 1 for all else. */
export function exitStatusOf({ code }: TscgenError): number {
  return code === 'usage' || code.startsWith('config-') ? 2 : 1;
}

export function errorToJson(error: TscgenError): object {
  const { code, summary, location, details, hint } = error;
  return { code, message: summary, location, details, hint };
}

export function renderError(error: TscgenError, paint: Paint): string[] {
  const { code, summary, location, details, hint } = error;
  const [headline, ...rest] = summary.split('\n');
  const lines = (texts: readonly string[], indent: string): string[] =>
    texts.flatMap((text) => text.split(/\r?\n/)).map((l) => indent + paint(l));
  const rows = details.flatMap((text) => text.split(/\r?\n/));
  const styles = sideStyles(rows);
  return [
    `${paint('error', 'red')}  ${paint(headline!, 'bold')}  ${paint(`[${code}]`, 'dim')}`,
    ...lines(rest, '  '),
    ...(location ? renderPlace(location, paint) : []),
    ...rows.map(
      (row, at) => row && (location ? '    ' : '  ') + paint(row, styles[at]),
    ),
    ...ownFrames(error).map((frame) => `    ${paint(frame, 'dim')}`),
    ...lines(hint === undefined ? [] : [hint], '  '),
  ];
}

export function renderTypeError(error: TypeProblem, paint: Paint): string[] {
  const { code, message, file, line, column } = error;
  const source = describeSource(error);
  const asError = new TscgenError(code, message, {
    location: file === undefined ? undefined : { file, line, column },
    details: source ? [source] : [],
  });
  return [...renderError(asError, paint), ''];
}

function renderPlace(
  location: NonNullable<TscgenError['location']>,
  paint: Paint,
): string[] {
  const file = displayPath(location.file);
  return [
    paint(formatLocation({ ...location, file }), 'cyan'),
    ...codeFrame(location, paint),
  ].map((line) => `  ${line}`);
}

/** The calls in the user's own code, when the location isn't the only one. */
function ownFrames({ cause }: TscgenError): string[] {
  const frames = userFramesOf(cause).map(
    (place) =>
      `at ${formatLocation({ ...place, file: displayPath(place.file) })}`,
  );
  return frames.length > 1 ? frames.slice(0, MAX_FRAMES) : [];
}

function stackLines(error: unknown): string[] {
  const stack = (error as Error | undefined)?.stack;
  if (typeof stack !== 'string') return [];
  return stack
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line.startsWith('at '));
}
