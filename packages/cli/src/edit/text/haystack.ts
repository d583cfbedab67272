import { groupBy } from '../../values/group-by';
import { linesOf } from './patch';

export type Line = string | null;

/** A file's lines between two nulls, with a way to find a run of them. */
export class Haystack {
  readonly lines: readonly Line[];
  private readonly loose: readonly Line[];
  private readonly places: Map<Line, number[]>;

  constructor(text: string) {
    this.lines = [null, ...linesOf(text), null];
    this.loose = this.lines.map(loosen);
    this.places = groupBy(this.loose.keys(), (index) => this.loose[index]);
  }

  hasAt(place: number, line: string): boolean {
    return this.loose[place] === loosen(line);
  }

  countOf(line: string): number {
    return this.places.get(loosen(line))?.length ?? 0;
  }

  /** Where these lines start, if they stand just once. */
  findOnly(lines: readonly Line[]): number | undefined {
    const sought = lines.map(loosen);
    const places = sought.map((line) => this.places.get(line) ?? []);
    const rarest = places.reduce(
      (best, each, index) =>
        each.length < places[best]!.length ? index : best,
      0,
    );
    let found: number | undefined;
    for (const place of places[rarest] ?? []) {
      const start = place - rarest;
      if (!sought.every((line, at) => this.loose[start + at] === line))
        continue;
      if (found !== undefined) return undefined;
      found = start;
    }
    return found;
  }
}

/** A line without what a formatter may change. */
function loosen(line: Line): Line {
  return line?.trim().replace(/[,;]$/, '').replaceAll('"', "'") ?? null;
}
