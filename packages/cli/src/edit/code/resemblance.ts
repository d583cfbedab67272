import { groupBy } from '../../values/group-by';
import type { Identity, Present, Recorded, Sides, Wanted } from './identity';
import { isSameThing } from './likeness';

type Index<T> = (key: string) => T[];

function indexBy<T>(
  all: Iterable<T>,
  keysOf: (each: T) => readonly string[],
): Index<T> {
  const pairs = [...all].flatMap((each) =>
    [...new Set(keysOf(each))].map((key) => ({ key, each })),
  );
  const groups = groupBy(pairs, ({ key }) => key);
  return (key) => (groups.get(key) ?? []).map(({ each }) => each);
}

/** Finds the person's items and calls that resemble ours, which have no names to go by. */
export class Resemblance {
  private readonly theirsByMark: Index<Present>;
  private readonly theirsByClue: Index<Present>;
  private readonly wantedByClue: Index<Wanted>;
  private readonly recordedByClue: Index<Recorded>;
  private readonly imported: ReadonlySet<string>;

  /** The caller takes an entry out of `theirs` once it is replaced. */
  constructor(
    private readonly theirs: ReadonlySet<Present>,
    { wanted, recorded, imported }: Sides,
  ) {
    this.imported = imported;
    const cluesOf = (each: Identity): string[] => [
      ...each.likeness.clues,
      ...this.importsOf(each),
    ];
    this.theirsByMark = indexBy(theirs, ({ likeness }) =>
      likeness.layers.flatMap(({ marks }) => marks),
    );
    this.theirsByClue = indexBy(theirs, cluesOf);
    this.wantedByClue = indexBy(wanted, cluesOf);
    this.recordedByClue = indexBy(recorded, cluesOf);
  }

  /** The person's own versions of the same thing. */
  versionsOf({ likeness }: Identity): Present[] {
    const marks = likeness.layers[0]?.marks ?? [];
    return [...new Set(marks.flatMap(this.theirsByMark))].filter(
      (each) => this.theirs.has(each) && isSameThing(likeness, each.likeness),
    );
  }

  /** Whether an entry of the person's could later be taken for a changed version of this one. */
  hasLookalike({ likeness }: Identity): boolean {
    return likeness.clues.some((clue) => this.theirsWith(clue).length > 0);
  }

  changedVersionOf(unit: Recorded): Present | undefined {
    const { likeness, record } = unit;
    const clues = record.lookalike ? [] : likeness.clues;
    for (const clue of [...clues, ...this.soleImportsOf(unit)]) {
      const all = this.theirsWith(clue);
      const isShared = this.recordedByClue(clue).length > 1;
      const [only, ...others] =
        all.length > 1 || isShared
          ? all.filter((each) => isSameThing(likeness, each.likeness))
          : all;
      if (only && others.length === 0) return only;
    }
    return undefined;
  }

  /** The records that have a clue in common with this unit and no other. */
  forerunnersOf(unit: Wanted): Recorded[] {
    return [...unit.likeness.clues, ...this.importsOf(unit)]
      .filter((clue) => this.wantedByClue(clue).length === 1)
      .map(this.recordedByClue)
      .flatMap((records) => (records.length === 1 ? records : []));
  }

  private theirsWith(clue: string): Present[] {
    return this.theirsByClue(clue).filter((each) => this.theirs.has(each));
  }

  private importsOf({ likeness }: Identity): string[] {
    return likeness.variables.filter((each) => this.imported.has(each));
  }

  private soleImportsOf(unit: Recorded): string[] {
    return this.importsOf(unit).filter(
      (origin) => this.recordedByClue(origin).length === 1,
    );
  }
}
