import fc from 'fast-check';
import * as t from '../../../src';
import { named, of, rarely, some, tuple } from './combinators';

/** Patterns up to three levels deep. `fallback` supplies their defaults. */
export function patterns(name, key, fallback) {
  const around = (target) =>
    fc.oneof(
      fc.record({
        properties: named(key, tuple(fc.oneof(target, name), fallback), 4),
        rest: rarely(name),
      }),
      fc.record({
        items: some(fc.option(tuple(target, fallback), { freq: 4 })),
        rest: rarely(target),
      }),
    );
  const orName = (inner) => fc.oneof(name, name, inner);
  const plans = around(orName(around(orName(around(name)))));
  return of((plan) => build(plan, new Set()), plans);
}

/** Makes the pattern, with a number after each name that it already has. */
function build(plan, taken) {
  if (plan === undefined) return undefined;
  if (typeof plan === 'string') {
    const name = taken.has(plan) ? plan + taken.size : plan;
    taken.add(name);
    return name;
  }
  const rest = build(plan.rest, taken);
  if (plan.items) {
    return t.arrayPattern(
      plan.items.map((item) => item && build(item[0], taken)),
      { rest, defaults: plan.items.map((item) => item?.[1]) },
    );
  }
  const byKey = (pick) =>
    Object.fromEntries(plan.properties.map(([key, one]) => [key, pick(one)]));
  return t.objectPattern(
    byKey(([target]) => build(target, taken)),
    { rest, defaults: byKey(([, fallback]) => fallback) },
  );
}
