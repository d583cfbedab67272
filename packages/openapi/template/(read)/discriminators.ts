import {
  ownParts,
  partsOf,
  propertyParts,
  walk,
  Schema,
  type Model,
} from './schema.js';

/**
 * Rewrites discriminators as plain unions whose members each fix the property
 * to their own values (a tag), so that the types narrow. A holder is a schema
 * that has a discriminator; an heir is a model that extends a holder by allOf.
 */
export function applyDiscriminators(models: Model[], inline: Schema[]): void {
  const holders: Schema[] = [];
  for (const root of [...models.map((model) => model.schema), ...inline]) {
    walk(root, (schema) => schema.discriminator && holders.push(schema));
  }
  const families = holders.map((holder) => {
    const isImplicit = holder.unions.length === 0;
    const heirs = findHeirs(holder, models);
    if (isImplicit) addUnion(holder, heirs);
    for (const union of holder.unions) {
      union.discriminator = holder.discriminator!.property;
    }
    return { holder, heirs, isImplicit, members: holder.unions.flat() };
  });

  // An heir carries its tag itself.
  const tagged = new Set<string>();
  const keyOf = (model: Model, holder: Schema): string =>
    `${model.schema.place.id} ${holder.discriminator!.property}`;
  for (const { holder, heirs, isImplicit, members } of families) {
    for (const heir of heirs) {
      const isMember = isImplicit || members.some(({ ref }) => ref === heir);
      if (!isMember || tagged.has(keyOf(heir, holder))) continue;
      tagged.add(keyOf(heir, holder));
      const tag = tagFor(heir, holder, holders);
      const own = families.find((family) => family.holder === holderOf(heir));
      if (!tag) continue;
      if (!own?.members.length) heir.schema.unions.push([tag]);
      // It has variants. They share its tag, or else it is one more of them.
      else if (!isAlike(own.holder, holder)) own.holder.allOf.push(tag);
      else if (own.isImplicit) own.holder.unions[0]!.push(tag);
    }
  }

  // Any other member may be used elsewhere with another value, or with none.
  for (const { holder, members } of families) {
    for (const { ref, allOf } of members) {
      if (!ref || tagged.has(keyOf(ref, holder))) continue;
      const tag = tagFor(ref, holder, holders);
      if (tag) allOf.push(tag);
    }
  }
}

/** A holder with no `oneOf` stands for its heirs. */
function addUnion(holder: Schema, heirs: Model[]): void {
  const members = heirs
    .filter((heir) => holderOf(heir) !== holder)
    .map((ref) => new Schema(holder.place, { ref }));
  if (members.length > 0) holder.unions.push(members);
  if (holder.discriminator!.mapping.some(([, m]) => !heirs.includes(m))) {
    holder.place.warn('A mapping is ignored unless it is in oneOf or an heir.');
  }
}

/** The holder's own model is among them only if the mapping names it. */
function findHeirs(holder: Schema, models: Model[]): Model[] {
  const mapped = holder.discriminator!.mapping.map(([, model]) => model);
  return models.filter((model) => {
    const { schema } = model;
    const parts = partsOf(schema);
    if (!parts.includes(holder)) return false;
    if (mapped.includes(model)) return true;
    // An alias, or a wrapper that adds null, is the parent by another name.
    const isAlias = schema.allOf.length + schema.properties.size === 0;
    if (isAlias || schema.nullable || holderOf(model) === holder) return false;
    // Below another discriminator, it belongs to that one's family.
    return !parts.some(({ ref }) => {
      const between = ref && holderOf(ref);
      return (
        between &&
        !isAlike(between, holder) &&
        partsOf(ref.schema).includes(holder)
      );
    });
  });
}

function holderOf(model: Model): Schema | undefined {
  return ownParts(model.schema).find((part) => part.discriminator);
}

function isAlike(one: Schema, other: Schema): boolean {
  return one.discriminator?.property === other.discriminator?.property;
}

/** `{ kind: 'cat' }` for a model, unless it says so itself or cannot hold it. */
function tagFor(
  model: Model,
  holder: Schema,
  holders: Schema[],
): Schema | undefined {
  const { property } = holder.discriminator!;
  const parts = partsOf(model.schema);
  if (parts.some(({ types }) => types.length && !types.includes('object'))) {
    return undefined;
  }

  const mappedBy = (other: Schema): string[] =>
    (isAlike(other, holder) ? other.discriminator!.mapping : [])
      .filter(([, target]) => target === model)
      .map(([value]) => value);
  let names = mappedBy(holder);
  if (names.length === 0) names = holders.flatMap(mappedBy);
  if (names.length === 0) {
    // A mere list of variants, which have tags of their own, is never named.
    const isList =
      model.schema.unions.length > 0 &&
      model.schema.properties.size === 0 &&
      parts.length === 1;
    if (isList) return undefined;
    names = [model.title];
  }

  const said = propertyParts(parts, property);
  const types = said.flatMap((part) => part.types);
  const allowed = said
    .flatMap(({ values }) => (values ? [values] : []))
    .sort((a, b) => a.length - b.length)[0];
  let values = allowed?.filter((value) => names.includes(String(value)));
  // Where a model's own values and its name disagree, the values are right.
  if (!values?.length) values = allowed ?? names.map((n) => parse(n, types));

  const isRequired = parts.some(({ required }) => required.includes(property));
  if (isRequired && values.length === allowed?.length) return undefined;
  return new Schema(holder.place, {
    types: ['object'],
    properties: new Map([[property, new Schema(holder.place, { values })]]),
    required: [property],
    isTag: true,
  });
}

/** A mapping's keys are text, whatever the property holds. */
function parse(name: string, types: string[]): unknown {
  if (types.includes('boolean')) return name === 'true';
  const isNumber = types.includes('integer') || types.includes('number');
  return isNumber && !Number.isNaN(Number(name)) ? Number(name) : name;
}
