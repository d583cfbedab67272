import { parseModule } from '../../outline/parse';
import { editFailed, quoted } from '../job';
import { lineEnd, lineStart } from '../lines';
import type { Commented } from '../list/comments';
import type { SyntaxNode } from './tree';

/** A parsed module. */
export interface Source extends Commented {
  readonly file: string;
  readonly program: SyntaxNode;
}

export interface SyntaxFault {
  readonly message: string;
  readonly offset: number;
}

export function tryParse(file: string, text: string): Source | SyntaxFault {
  const result = parseModule(file, text);
  const [error] = result.errors;
  if (error) {
    const offset = Math.max(0, ...error.labels.map(({ start }) => start));
    return { message: error.message, offset };
  }
  const program = result.program as unknown as SyntaxNode;
  const hashbang = text.startsWith('#!') && result.comments[0]?.start !== 0;
  const comments = [
    ...(hashbang ? [{ start: 0, end: lineEnd(text, 0) }] : []),
    ...result.comments,
  ];
  return { file, text, program, comments };
}

/** Parses the file as the person left it. */
export function parseSource(file: string, text: string): Source {
  const parsed = tryParse(file, text);
  if ('program' in parsed) return parsed;
  throw unparsable(file, text, parsed);
}

/** Parses the file after a change of ours. */
export function reparse(source: Source, text: string): Source {
  if (text === source.text) return source;
  const parsed = tryParse(source.file, text);
  if ('program' in parsed) return parsed;
  throw brokenByEdit(source.file, text, parsed);
}

export function unparsable(
  file: string,
  text: string,
  { message, offset }: SyntaxFault,
): Error {
  return editFailed(file, "The file to edit doesn't parse.", {
    at: { text, offset },
    details: [message],
    hint: 'Fix the file, and run again.',
  });
}

export function brokenByEdit(
  file: string,
  text: string,
  { message, offset }: SyntaxFault,
): Error {
  const line = text.slice(lineStart(text, offset), lineEnd(text, offset));
  return editFailed(file, 'The file would not parse after its edits.', {
    details: [message, `The line would be ${quoted(line)}`],
    hint: 'Check that what the template adds fits its place in the file.',
  });
}
