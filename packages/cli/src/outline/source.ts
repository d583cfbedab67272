import { parseModule } from './parse';
import { childrenOf, type Span, type SyntaxNode } from './syntax';

/** A parsed TypeScript or JavaScript file. */
export interface Source {
  readonly text: string;
  readonly body: readonly SyntaxNode[];
  readonly comments: readonly Span[];
  /** The first syntax error. */
  readonly fault: SourceFault | undefined;
}

export interface SourceFault {
  readonly message: string;
  readonly offset: number;
}

export function isCodePath(path: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(path);
}

/** With `checksScopes`, a fault may also be one that takes scopes to find, such as a name declared twice. */
export function readSource(
  path: string,
  text: string,
  checksScopes = false,
): Source {
  const parsed = parseModule(path, text, { showSemanticErrors: checksScopes });
  const [fault] = faultsIn(parsed);
  const program = fault ? undefined : (parsed.program as unknown as SyntaxNode);
  const hashbang = program?.hashbang as Span | null | undefined;
  const comments: Span[] = parsed.comments;
  return {
    text,
    body: childrenOf(program, 'body'),
    comments:
      hashbang && comments[0]?.start !== 0 ? [hashbang, ...comments] : comments,
    fault,
  };
}

/** Every syntax error, with those that take scopes to find. */
export function scopeFaults(path: string, text: string): SourceFault[] {
  return faultsIn(parseModule(path, text, { showSemanticErrors: true }));
}

function faultsIn({ errors }: ReturnType<typeof parseModule>): SourceFault[] {
  return errors.map(({ message, labels }) => ({
    message,
    offset: labels[0]?.start ?? 0,
  }));
}

/** The offset of the first character from `offset` on that is neither white space nor a comment. */
export function skipTrivia(text: string, offset: number): number {
  TRIVIA.lastIndex = offset;
  let end = offset;
  while (TRIVIA.test(text)) end = TRIVIA.lastIndex;
  return end;
}

const TRIVIA = /\s+|\/\/.*|\/\*[^]*?\*\//y;

/** A span that knows its file. */
export interface Excerpt extends Span {
  readonly source: Source;
}

export function excerpt(source: Source, start: number, end: number): Excerpt {
  return { source, start, end };
}

export function textOf({ source, start, end }: Excerpt): string {
  return source.text.slice(start, end);
}
