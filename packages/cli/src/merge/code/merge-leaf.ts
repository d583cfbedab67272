import { textOf, type Excerpt } from '../../outline/source';
import { meaningOf } from '../../outline/tokens';
import { mergeLines } from '../lines/merge-lines';
import { mapSides, type Sides } from '../sides';
import { markHere, type MergeContext } from './context';

export function meaningAt(excerpt: Excerpt): string {
  return meaningOf(excerpt.source, excerpt);
}

/** Whether two stretches of code differ in layout at most. */
export function saysTheSame(a: Excerpt, b: Excerpt): boolean {
  return textOf(a) === textOf(b) || meaningAt(a) === meaningAt(b);
}

/** The merged text, if at most one side changed a character. */
export function plainChoice(excerpts: Sides<Excerpt>): string | undefined {
  const { base, edited, generated } = mapSides(excerpts, textOf);
  if (edited === base) return generated;
  return generated === base || generated === edited ? edited : undefined;
}

/** Merges code that has no parts to pair, by lines. */
export function mergeLeaf(
  context: MergeContext,
  excerpts: Sides<Excerpt>,
  standalone = false,
): string {
  const choice = plainChoice(excerpts);
  if (choice !== undefined) return choice;
  const { base, edited, generated } = excerpts;
  if (saysTheSame(generated, base) || saysTheSame(generated, edited)) {
    return textOf(edited);
  }
  const isLayoutOnly = saysTheSame(edited, base);
  let isDisputed = false;
  const merged = mergeLines({
    lines: mapSides(excerpts, (excerpt) => textOf(excerpt).split('\n')),
    starts: mapSides(excerpts, ({ start }) => start),
    meaningOf: (side, range) => meaningOf(excerpts[side].source, range),
    kind: 'code',
    standalone,
    mark(dispute) {
      isDisputed = true;
      return markHere(context, dispute);
    },
  });
  // Lines that were wrapped in two ways may not fit together. Then only layout is at stake.
  const fits =
    !isDisputed && openParens(merged) === openParens(textOf(generated));
  return isLayoutOnly && !fits ? textOf(generated) : merged;
}

function openParens(text: string): number {
  return text.split('(').length - text.split(')').length;
}

/** Merges comments. If there were none and each side wrote some, both stay, unless both are docs. */
export function mergeComments(
  context: MergeContext,
  excerpts: Sides<Excerpt>,
): string {
  const choice = plainChoice(excerpts);
  if (choice !== undefined) return choice;
  const { base, edited, generated } = mapSides(excerpts, textOf);
  const isDoc = (text: string): boolean => text.includes('/**');
  const isShebang = (text: string): boolean => text.startsWith('#!');
  const bothStay =
    base === '' &&
    !saysTheSame(excerpts.edited, excerpts.generated) &&
    [isDoc, isShebang].every((is) => !is(edited) || !is(generated));
  if (!bothStay) return mergeLeaf(context, excerpts, true);
  // Both may have inherited a comment from code that they removed.
  const meanings = mapSides(excerpts, meaningAt);
  if (meanings.edited.includes(meanings.generated)) return edited;
  if (meanings.generated.includes(meanings.edited)) return generated;
  // A shebang must come first, and a doc comment last.
  const isFirst =
    isShebang(edited) || (isDoc(generated) && !isShebang(generated));
  return isFirst ? edited + generated : generated + edited;
}
