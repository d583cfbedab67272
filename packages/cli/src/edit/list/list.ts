import {
  countBreaks,
  endsLine,
  skipSpaceBack,
  startsLine,
  toLf,
} from '../lines';
import type { Span } from '../splice';
import {
  commentAfter,
  commentBefore,
  skipTrailingComments,
  skipTrivia,
  wordsOf,
  type Commented,
} from './comments';

/**
 * What parts the entries. `commas` is for arrays, objects and enums. The members
 * of a type have `signatures`: a comma, a semicolon or just a line break. Class
 * members and `statements` end by themselves.
 */
export type Punctuation = 'commas' | 'signatures' | 'statements';

/** Its span leaves out its separator, but takes in a statement's semicolon. */
export interface ListEntry extends Span {
  /** The offset of the separator that follows. A hole in an array has only this. */
  readonly separator?: number | undefined;
  /** A statement that leaves its semicolon out. */
  readonly isOpen?: boolean;
  /** Statements of one family, such as imports, have no blank line between them. */
  readonly family?: string | undefined;
}

/** Entries in a row. The span is what is between the brackets, or a whole module. */
export interface List extends Span {
  readonly source: Commented;
  readonly punctuation: Punctuation;
  readonly entries: readonly ListEntry[];
}

/** A list with commas, from its span with the brackets. `null` is a hole. */
export function commaList(
  source: Commented,
  brackets: Span,
  spans: readonly (Span | null)[],
): List {
  let at = brackets.start + 1;
  const entries = spans.map((span) => {
    const next = skipTrivia(source, span?.end ?? at);
    at = next + 1;
    return {
      start: span?.start ?? next,
      end: span?.end ?? next,
      separator: source.text[next] === ',' ? next : undefined,
    };
  });
  const inside = { start: brackets.start + 1, end: brackets.end - 1 };
  return { source, punctuation: 'commas', entries, ...inside };
}

export function hasBrackets(list: List): boolean {
  return list.start > 0;
}

/** The white space in an empty list, which adding to it replaces. */
export function blankOf(list: List): string | undefined {
  if (!hasBrackets(list) || list.entries.length > 0) return undefined;
  const inside = list.source.text.slice(list.start, list.end);
  return inside.trim() === '' ? toLf(inside) : undefined;
}

export function endWithSeparator(entry: ListEntry): number {
  return entry.separator === undefined ? entry.end : entry.separator + 1;
}

/** Whether code would be read as part of a statement before it that has no semicolon. */
export function continuesStatement(code: string): boolean {
  return /^([([`+*<-]|\/[^/*])/.test(code);
}

/**
 * Whether a line break follows the last entry. If not, we write no trailing
 * comments: any entry may come to be the last, and would push the bracket down.
 */
export function takesTrailingComments(list: List): boolean {
  if (!hasBrackets(list) || blankOf(list) !== undefined) return true;
  const { source, entries } = list;
  const last = entries.at(-1);
  const end = last
    ? endWithSeparator(last)
    : skipSpaceBack(source.text, list.end);
  return endsLine(source.text, skipTrailingComments(source, end));
}

/** An entry with its separator, and with those comments around it that we wrote. */
export function extentOf(
  list: List,
  entry: ListEntry,
  ownComments: readonly string[],
): Span {
  const { source, punctuation } = list;
  const { text } = source;
  const unmet = [...ownComments];
  const isOwn = (comment: Span): boolean => {
    const index = unmet.indexOf(wordsOf(source, comment));
    if (index !== -1) unmet.splice(index, 1);
    return index !== -1;
  };
  let { start } = entry;
  let end = endWithSeparator(entry);
  const takeTrailing = (): void => {
    for (let next; (next = commentAfter(source, end)); end = next.end) {
      if (countBreaks(text, end, next.start) > 0 || !isOwn(next)) break;
    }
  };

  const isGuarded = text[start - 1] === ';' && startsLine(text, start - 1);
  if (punctuation === 'statements' && isGuarded) start--;
  // A neighbour may have the same comment, so look first where ours was put.
  if (takesTrailingComments(list)) takeTrailing();
  for (let next; (next = commentBefore(source, start)); start = next.start) {
    if (!isOwn(next)) break;
  }
  takeTrailing();
  return { start, end };
}
