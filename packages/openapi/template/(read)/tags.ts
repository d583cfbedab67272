import { toNumber } from './keywords/limits.js';
import { jsonTypesOf, markedParts, ownParts, partsOf } from './schema.js';
import { propertyParts, Schema, type Model } from './schema.js';

/** `{ kind: 'cat' }` for a model, unless it says so itself or cannot hold it. */
type TagMaker = (model: Model, holder: Schema) => Schema | undefined;

export function createTagMaker(holders: Schema[]): TagMaker {
  const mappings = new Map<Model, { holder: Schema; name: string }[]>();
  for (const holder of holders) {
    for (const [name, model] of holder.discriminator!.mapping) {
      if (!mappings.has(model)) mappings.set(model, []);
      mappings.get(model)!.push({ holder, name });
    }
  }

  /** From this mapping, the model's extension, another mapping, or its name. */
  function namesOf(model: Model, holder: Schema): string[] {
    const { property } = holder.discriminator!;
    const alike = (mappings.get(model) ?? []).filter(
      (entry) => entry.holder.discriminator!.property === property,
    );
    const { schema, title } = model;
    // A mere list of variants, which have tags of their own, is never named.
    const isList =
      schema.unions.length > 0 &&
      schema.properties.size === 0 &&
      partsOf(schema).length === 1;
    const choices = [
      alike.filter((entry) => entry.holder === holder).map(({ name }) => name),
      ownParts(schema).flatMap((part) => part.discriminatorValue ?? []),
      alike.map(({ name }) => name),
      isList ? [] : [title],
    ];
    return [...new Set(choices.find((names) => names.length > 0))];
  }

  return (model, holder) => makeTag(model, holder, namesOf(model, holder));
}

function makeTag(
  model: Model,
  holder: Schema,
  names: string[],
): Schema | undefined {
  const { property, fallback } = holder.discriminator!;
  const own = partsOf(model.schema);
  const isObject = own.every(({ types }) => mayBe('object', types));
  const isReplaced = own[0]!.customType && !own.includes(holder);
  if (!isObject || isReplaced || names.length === 0) {
    return undefined;
  }

  const parts = [...new Set([...own, ...partsOf(holder)])];
  const said = markedParts(propertyParts(parts, property));
  const types = said.flatMap(jsonTypesOf);
  const tag = (fields: Partial<Schema>, isRequired: boolean): Schema =>
    new Schema(holder.place, {
      types: ['object'],
      properties: new Map([[property, new Schema(holder.place, fields)]]),
      required: isRequired ? [property] : [],
      isTag: true,
    });
  // It takes whatever has no value, or one that no other member has.
  if (model === fallback) {
    const isHeir = own.includes(holder);
    return isHeir ? tag({ types: [types[0] ?? 'string'] }, false) : undefined;
  }

  const allowed = allowedIn(parts, property, model.schema);
  const meant = names.flatMap((name) => parse(name, types));
  const isMeant = (value: unknown): boolean =>
    meant.includes(value) || names.includes(String(value));
  let values = meant;
  // Where a model's own values and its name disagree, the values are right.
  if (allowed?.some(isMeant)) {
    values = allowed.filter((value) => value === null || isMeant(value));
  } else if (allowed) {
    values = allowed;
  }
  if (values.length === 0) return undefined;

  // A property that is declared optional stays so.
  const isStated = parts.some(({ required }) => required.includes(property));
  const isRequired = isStated || fallback !== undefined || said.length === 0;
  const saysAll = values.length === allowed?.length && isStated === isRequired;
  return saysAll ? undefined : tag({ values }, isRequired);
}

function mayBe(type: string, types: string[]): boolean {
  return types.length === 0 || types.includes(type);
}

/** The values that a property may have. `undefined` if they are not listed. */
type Values = unknown[] | undefined;

/** What these parts allow, and the variants of `schema` between them. */
function allowedIn(
  parts: Schema[],
  property: string,
  schema: Schema,
  path: Schema[] = [],
): Values {
  const said = parts.flatMap(
    ({ properties }) => properties.get(property) ?? [],
  );
  const listed = said.map((part) => valuesOf(part)).reduce(both, undefined);
  if (listed || path.includes(schema)) return listed;
  const inVariant = (variant: Schema): Values =>
    allowedIn(partsOf(variant), property, variant.ref?.schema ?? variant, [
      ...path,
      schema,
    ]);
  return ownParts(schema)
    .flatMap(({ unions }) => unions.filter(({ keyword }) => keyword))
    .map((variants) => either(variants.map(inVariant)))
    .reduce(both, undefined);
}

function valuesOf(schema: Schema, path: Schema[] = []): Values {
  if (path.includes(schema)) return undefined;
  const inside = (part: Schema): Values => valuesOf(part, [...path, schema]);
  const { ref, allOf, unions, nullable } = schema;
  const values = [
    ref && inside(ref.schema),
    ...allOf.map(inside),
    ...unions.map((members) => either(members.map(inside))),
  ].reduce(both, schema.values);
  return nullable ? either([values, [null]]) : values;
}

function both(one: Values, other: Values): Values {
  return one && other ? one.filter((v) => other.includes(v)) : (one ?? other);
}

function either(lists: Values[]): Values {
  return lists.includes(undefined) ? undefined : [...new Set(lists.flat())];
}

/** A mapping's keys are text, whatever the property holds. None if it can't hold this. */
function parse(name: string, types: string[]): unknown[] {
  const number = types.includes('number') ? toNumber(name) : undefined;
  if (number !== undefined) return [number];
  const isFlag = types.includes('boolean') && /^(true|false)$/i.test(name);
  if (isFlag) return [name.toLowerCase() === 'true'];
  return mayBe('string', types) ? [name] : [];
}
