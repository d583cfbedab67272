import { TscgenError } from '@tscgen/builders';
import type { Binding } from './bindings';
import { dependencyOrder } from './dependency-order';
import type { Module, ScannedStatement } from './module';
import { addToSet } from './multimap';

export const DEFER_HINT =
  'Put one of the references inside an arrow function, so that it is read later.';

const isHoisted = ({ hoisted }: { hoisted: boolean }): boolean => hoisted;

/** The registered order, except that a value follows the values that it reads while loading. */
export function orderStatements(
  module: Module,
  units: readonly ScannedStatement[],
  bindings: readonly Binding[],
): readonly ScannedStatement[] {
  if (units.every(({ scan }) => scan.declares.every(isHoisted))) return units;
  const needs = new Map<ScannedStatement, Set<ScannedStatement>>();
  const makers = new Map<string, ScannedStatement[]>();
  for (const unit of units) {
    for (const { name, value, hoisted } of unit.scan.declares) {
      if (!value || hoisted) continue;
      const earlier = makers.get(name) ?? [];
      // A namespace must stay behind the class that it adds to.
      for (const other of earlier) addToSet(needs, unit, other);
      makers.set(name, [...earlier, unit]);
    }
  }

  const read = (unit: ScannedStatement, name: string): void => {
    const own = makers.get(name) ?? [];
    // An enum, a class or a namespace may read its own earlier members.
    if (own.includes(unit) && unit.statement.kind !== 'variable') return;
    for (const maker of own) addToSet(needs, unit, maker);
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
