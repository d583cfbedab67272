import type { Place } from '../place.js';
import type { Schema } from '../schema.js';
import { readCount } from './limits.js';

/** What only a validator can tell. The older `dependencies` is folded in. */
export interface Checks {
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;
  contains?: Schema;
  minContains?: number;
  maxContains?: number;
  propertyNames?: Schema;
  unevaluatedItems?: Schema;
  /** For a key that is present, the keys that must be too. */
  dependentRequired: Map<string, string[]>;
  /** For a key that is present, what the whole object must fit. */
  dependentSchemas: Map<string, Schema>;
}

const SINGLE = [
  'not',
  'if',
  'then',
  'else',
  'contains',
  'propertyNames',
  'unevaluatedItems',
] as const;
const BY_KEY = ['dependentRequired', 'dependentSchemas', 'dependencies'];

export const CHECKS = new Set<string>([...SINGLE, ...BY_KEY]);

export function readChecks(
  schema: Place,
  read: (place: Place) => Schema,
): Checks {
  const checks: Checks = {
    dependentRequired: new Map(),
    dependentSchemas: new Map(),
  };
  for (const key of SINGLE) {
    if (schema.get(key).exists) checks[key] = read(schema.get(key));
  }
  for (const key of ['minContains', 'maxContains'] as const) {
    const count = readCount(schema.get(key));
    if (count !== undefined) checks[key] = count;
  }
  for (const place of BY_KEY.flatMap((key) => schema.get(key).fields())) {
    if (Array.isArray(place.value)) {
      checks.dependentRequired.set(place.key, place.value.map(String));
    } else {
      checks.dependentSchemas.set(place.key, read(place));
    }
  }
  return checks;
}

export function schemasIn(checks: Checks): Schema[] {
  const single = SINGLE.flatMap((key) => checks[key] ?? []);
  return [...single, ...checks.dependentSchemas.values()];
}
