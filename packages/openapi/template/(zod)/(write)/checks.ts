import type * as t from '@tscgen/builders';
import { partsOf, propertyParts, type Schema } from '../../(read)/schema.js';
import { isHidden } from '../../(write)/schema-type.js';
import * as call from './calls.js';
import { chain, z } from './calls.js';
import { sharesKeys } from './collections.js';
import { patternOf } from './patterns.js';
import { zodSchema, type Site } from './zod-schema.js';

type Test = (schema: Schema) => t.Expression;

/** The keys that count as evaluated, if the value fits all of `when`. */
interface Evaluated {
  when: t.Expression[];
  keys: unknown[];
}

const ANY_KEY = /(?:)/u;

/** The checks for `not`, `if` and the other keywords that no type shows. */
export function keywordChecks(schema: Schema, site: Site): t.Expression[] {
  const { checks, unevaluatedProperties } = schema;
  if (!checks && !unevaluatedProperties) return [];
  const test: Test = (inner) =>
    zodSchema(inner, { ...site, around: [], isCheck: true });
  // What follows from a condition can't demand a key that the side leaves out.
  const around = partsOf(schema).concat(site.around);
  const demand: Test = (inner) =>
    zodSchema(inner, { ...site, around, isCheck: true });
  const isShown = (key: string): boolean =>
    !isHidden(propertyParts(around, key), site.side);
  const found: t.Expression[] = [];
  const addUnevaluated = (type: 'object' | 'array', rest: Schema): void => {
    const evaluated = evaluatedBy(schema, schema, type, [], test);
    found.push(call.unevaluated(type, test(rest), evaluated));
  };

  if (unevaluatedProperties && sharesKeys(schema)) {
    addUnevaluated('object', unevaluatedProperties);
  }
  if (!checks) return found;
  if (checks.unevaluatedItems) addUnevaluated('array', checks.unevaluatedItems);
  if (checks.not) found.push(call.not(test(checks.not)));
  if (checks.if && (checks.then || checks.else)) {
    const then = checks.then ? demand(checks.then) : call.unknown;
    const otherwise = checks.else ? [demand(checks.else)] : [];
    found.push(call.ifThen(test(checks.if), then, ...otherwise));
  }
  if (checks.contains) {
    const { minContains: min = 1, maxContains: max } = checks;
    const counts = max !== undefined ? [min, max] : min === 1 ? [] : [min];
    found.push(call.contains(test(checks.contains), ...counts));
  }
  if (checks.propertyNames) {
    found.push(call.propertyNames(test(checks.propertyNames)));
  }
  for (const [key, keys] of checks.dependentRequired) {
    found.push(call.dependent(key, keys.filter(isShown)));
  }
  for (const [key, inner] of checks.dependentSchemas) {
    found.push(call.dependent(key, demand(inner)));
  }
  return found;
}

/** What a schema and those that it applies in place have looked at. Items go by index. */
function evaluatedBy(
  schema: Schema,
  holder: Schema,
  type: 'object' | 'array',
  when: t.Expression[],
  test: Test,
): Evaluated[] {
  const parts = partsOf(schema);
  const keys = parts.flatMap((part) =>
    (type === 'object' ? keysOf : indexesOf)(part, part === holder),
  );
  const under = (inner: Schema | undefined, fit: t.Expression): Evaluated[] =>
    inner ? evaluatedBy(inner, holder, type, [...when, fit], test) : [];
  const branches = parts.flatMap(({ unions, checks }) => {
    const found = unions.flat().flatMap((one) => under(one, test(one)));
    if (checks?.if) {
      const fit = test(checks.if);
      const misfit = chain(call.unknown, 'check', call.not(fit));
      found.push(...under(checks.if, fit), ...under(checks.then, fit));
      found.push(...under(checks.else, misfit));
    }
    for (const [key, inner] of checks?.dependentSchemas ?? []) {
      found.push(...under(inner, z('object', { [key]: call.present() })));
    }
    return found;
  });
  return keys.length > 0 ? [{ when, keys }, ...branches] : branches;
}

function keysOf(part: Schema, isHolder: boolean): unknown[] {
  if (part.additionalProperties) return [ANY_KEY];
  if (part.unevaluatedProperties && !isHolder) return [ANY_KEY];
  const patterns = [...part.patternProperties].map(
    ([pattern, { place }]) => patternOf(pattern, place) ?? ANY_KEY,
  );
  return [...part.properties.keys(), ...patterns];
}

function indexesOf(part: Schema, isHolder: boolean): unknown[] {
  const { items, checks, prefixItems } = part;
  const isAll =
    items || checks?.contains || (checks?.unevaluatedItems && !isHolder);
  return isAll ? [ANY_KEY] : prefixItems.map((_, index) => String(index));
}
