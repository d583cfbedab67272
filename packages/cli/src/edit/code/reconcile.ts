import type { CodeRecord } from '../../manifest/edit-record';
import { editFailed, quoted, type EditJob } from '../job';
import { warnAddedAgain, warnLeftBehind, warnOverruled } from '../job';
import { toLf } from '../lines';
import { blankOf } from '../list/list';
import type { OwnEntry } from '../list/place-entries';
import { groupBy } from '../../values/group-by';
import { changedHeadingOf } from './changed-heading';
import { placeOf, type Group } from './groups';
import type { Present, Recorded, Sides, Wanted } from './identity';
import { Matcher } from './matcher';
import { bareName } from './names';
import { codeOf, usesField } from './unit';

/** What becomes of a wanted unit that is ours. With no `entry` to go by, `write` adds it. */
export interface Step {
  readonly action: 'keep' | 'write' | 'leave';
  readonly unit: Wanted;
  readonly entry?: OwnEntry | undefined;
  readonly record: CodeRecord;
}

export interface Removal extends OwnEntry {
  readonly unit: Recorded;
}

export interface GroupPlan {
  readonly group: Group;
  readonly steps: readonly Step[];
  readonly removals: readonly Removal[];
  readonly blank: string | undefined;
}

/** Decides what to do in one container, from what is there, what is wanted and what we once added. */
export function reconcile(job: EditJob, group: Group, sides: Sides): GroupPlan {
  const matcher = new Matcher(sides);
  const blank =
    blankOf(group.container.list) ??
    sides.recorded.find(({ record }) => record.blank)?.record.blank;
  const steps = sides.wanted.flatMap((unit): Step[] => {
    const step = stepFor(job, group, matcher, unit);
    if (!step) return [];
    if (step.action === 'leave' || !blank) return [step];
    return [{ ...step, record: { ...step.record, blank } }];
  });

  const removals: Removal[] = [];
  for (const versions of groupBy(
    matcher.unwanted(),
    (each) => each.print,
  ).values()) {
    const unit = versions[0]!;
    const exact = matcher.find(unit);
    const found = exact ?? matcher.changedVersionOf(unit);
    const isIntact = exact !== undefined && matcher.isIntact(exact);
    if (found && (isIntact || job.force)) {
      job.discards ||= !isIntact;
      if (!exact) matcher.take(found);
      removals.push({ index: found.index, comments: unit.comments, unit });
    } else if (found || !matcher.isSuperseded(unit)) {
      warnLeftBehind(
        job,
        `${quoted(unit.record.code)} in ${placeOf(unit.record)}`,
      );
    }
  }
  return { group, steps, removals, blank };
}

function stepFor(
  job: EditJob,
  group: Group,
  matcher: Matcher,
  unit: Wanted,
): Step | undefined {
  const old = matcher.takeRecordOf(unit);
  const exact = matcher.find(unit);
  const subject = `${quoted(codeOf(unit))} in ${placeOf(unit.address)}`;
  // An entry that is replaced is no lookalike, so the record is made last.
  const record = (): CodeRecord => ({
    ...unit.address,
    code: codeOf(unit),
    ...usesField(unit.imports),
    ...(old?.record.was !== undefined && { was: old.record.was }),
    ...((old ? old.record.lookalike : matcher.hasLookalike(unit)) && {
      lookalike: true,
    }),
  });
  const own = ({ index }: Present): OwnEntry => ({
    index,
    comments: old?.comments ?? [],
  });
  const leave = (earlier: Recorded): Step => {
    warnOverruled(job, subject);
    return { action: 'leave', unit, record: earlier.record };
  };
  const rewrite = (present: Present, earlier: Recorded): Step => {
    let entry = own(present);
    const heading =
      unit.comments.length > 0
        ? changedHeadingOf(group.container.list, entry)
        : undefined;
    if (heading !== undefined) {
      if (!job.force) return leave(earlier);
      job.discards = true;
      entry = { ...entry, comments: [...entry.comments, heading] };
    }
    return { action: 'write', unit, entry, record: record() };
  };

  if (exact) {
    if (!old) return undefined;
    const entry = own(exact);
    if (old.comments.join('\n') === unit.comments.join('\n')) {
      return { action: 'keep', unit, entry, record: record() };
    }
    return matcher.isIntact(exact)
      ? rewrite(exact, old)
      : { action: 'keep', unit, entry, record: old.record };
  }
  if (!old && matcher.isExportedAlready(unit)) return undefined;

  const previous = old && matcher.find(old);
  const versions = old ? [] : matcher.versionsOf(unit);
  const rivals =
    unit.address.kind === 'item' ? versions : matcher.rivalsOf(unit);
  if (previous && matcher.isIntact(previous) && rivals.length === 0) {
    return rewrite(previous, old);
  }
  if (old && !job.force) return leave(old);
  const rival = rivals[0] ?? previous ?? (old && matcher.changedVersionOf(old));
  if (!rival) {
    if (old) warnAddedAgain(job, subject);
    if (versions[0]) {
      job.warnings.push(
        `${subject} was added, though the file has the hand-written ${quoted(textOf(group, versions[0]))}. If one of them is enough, drop the edit or remove yours.`,
      );
    }
    return { action: 'write', unit, record: record() };
  }

  const was = textOf(group, rival);
  if (!job.force) {
    job.conflicts.push(
      `${subject} clashes with the hand-written ${quoted(was)}.`,
    );
    return undefined;
  }
  const names = new Set(unit.names.map(bareName));
  if (
    rivals.length > 1 ||
    rival.names.some((name) => !names.has(bareName(name)))
  ) {
    const { source, entries } = group.container.list;
    throw editFailed(
      job.file,
      `${subject} clashes with more than it can replace.`,
      {
        at: { text: source.text, offset: entries[rival.index]!.start },
        details: [`The file has ${quoted(was)}`],
        hint: 'Remove or rename the hand-written one.',
      },
    );
  }
  job.discards = true;
  matcher.take(rival);
  if (old) return rewrite(rival, old);
  return {
    action: 'write',
    unit,
    entry: own(rival),
    record: { ...record(), was },
  };
}

function textOf({ container }: Group, { index }: Present): string {
  const { source, entries } = container.list;
  const { start, end } = entries[index]!;
  return toLf(source.text.slice(start, end));
}
