import type { Range } from './lines/regions';
import { betweenMarkers, markDifferences } from './markers';
import type { MergeConflict, MergeResult } from './result';
import { mapSides, type Sides } from './sides';

/** A conflict while the merge is under way. It may start and end in the middle of a line. */
export interface Dispute {
  readonly summary: string;
  readonly within?: string | undefined;
  /** Its offsets in each file. A side that lacks it has an empty range. */
  readonly ranges: Sides<Range>;
  /** What takes its place if the person's side is chosen, and if the generator's is. */
  readonly yours: string;
  readonly theirs: string;
}

/** Half of a surrogate pair, which no decoded file has before a digit. */
const STAND_IN = /\uD800(\d+);/g;

/** The conflicts of one merge. In the merged text, a short stand-in holds the place of each. */
export class Disputes {
  private readonly all: Dispute[] = [];

  constructor(private readonly texts: Sides<string>) {}

  readonly mark = (dispute: Dispute): string =>
    `\uD800${this.all.push(dispute) - 1};`;

  /** The text with every conflict settled for one side. */
  settle(text: string, side: 'yours' | 'theirs'): string {
    return text.replace(STAND_IN, (_, index: string) =>
      this.settle(this.all[Number(index)]![side], side),
    );
  }

  resultOf(text: string): MergeResult {
    const found = [...text.matchAll(STAND_IN)];
    if (found.length === 0) return { kind: 'merged', text };
    const lineAt = lineFinder(this.texts.edited);
    const conflicts = found.map(([, index]): MergeConflict => {
      const { summary, within, ranges } = this.all[Number(index)]!;
      return {
        summary,
        ...(within ? { within } : {}),
        line: lineAt(ranges.edited.start),
        ...mapSides(ranges, (range, side) => linesAt(this.texts[side], range)),
      };
    });
    const marked = text
      .split('\n')
      .flatMap((line) => (line.search(STAND_IN) < 0 ? line : this.widen(line)))
      .join('\n');
    return { kind: 'conflict', conflicts, marked };
  }

  /** Markers go around whole lines, so each side gets a copy of the rest of the line. */
  private widen(line: string): string[] {
    const [yours, theirs] = (['yours', 'theirs'] as const).map((side) => {
      const text = this.settle(line, side);
      return text.trim() === '' ? [] : text.split('\n');
    });
    return betweenMarkers(yours!, theirs!);
  }
}

/**
 * A conflict that is about the file as a whole. Its markers show each difference
 * between the person's file and `other`.
 */
export function wholeFileConflict(
  texts: Sides<string>,
  cause: { summary: string; offset?: number; within?: string },
  other = texts.generated,
): MergeResult {
  const { summary, offset, within } = cause;
  const { edited, generated } = texts;
  const conflict: MergeConflict = {
    summary,
    ...(within ? { within } : {}),
    line: lineFinder(edited)(offset ?? 0),
    base: '',
    edited:
      offset === undefined
        ? ''
        : linesAt(edited, { start: offset, end: offset + 1 }),
    generated: '',
  };
  const marked = markDifferences(edited, other === edited ? generated : other);
  return { kind: 'conflict', conflicts: [conflict], marked };
}

function linesAt(text: string, { start, end }: Range): string {
  if (start >= end) return '';
  const from = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
  const to = text.indexOf('\n', end - 1);
  return text.slice(from, to < 0 ? undefined : to);
}

/** The text ends with a line break, and an offset past it counts as the last line. */
function lineFinder(text: string): (offset: number) => number {
  const ends = [...text.matchAll(/\n/g)].map(({ index }) => index);
  return (offset) => {
    let low = 0;
    for (let high = ends.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (ends[middle]! < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}
