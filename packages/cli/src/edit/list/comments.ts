import { countBreaks, skipSpace, skipSpaceBack } from '../lines';
import { firstFrom, spanAt, type Span } from '../splice';

/** A text with its comments, which are in order. */
export interface Commented {
  readonly text: string;
  readonly comments: readonly Span[];
}

export function commentsWithin({ comments }: Commented, span: Span): Span[] {
  return comments.slice(
    firstFrom(comments, span.start),
    firstFrom(comments, span.end),
  );
}

/** The comment that follows `at`, with only white space between. */
export function commentAfter(source: Commented, at: number): Span | undefined {
  return spanAt(source.comments, skipSpace(source.text, at));
}

export function commentBefore(source: Commented, at: number): Span | undefined {
  return spanAt(source.comments, skipSpaceBack(source.text, at) - 1);
}

export function isLineComment({ text }: Commented, comment: Span): boolean {
  return !text.startsWith('/*', comment.start);
}

/** A comment's words, which stay the same when a formatter wraps or indents it. */
export function wordsOf({ text }: Commented, { start, end }: Span): string {
  return text
    .slice(start, end)
    .replace(/^\/[/*]+|\*\/$|^\s*\*/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
}

export function wordsWithin(source: Commented, span: Span): string[] {
  return commentsWithin(source, span).map((each) => wordsOf(source, each));
}

export function skipTrivia(source: Commented, at: number): number {
  for (let next; (next = commentAfter(source, at));) at = next.end;
  return skipSpace(source.text, at);
}

export function skipTriviaBack(source: Commented, at: number): number {
  for (let next; (next = commentBefore(source, at));) at = next.start;
  return skipSpaceBack(source.text, at);
}

/** The end of the comments that follow `at` on its line. */
export function skipTrailingComments(source: Commented, at: number): number {
  for (let next; (next = commentAfter(source, at)); at = next.end) {
    if (countBreaks(source.text, at, next.start) > 0) break;
  }
  return at;
}
