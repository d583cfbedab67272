import * as t from '@tscgen/builders';
import { isCombined, propertyParts, type Schema } from '../../(read)/schema.js';
import { isHidden, schemaType, union } from '../../(write)/schema-type.js';
import * as call from './calls.js';
import { chain, z } from './calls.js';
import { patternOf } from './patterns.js';
import { innerSchema, type Site } from './zod-schema.js';

type Shape = Record<string, t.Expression>;

const isNever = (schema: Schema): boolean =>
  schema.values?.length === 0 && !schema.nullable;

export function arraySchema(schema: Schema, site: Site): t.Expression {
  const { prefixItems, items, minItems = 0, maxItems = Infinity } = schema;
  const rest = items ? innerSchema(items, site) : call.unknown;
  const checks = schema.limits.uniqueItems ? [call.uniqueItems()] : [];
  if (prefixItems.length === 0) {
    let array = z('array', rest);
    if (minItems > 0) array = chain(array, 'min', minItems);
    if (maxItems < Infinity) array = chain(array, 'max', maxItems);
    return withChecks(array, checks);
  }

  const elements = prefixItems.slice(0, maxItems).map((item, index) => {
    const element = innerSchema(item, site);
    return index < minItems ? element : call.optional(element);
  });
  const isClosed = (items && isNever(items)) || maxItems <= elements.length;
  if (minItems > elements.length) checks.push(z('minLength', minItems));
  if (!isClosed && maxItems < Infinity) checks.push(z('maxLength', maxItems));
  return withChecks(z('tuple', elements, ...(isClosed ? [] : [rest])), checks);
}

/** Nothing, if it has no keys of its own and the schemas around it give the type. */
export function objectSchema(
  schema: Schema,
  site: Site,
): t.Expression | undefined {
  const shape = shapeOf(schema, site);
  const isSaidElsewhere =
    Object.keys(shape).length === 0 &&
    schema.otherProperties.every(isNever) &&
    site.around.some((part) => part !== schema && part.properties.size > 0);
  return isSaidElsewhere ? undefined : ownObject(schema, site, shape);
}

/** What the schema itself says of an object, less the keys that the side leaves out. */
export function ownObject(
  schema: Schema,
  site: Site,
  shape = shapeOf(schema, site),
): t.Expression {
  const keys = Object.keys(shape);
  const object = withChecks(keyed(schema, shape, site), objectChecks(schema));
  const isInherited = keys.some((key) => key in Object.prototype);
  return isInherited ? call.ownKeys(object) : object;
}

export function objectChecks({ limits }: Schema): t.Expression[] {
  const { minProperties: min = 0, maxProperties: max } = limits;
  if (max !== undefined) return [call.keyCount(min, max)];
  return min > 0 ? [call.keyCount(min)] : [];
}

/** Whether `unevaluatedProperties` depends on other schemas than this one. */
export function sharesKeys(schema: Schema): boolean {
  return isCombined(schema) || schema.checks !== undefined;
}

function shapeOf(schema: Schema, site: Site): Shape {
  const parts = [schema, ...site.around];
  const isShown = (name: string): boolean =>
    !isHidden(propertyParts(parts, name), site.side);
  const required = new Set(schema.required);
  // With no prototype, `__proto__` is a key like any other.
  const shape: Shape = Object.create(null);
  for (const [name, property] of schema.properties) {
    const isRequired = required.delete(name);
    if (!isShown(name)) continue;
    const value = innerSchema(property, site);
    shape[name] = isRequired ? value : call.optional(value);
  }
  for (const name of [...required].filter(isShown)) {
    const others = schema.otherProperties.filter((other) => !isNever(other));
    const types = others.map((other) => schemaType(other, site.side));
    shape[name] = others.length
      ? call.present().addTypeArguments(union(types))
      : call.present();
  }
  return shape;
}

/** An object with these properties, and with what the schema says of its other keys. */
function keyed(schema: Schema, shape: Shape, site: Site): t.Expression {
  const { properties, patternProperties, unevaluatedProperties } = schema;
  const isShared = unevaluatedProperties && sharesKeys(schema);
  const rest = isShared
    ? undefined
    : (schema.additionalProperties ?? unevaluatedProperties);
  const keys = Object.keys(shape);
  const open = keys.length ? call.openObject(shape) : z('looseObject', {});
  if (isShared && !isNever(unevaluatedProperties) && !patternProperties.size) {
    const type = schemaType(unevaluatedProperties, site.side);
    const isAny = isCombined(schema) || type === t.unknownType();
    if (isAny) return z('looseObject', shape);
    const other = z('custom').addTypeArguments(type);
    return call.withOtherKeys(call.openObject(shape), other);
  }
  if (!rest && patternProperties.size === 0) return open;

  const other = rest && innerSchema(rest, site);
  if (rest && patternProperties.size === 0) {
    if (other === call.unknown) return z('looseObject', shape);
    const isDeclared =
      keys.length === properties.size && keys.every((k) => properties.has(k));
    if (isDeclared && isNever(rest)) return z('strictObject', shape);
    if (isDeclared && !keys.length) return z('record', z('string'), other);
    if (isDeclared) return call.withOtherKeys(open, other);
  }

  let isPatternLost = false;
  const patterns = [...patternProperties].flatMap(([pattern, value]) => {
    const regex = patternOf(pattern, value.place);
    isPatternLost ||= !regex;
    return [[regex ?? /(?!)/u, innerSchema(value, site)]];
  });
  // A key that fits a pattern which can't be read must not count as another one.
  const checked = isPatternLost ? undefined : other;
  return call.withOtherKeys(call.openObject(shape), checked, {
    declared: [...properties.keys()],
    patterns,
  });
}

function withChecks(base: t.Expression, checks: t.Expression[]): t.Expression {
  return checks.length > 0 ? chain(base, 'check', ...checks) : base;
}
