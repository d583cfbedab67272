import type { Sides } from '../sides';
import { blockNamer, indentOf, opensBlock } from './blocks';
import type { Region } from './regions';

const REPLACED =
  'You edited this item, and the generator put another in its place.';
const LOST_SUBJECT =
  'You wrote this comment, and the generator put something else below it.';

const COMMENT = /^\s*(?:#|\/\/|--\s|;|<!--|\{?\/\*)|(?:-->|\*\/\}?)\s*$/;

/** What a line is about: what it sets, or else its tag or call up to the end of the first string or argument. */
const SUBJECT =
  /^[^=:(<'"]+(?=[=:])|^[^'"]*(['"]).*?\1|^[^(]+\((?:[A-Za-z_$][\w$.]*)?/;

/**
 * The person's changes that would stay in place while their item does not: an edit
 * to the first line of a block, or a comment above something, that the generator replaced.
 */
export function findReplacements(
  lines: Sides<readonly string[]>,
  regions: readonly Region[],
): Map<Region, string> {
  const found = new Map<Region, string>();
  let namer: ReturnType<typeof blockNamer> | undefined;
  const nameOf = (own: readonly string[], at: number): string => {
    if (opensBlock(own, at)) return (namer ??= blockNamer(lines.base))(own, at);
    const line = own[at] ?? '';
    return (SUBJECT.exec(line)?.[0] ?? line).replace(/[\s'",;]/g, '');
  };
  const isReplaced = (from: number, to: number): boolean =>
    nameOf(lines.base, from) !== nameOf(lines.generated, to) ||
    isEmptied(lines, from, to);

  for (const region of regions) {
    const { changedBy, base, edited, generated } = region;
    if (changedBy !== 'edited') continue;
    for (let at = base.start; at < base.end; at++) {
      const to = at - base.start + generated.start;
      if (opensBlock(lines.base, at) && isReplaced(at, to))
        found.set(region, REPLACED);
    }
    const endsInComment =
      edited.end > edited.start && COMMENT.test(lines.edited[edited.end - 1]!);
    const below = lines.base[base.end] ?? '';
    if (
      endsInComment &&
      /\w/.test(below) &&
      !COMMENT.test(below) &&
      isReplaced(base.end, generated.end)
    )
      found.set(region, LOST_SUBJECT);
  }
  return found;
}

/** Whether an element with a bare tag, which only its content can identify, keeps none of that. */
function isEmptied(
  { base, generated }: Sides<readonly string[]>,
  from: number,
  to: number,
): boolean {
  if (!/^\s*<[\w.:-]+>\s*$/.test(base[from]!)) return false;
  const old = contentOf(base, from);
  const current = new Set(contentOf(generated, to));
  return old.length > 0 && !old.some((line) => current.has(line));
}

function contentOf(lines: readonly string[], from: number): string[] {
  const content: string[] = [];
  const indent = indentOf(lines[from] ?? '');
  for (let at = from + 1; at < lines.length; at++) {
    const line = lines[at]!.trim();
    if (line !== '' && indentOf(lines[at]!) <= indent) break;
    if (!/^(?:<\/?[\w.:-]+>|\W*)$/.test(line)) content.push(line);
  }
  return content;
}
