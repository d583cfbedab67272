import { groupBy } from '../../values/group-by';
import type { Identity, Present, Recorded, Sides, Wanted } from './identity';
import { Resemblance } from './resemblance';

/** Answers which entry of a container, and which record, belongs to which wanted unit. */
export class Matcher {
  private readonly present: Map<string, Present[]>;
  private readonly recorded: Map<string, Recorded[]>;
  private readonly wantedBySubject: Map<string, Wanted[]>;
  /** Records of code that is no longer wanted, until a new version takes their place. */
  private readonly stale: Set<Recorded>;
  private readonly staleBySubject: Map<string, Recorded[]>;
  /** The entries that no edit accounts for, which are the person's. */
  private readonly theirs: Set<Present>;
  private readonly theirsByName: Map<string, { entry: Present }[]>;
  private readonly theirsBySubject: Map<string, Present[]>;
  private readonly exports: Set<string>;
  private readonly resemblance: Resemblance;
  private readonly replaced = new Set<Present>();

  constructor(sides: Sides) {
    const { present, wanted, recorded } = sides;
    const prints = new Set(wanted.map(({ print }) => print));
    this.present = groupBy(present, ({ print }) => print);
    this.recorded = groupBy(recorded, ({ print }) => print);
    this.wantedBySubject = groupBy(wanted, ({ subject }) => subject);
    this.stale = new Set(recorded.filter(({ print }) => !prints.has(print)));
    this.staleBySubject = groupBy(this.stale, ({ subject }) => subject);
    this.theirs = new Set(
      present.filter((each) => !prints.has(each.print) && !this.isIntact(each)),
    );
    const claims = [...this.theirs].flatMap((entry) =>
      entry.names.map((name) => ({ name, entry })),
    );
    this.theirsByName = groupBy(claims, ({ name }) => name);
    this.theirsBySubject = groupBy(this.theirs, ({ subject }) => subject);
    this.exports = new Set([...this.theirs].flatMap((each) => each.exports));
    this.resemblance = new Resemblance(this.theirs, sides);
  }

  /** The entry with this code. Of several we take the last, as that is where we add. */
  find({ print }: Identity): Present | undefined {
    const all = (this.present.get(print) ?? []).filter(
      (each) => !this.replaced.has(each),
    );
    return all.findLast((each) => this.isIntact(each)) ?? all.at(-1);
  }

  /** Whether we added this entry, and it holds no comment that we did not write. */
  isIntact({ print, comments }: Present): boolean {
    return (this.recorded.get(print) ?? []).some((record) =>
      comments.every((words) => record.comments.includes(words)),
    );
  }

  /** The record of this unit, or else of an earlier version of it. */
  takeRecordOf(unit: Wanted): Recorded | undefined {
    const same = this.recorded.get(unit.print);
    const exact = same?.find(
      ({ comments }) => `${comments}` === `${unit.comments}`,
    );
    if (same && this.find(unit)) return exact ?? same[0];
    if (
      this.find(unit) &&
      this.earlierVersions(unit).some((each) => this.find(each))
    ) {
      return undefined;
    }
    const earlier = this.earlierVersions(unit);
    const old =
      earlier.find((each) => this.find(each)) ??
      same?.[0] ??
      earlier[0] ??
      this.changedForerunnerOf(unit);
    for (const each of this.recorded.get(old?.print ?? '') ?? []) {
      this.stale.delete(each);
    }
    return old;
  }

  private earlierVersions({ subject = '', names }: Wanted): Recorded[] {
    const isShared = (this.wantedBySubject.get(subject)?.length ?? 0) > 1;
    if (isShared && names.length === 0) return [];
    const all = this.staleBySubject.get(subject) ?? [];
    return all.filter((each) => this.stale.has(each));
  }

  /** The record of an earlier version with no subject, which the person has changed. */
  private changedForerunnerOf(unit: Wanted): Recorded | undefined {
    if (unit.subject !== undefined || this.find(unit)) return undefined;
    return this.resemblance
      .forerunnersOf(unit)
      .find(
        (each) =>
          this.stale.has(each) &&
          !this.find(each) &&
          this.changedVersionOf(each),
      );
  }

  unwanted(): Recorded[] {
    return [...this.stale];
  }

  /** Whether another version has its own record, as after a merge of two branches. */
  isSuperseded({ subject = '' }: Recorded): boolean {
    const versions = this.staleBySubject.get(subject) ?? [];
    if (versions.length === 2 && versions.some((each) => this.find(each)))
      return true;
    const [successor, ...others] = this.wantedBySubject.get(subject) ?? [];
    return (
      !!successor && others.length === 0 && this.recorded.has(successor.print)
    );
  }

  /** The person's entries that declare one of the same names. */
  rivalsOf({ names }: Identity): Present[] {
    const claims = names.flatMap((name) => this.theirsByName.get(name) ?? []);
    const entries = new Set(claims.map(({ entry }) => entry));
    return [...entries].filter((entry) => this.theirs.has(entry));
  }

  /** The person's items or calls that are about the same thing. */
  versionsOf(unit: Wanted): Present[] {
    return this.resemblance.versionsOf(unit);
  }

  /** What a person made of an entry of ours, if just one entry can be that. */
  changedVersionOf(unit: Recorded): Present | undefined {
    const { subject = '', names } = unit;
    if (names.length === 0) return this.resemblance.changedVersionOf(unit);
    const [only, ...others] = this.theirsBySubject.get(subject) ?? [];
    if (!only || others.length > 0) return undefined;
    const declaresMore = only.names.length > names.length;
    return this.theirs.has(only) && !declaresMore ? only : undefined;
  }

  hasLookalike(unit: Wanted): boolean {
    return this.resemblance.hasLookalike(unit);
  }

  isExportedAlready({ exports }: Wanted): boolean {
    return (
      exports.length > 0 && exports.every((each) => this.exports.has(each))
    );
  }

  /** Notes that `--force` replaces this entry. */
  take(entry: Present): void {
    this.theirs.delete(entry);
    this.replaced.add(entry);
  }
}
