import { identityOf, type Identity } from './identity';
import { excerpt, skipTrivia, type Excerpt, type Source } from './source';
import {
  childrenOf,
  firstFrom,
  withoutExport,
  type Span,
  type SyntaxNode,
} from './syntax';

/** What stands between items: a comma, an interface's `;` or `,`, each item's own `;`, or only space. */
export type Punctuation = 'comma' | 'either' | 'own' | 'none';

/** A declaration, member or other item, with its comments. Its span runs from `lead` to `trail`. */
export interface Item extends Excerpt, Identity {
  readonly node: SyntaxNode;
  readonly index: number;
  /** The white space before it. */
  readonly gap: string;
  /** The comments above it, and the white space after them. */
  readonly lead: Excerpt;
  readonly code: Excerpt;
  readonly separator: string;
  /** The comments after it on its last line, and the white space before them. */
  readonly trail: Excerpt;
}

/** The inside of a pair of brackets, or a whole file. Every character belongs to one field. */
export interface ItemList {
  readonly punctuation: Punctuation;
  readonly items: readonly Item[];
  /** The comments after the last item, and the white space before them. */
  readonly rest: Excerpt;
  readonly closingGap: string;
}

const TRAIL =
  /(?:[ \t]*(?:\/\/.*|\/\*(?:(?!\*\/).)*\*\/))+(?=[ \t]*(?:\n|[)\]}]))/y;

export function listItems(
  within: Excerpt,
  nodes: readonly SyntaxNode[],
  punctuation: Punctuation,
): ItemList {
  const { source } = within;
  const { text } = source;
  let at = within.start;
  const items = nodes
    .filter(({ type }) => type !== 'EmptyStatement')
    .map((node, index): Item => {
      const code = spanOf(node, source, punctuation);
      const gap = /^\s*/.exec(text.slice(at, code.start))![0];
      const start = at + gap.length;
      const next = skipTrivia(text, code.end);
      const separators = { comma: ',', either: ',;', own: '', none: '' };
      const separator =
        [...separators[punctuation]].find((sign) => sign === text[next]) ?? '';
      const codeEnd = separator ? next : code.end;
      const trailStart = codeEnd + separator.length;
      TRAIL.lastIndex = trailStart;
      at = TRAIL.test(text)
        ? Math.min(TRAIL.lastIndex, within.end)
        : trailStart;
      const { key, noun, name, claims, isSignature } = identityOf(node, source);
      return {
        key,
        noun,
        name,
        claims,
        isSignature,
        source,
        start,
        end: at,
        node,
        index,
        gap,
        lead: excerpt(source, start, code.start),
        code: excerpt(source, code.start, codeEnd),
        separator,
        trail: excerpt(source, trailStart, at),
      };
    });
  const restEnd = at + text.slice(at, within.end).trimEnd().length;
  const rest = excerpt(source, at, restEnd);
  return {
    punctuation,
    items,
    rest,
    closingGap: text.slice(restEnd, within.end),
  };
}

/** Where a node starts with its decorators, which the tree may leave outside it. */
export function startOf(node: SyntaxNode): number {
  const [first] = childrenOf(withoutExport(node), 'decorators');
  return Math.min(node.start, first?.start ?? node.start);
}

function spanOf(
  node: SyntaxNode,
  source: Source,
  punctuation: Punctuation,
): Span {
  const { text } = source;
  const start = startOf(node);
  const last = node.end - 1;
  if (punctuation === 'either' && ',;'.includes(text[last]!)) {
    return { start, end: last };
  }
  // In code without semicolons, the one in `;[a, b].forEach(f)` belongs with what follows it.
  if (
    punctuation === 'own' &&
    text[last] === ';' &&
    /\S/.test(text[node.end] ?? '')
  ) {
    const end = endBefore(source, last);
    if (text.slice(end, last).includes('\n')) return { start, end };
  }
  return { start, end: node.end };
}

/** The end of the last code before an offset. */
function endBefore({ text, comments }: Source, offset: number): number {
  let end = offset;
  for (let index = firstFrom(comments, offset) - 1; ; index--) {
    const comment = comments[index];
    while (end !== comment?.end && /\s/.test(text[end - 1]!)) end--;
    if (end !== comment?.end) return end;
    end = comment.start;
  }
}
