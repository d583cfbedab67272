import { groupBy } from '../../values/group-by';
import { sectionOf } from './add-statements';
import type { GroupPlan, Removal } from './reconcile';

/**
 * Lets a new entry take the place of an old one where neither has a subject to
 * go by, and both follow the same entry of ours.
 */
export function pairInPlace(plan: GroupPlan): GroupPlan {
  const staying = new Set(plan.steps.map(({ entry }) => entry?.index));
  const follows: number[] = [];
  let last = -1;
  plan.group.container.nodes.forEach((_, index) => {
    follows.push(last);
    if (staying.has(index)) last = index;
  });
  // Each queue is in reverse, so that its first entry is the one to pop.
  const vacancies = groupBy(
    plan.removals.toSorted((a, b) => b.index - a.index),
    ({ index, unit }) =>
      unit.subject === undefined && unit.record.was === undefined
        ? `${follows[index]} ${sectionOf(unit.entry)}`
        : undefined,
  );

  const filled = new Set<Removal>();
  last = -1;
  const steps = plan.steps.map((step) => {
    const { action, entry, unit } = step;
    last = entry?.index ?? last;
    if (action !== 'write' || entry || unit.subject !== undefined) return step;
    const vacancy = vacancies.get(`${last} ${sectionOf(unit.entry)}`)?.pop();
    if (!vacancy) return step;
    filled.add(vacancy);
    return { ...step, entry: vacancy };
  });
  const removals = plan.removals.filter((each) => !filled.has(each));
  return { ...plan, steps, removals };
}
