import { editFailed } from '../job';
import { HARD_BREAK, lineEnd } from '../lines';
import { append } from '../list/add-entries';
import { fitted, type Draft, type ListStyle } from '../list/draft';
import {
  insertBefore,
  replaceEntry,
  type OwnEntry,
} from '../list/place-entries';
import { removeEntries } from '../list/remove-entries';
import { applySplices, firstFrom, spanAt, type Splice } from '../splice';
import { groupBy } from '../../values/group-by';
import { addStatements, sectionOf, SECTIONS } from './add-statements';
import { containerOf, type Container } from './container';
import { locator, placeOf } from './groups';
import type { Habits } from './habits';
import type { GroupPlan, Step } from './reconcile';
import { reparse, type Source } from './source';

export type Drafts = ReadonlyMap<Step, Draft>;

/** The splices that replace and remove entries. */
export function revise(
  plan: GroupPlan,
  drafts: Drafts,
  habits: Habits,
): Splice[] {
  const { list } = plan.group.container;
  const replaced = plan.steps.flatMap((step) =>
    step.action === 'write' && step.entry
      ? replaceEntry(list, step.entry, fitted(list, drafts.get(step)!), habits)
      : [],
  );
  const restored = plan.removals.flatMap((removal) => {
    const body = removal.unit.record.was?.replaceAll('\n', HARD_BREAK);
    return body ? replaceEntry(list, removal, { body }, habits) : [];
  });
  // An entry that is written anew brings its own guarding semicolon.
  const written = [...replaced, ...restored].sort((a, b) => a.start - b.start);
  const removed = removeEntries(list, cutsOf(plan), plan.blank).filter(
    ({ start, text }) => text !== ';' || !spanAt(written, start),
  );
  return [...written, ...removed];
}

function cutsOf({ removals }: GroupPlan): OwnEntry[] {
  return removals.filter(({ unit }) => !unit.record.was);
}

/** Adds the new entries to a file that has been revised. */
export function extend(
  revised: Source,
  plans: readonly GroupPlan[],
  drafts: Drafts,
  habits: Habits,
): Source {
  const locate = locator(revised);
  const atEnd: Draft[] = [];
  const splices = plans.flatMap((plan) => {
    const found = locate(plan.group.address);
    const isNeeded = plan.steps.some(({ action }) => action === 'write');
    if (found instanceof Error) {
      if (isNeeded) throw found;
      return [];
    }
    const container = containerOf(revised, found[0]);
    checkCount(revised, plan, container);
    const { list, kind } = container;
    const style = styleFor(container, habits);
    return [...additionsOf(plan)].flatMap(([next, steps]) => {
      const row = steps.map((step) => fitted(list, drafts.get(step)!));
      if (next) return [insertBefore(list, next, row, style)];
      if (kind !== 'module') return append(list, row, style);
      for (const draft of row) atEnd.push(draft);
      return [];
    });
  });

  // The sections of a short module can end at one place, so each gets a turn.
  let source = reparse(revised, applySplices(revised.text, splices));
  const sections = groupBy(atEnd, sectionOf);
  for (const section of SECTIONS.filter((each) => sections.has(each))) {
    const { list } = containerOf(source, source.program);
    const added = addStatements(list, sections.get(section)!, habits);
    source = reparse(source, applySplices(source.text, added));
  }
  return source;
}

/**
 * The steps that add, by the entry that they go before, or `null` for the end.
 * That is the next entry of ours, so the templates' order holds across runs.
 */
function additionsOf(plan: GroupPlan): Map<OwnEntry | null, Step[]> {
  const gone = cutsOf(plan)
    .map(({ index }) => ({ start: index, end: index }))
    .sort((a, b) => a.start - b.start);
  const nextIn = new Map<string, OwnEntry>();
  const before = new Map<Step, OwnEntry | null>();
  for (const step of plan.steps.toReversed()) {
    const { action, entry, unit, record } = step;
    const section = sectionOf(unit.entry);
    if (entry && record.was === undefined) {
      nextIn.set(section, {
        index: entry.index - firstFrom(gone, entry.index),
        comments: action === 'write' ? unit.comments : entry.comments,
      });
    } else if (!entry && action === 'write') {
      before.set(step, nextIn.get(section) ?? null);
    }
  }
  return groupBy(plan.steps, (step) => before.get(step));
}

/** In `@Module({ imports: [] })` the list is filled within its line. */
function styleFor({ kind, list }: Container, habits: Habits): ListStyle {
  const { text } = list.source;
  if (list.entries.length > 0 || (kind !== 'array' && kind !== 'object')) {
    return habits;
  }
  const rest = text.slice(list.end + 1, lineEnd(text, list.end));
  if (!rest.includes('}')) return habits;
  return { ...habits, inlinePadding: kind === 'array' ? '' : ' ' };
}

/** Code with no semicolons can run together and still parse. */
function checkCount(source: Source, plan: GroupPlan, now: Container): void {
  const { container, address } = plan.group;
  if (now.nodes.length === container.nodes.length - cutsOf(plan).length) return;
  const summary = `Editing ${placeOf(address)} would change the code around the edit.`;
  throw editFailed(source.file, summary, {
    at: { text: container.list.source.text, offset: container.list.start },
    hint: 'Make this change by hand, and run again.',
  });
}
