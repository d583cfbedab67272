import { TscgenError } from '@tscgen/builders';
import type { Binding } from './bindings';
import { dependencyOrder } from './dependency-order';
import type { Module, ScannedStatement } from './module';
import { addToSet } from './multimap';

export const DEFER_HINT =
  'Put one of the references inside an arrow function, so that it is read later, or let deferInCycle() do that where it is needed.';

const isHoisted = ({ hoisted }: { hoisted: boolean }): boolean => hoisted;

/** The registered order, except that a value follows the values that it reads while loading. */
export function orderStatements(
  module: Module,
  units: readonly ScannedStatement[],
  bindings: readonly Binding[],
): readonly ScannedStatement[] {
  if (units.every(({ scan }) => scan.declares.every(isHoisted))) return units;
  const needs = new Map<ScannedStatement, Set<ScannedStatement>>();
  // Those that make one name follow each other, so the last stands for them all.
  const lastMakers = new Map<string, ScannedStatement>();
  for (const unit of units) {
    for (const { name, value, hoisted } of unit.scan.declares) {
      if (!value || hoisted) continue;
      const earlier = lastMakers.get(name);
      // A namespace must stay behind the class that it adds to.
      if (earlier && earlier !== unit) addToSet(needs, unit, earlier);
      lastMakers.set(name, unit);
    }
  }

  const read = (unit: ScannedStatement, name: string): void => {
    const maker = lastMakers.get(name);
    if (!maker) return;
    // An enum, a class or a namespace may read its own earlier members.
    const isOwn = unit.scan.declares.some(
      (own) => own.name === name && !own.hoisted,
    );
    if (!isOwn || unit.statement.kind === 'variable')
      addToSet(needs, unit, maker);
  };
  for (const { home, name, readers = [] } of bindings) {
    if (home === module) for (const unit of readers) read(unit, name);
  }
  for (const unit of units) {
    for (const { name, place, eager } of unit.scan.free) {
      if (eager && place !== 'type') read(unit, name);
    }
  }

  const { order, cycle } = dependencyOrder(units, needs);
  if (!cycle) return order;
  throw new TscgenError(
    'load-cycle',
    'Values read each other in a circle while their file loads.',
    {
      details: [
        cycle.map(({ scan }) => scan.declares[0]?.name).join(' reads '),
      ],
      hint: DEFER_HINT,
    },
  );
}
