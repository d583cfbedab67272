import { addToList } from './multimap';

/**
 * Keeps items in their order, except that each waits for those that it needs.
 * Where that can't be, it gives a cycle whose last item is its first.
 */
export function dependencyOrder<T>(
  items: readonly T[],
  needs: ReadonlyMap<T, ReadonlySet<T>>,
): { order: T[]; cycle: T[] | undefined } {
  const done = new Set<T>();
  const missing = new Map<T, number>();
  const waiters = new Map<T, T[]>();

  for (const item of items) {
    const unmet = [...(needs.get(item) ?? [])].filter(
      (need) => !done.has(need),
    );
    missing.set(item, unmet.length);
    for (const need of unmet) {
      addToList(waiters, need, item);
    }
    const ready = unmet.length === 0 ? [item] : [];
    for (const next of ready) {
      done.add(next);
      for (const waiter of waiters.get(next) ?? []) {
        const count = missing.get(waiter)! - 1;
        missing.set(waiter, count);
        if (count === 0) ready.push(waiter);
      }
    }
  }

  const path = new Set<T>();
  let stuck = items.find((item) => !done.has(item));
  while (stuck !== undefined && !path.has(stuck)) {
    path.add(stuck);
    stuck = [...needs.get(stuck)!].find((need) => !done.has(need));
  }
  const walked = [...path];
  return {
    order: [...done],
    cycle:
      stuck === undefined
        ? undefined
        : [...walked.slice(walked.indexOf(stuck)), stuck],
  };
}
