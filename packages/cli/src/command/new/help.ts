import type { Command } from 'cac';
import { type FlaggedQuestion, usageOf } from './answer-flags';

type Row = readonly [usage: string, description: string];

/** The help for one scaffold, laid out like that of the commands. */
export function helpFor(
  scaffold: string,
  questions: readonly FlaggedQuestion[],
  command: Command,
): string[] {
  const answers = questions.map((one): Row => [usageOf(one), describe(one)]);
  const options = command.options.map(({ rawName, description }): Row => [
    rawName,
    description,
  ]);
  const width = Math.max(
    ...[...answers, ...options].map(([usage]) => usage.length),
  );
  const section = (title: string, rows: readonly Row[]): string[] =>
    rows.length === 0
      ? []
      : [
          '',
          title,
          ...rows.map(([usage, text]) => `  ${usage.padEnd(width)}  ${text}`),
        ];
  return [
    'Usage:',
    `  $ tscgen new ${scaffold}${answers.length > 0 ? ' [answers]' : ''} [options]`,
    ...section('Answers:', answers),
    ...section('Options:', options),
  ];
}

function describe({
  message,
  default: fallback,
  when,
}: FlaggedQuestion): string {
  const shown =
    typeof fallback === 'function' ? 'computed' : JSON.stringify(fallback);
  const notes = [
    fallback !== undefined && `default: ${shown}`,
    when && 'not always asked',
  ].filter(Boolean);
  return notes.length > 0 ? `${message} (${notes.join('; ')})` : message;
}
