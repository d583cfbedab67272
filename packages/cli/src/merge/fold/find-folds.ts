import { isBalanced } from '../brackets';
import { align, UNMATCHED } from '../lines/align';
import type { Sides } from '../sides';

/** Whole statements or members, on lines that are the same in all three files. */
export interface Fold {
  /** The index of its first line in each file. */
  readonly starts: Sides<number>;
  readonly length: number;
  readonly text: string;
}

/** Fewer lines than this cost less to parse than to set aside. */
const LEAST_LINES = 3;

const STARTS_AN_ITEM =
  /^\s*(?!(?:else|catch|finally|default|while|extends|implements|as|satisfies)\b)(?:[\w$@#'"{]|\/[/*])/;
const ENDS_AN_ITEM = /^(?!\s*(?:@.*\)$|\/[/*]|\*)).*[;,()[\]{}\w'"`>]$/;
const IS_IMPORT = /^import\b/;

/** The stretches of a long file that no side touched. They are found by indentation, with no parser. */
export function findFolds(lines: Sides<readonly string[]>): Fold[] {
  const { base } = lines;
  const inEdited = align(base, lines.edited);
  const inGenerated = align(base, lines.generated);
  const goesOn = (places: Int32Array, at: number): boolean =>
    places[at - 1] !== UNMATCHED && places[at] === places[at - 1]! + 1;

  const folds: Fold[] = [];
  // Imports merge as one set, so all of them stay in view.
  let start = base.findLastIndex((line) => IS_IMPORT.test(line)) + 1;
  for (let end = start + 1; end <= base.length; end++) {
    if (goesOn(inEdited, end) && goesOn(inGenerated, end)) continue;
    const run = base.slice(start, end);
    for (const [from, to] of wholeItemsIn(run)) {
      const text = run.slice(from, to).join('\n');
      if (!isBalanced(text)) continue;
      const at = start + from;
      const starts = {
        base: at,
        edited: inEdited[at]!,
        generated: inGenerated[at]!,
      };
      folds.push({ starts, length: to - from, text });
    }
    start = end;
  }
  return folds;
}

/** The lines on either side of each stretch are in the run too, so every file agrees on where it starts and ends. */
function wholeItemsIn(run: readonly string[]): [from: number, to: number][] {
  const indents = run.map((line) => line.search(/\S/));
  const codeBefore = (at: number): number => {
    let previous = at - 1;
    while (indents[previous] === -1) previous--;
    return previous;
  };
  const followsAnItem = (at: number): boolean =>
    ENDS_AN_ITEM.test(run[codeBefore(at)] ?? '');
  const startsAnItem = (at: number): boolean =>
    STARTS_AN_ITEM.test(run[at]!) && followsAnItem(at);

  // A name may stand for later cases of a switch, as a statement of the case before.
  const isFirstCase = (at: number): boolean =>
    /^\s*case\b/.test(run[at]!) && run[codeBefore(at)]!.endsWith('{');

  const stretches: [number, number][] = [];
  for (let from = 1; from < run.length; from++) {
    if (!startsAnItem(from) || isFirstCase(from)) continue;
    const indent = indents[from]!;
    let next = from + 1;
    while (indents[next]! >= indent || indents[next] === -1) next++;
    const closes = /^\s*[)\]}]/.test(run[next] ?? '') && followsAnItem(next);
    if (!closes) {
      do next--;
      while (next > from && !(indents[next] === indent && startsAnItem(next)));
    }
    if (next === from) continue;
    const to = codeBefore(next) + 1;
    if (to - from >= LEAST_LINES) stretches.push([from, to]);
    from = next - 1;
  }
  return stretches;
}
