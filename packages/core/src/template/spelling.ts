import { isTemplate } from './brand';

/** For an error's hint: the call that makes a template of a bare value. */
export function wrappedSpelling(value: unknown): string {
  if (typeof value === 'function') return 'defineFile(() => …)';
  return holdsTemplate(value, new Set()) ? 'defineDir({ … })' : 'defineFile(…)';
}

function holdsTemplate(value: unknown, seen: Set<unknown>): boolean {
  if (isTemplate(value) || value instanceof Promise) return true;
  if (typeof value !== 'object' || value === null) return false;
  if (ArrayBuffer.isView(value) || seen.has(value)) return false;
  seen.add(value);
  return Object.values(value).some((inner) => holdsTemplate(inner, seen));
}
