import { ownParts, partsOf, Schema, walk, type Model } from './schema.js';
import { createTagMaker } from './tags.js';

interface Family {
  holder: Schema;
  heirs: Model[];
  /** It has no `oneOf`, and so stands for its heirs. */
  isImplicit: boolean;
  members: Schema[];
}

/**
 * Rewrites discriminators as plain unions whose members each fix the property
 * to their own values (a tag), so that the types narrow. A holder is a schema
 * that has a discriminator; an heir is a model that extends a holder by allOf.
 */
export function applyDiscriminators(models: Model[], inline: Schema[]): void {
  // For each holder, the models that it is a part of.
  const users = new Map<Schema, Model[]>();
  for (const root of [...models.map((model) => model.schema), ...inline]) {
    walk(root, (schema) => schema.discriminator && users.set(schema, []));
  }
  if (users.size === 0) return;
  for (const model of models) {
    for (const part of partsOf(model.schema)) users.get(part)?.push(model);
  }
  const families = new Map<Schema | undefined, Family>();
  for (const [holder, candidates] of users) {
    families.set(holder, formFamily(holder, candidates));
  }
  const tagFor = createTagMaker([...users.keys()]);

  // An heir carries its tag itself.
  const tagged = new Set<string>();
  const keyOf = (model: Model, holder: Schema): string =>
    `${model.schema.place.id} ${holder.discriminator!.property}`;
  for (const { holder, heirs, isImplicit, members } of families.values()) {
    const listed = new Set(members.map(({ ref }) => ref));
    for (const heir of heirs) {
      const isMember = isImplicit || listed.has(heir);
      if (!isMember || tagged.has(keyOf(heir, holder))) continue;
      tagged.add(keyOf(heir, holder));
      const tag = tagFor(heir, holder);
      const own = families.get(holderOf(heir));
      if (!tag) continue;
      if (!own?.members.length) heir.schema.unions.push([tag]);
      // It has variants. They share its tag, or else it is one more of them.
      else if (!isAlike(own.holder, holder)) own.holder.allOf.push(tag);
      else if (own.isImplicit) own.holder.unions[0]!.push(tag);
    }
  }

  // Any other member may be used elsewhere with another value, or with none.
  for (const { holder, members } of families.values()) {
    const bringsTag = ({ ref }: Schema): boolean =>
      ref !== undefined && tagged.has(keyOf(ref, holder));
    for (const member of members) {
      if (!member.ref || partsOf(member).some(bringsTag)) continue;
      const tag = tagFor(member.ref, holder);
      if (tag) member.allOf.push(tag);
    }
  }
}

function formFamily(holder: Schema, candidates: Model[]): Family {
  const { place, unions } = holder;
  const { property, mapping, fallback } = holder.discriminator!;
  const mapped = new Set(mapping.map(([, model]) => model));
  if (fallback) mapped.add(fallback);
  const heirs = candidates.filter(
    (model) => mapped.has(model) || isHeir(model, holder),
  );
  const memberFor = (ref: Model): Schema => new Schema(place, { ref });

  const isImplicit = unions.length === 0;
  if (isImplicit) {
    const others = heirs.filter((heir) => holderOf(heir) !== holder);
    if (others.length > 0) unions.push(others.map(memberFor));
    for (const heir of heirs) mapped.delete(heir);
    if (mapped.size > 0) {
      place.warn('A mapping is ignored unless it is in oneOf or an heir.');
    }
  } else if (fallback && holderOf(fallback) !== holder) {
    const isListed = unions.flat().some(({ ref }) => ref === fallback);
    if (!isListed) unions[0]!.push(memberFor(fallback));
  }
  for (const union of unions) union.discriminator = property;
  return { holder, heirs, isImplicit, members: unions.flat() };
}

/** The holder's own model is one only if it is given a value. */
function isHeir(model: Model, holder: Schema): boolean {
  const { schema } = model;
  const hasValue = ownParts(schema).some((part) => part.discriminatorValue);
  // An alias, or a wrapper that adds null, is the parent by another name.
  const isAlias = schema.allOf.length + schema.properties.size === 0;
  const addsNull =
    schema.nullable && !ownParts(schema).some((p) => p.properties.size > 0);
  const isParent = isAlias || addsNull || holderOf(model) === holder;
  if (isParent && !hasValue) return false;
  // Below another discriminator, it belongs to that one's family.
  return !isBelowAnother(model, holder);
}

function isBelowAnother({ schema }: Model, holder: Schema): boolean {
  return partsOf(schema).some(({ ref }) => {
    const between = ref && holderOf(ref);
    return (
      between &&
      !isAlike(between, holder) &&
      partsOf(ref.schema).includes(holder)
    );
  });
}

function holderOf(model: Model): Schema | undefined {
  return ownParts(model.schema).find((part) => part.discriminator);
}

function isAlike(one: Schema, other: Schema): boolean {
  return one.discriminator?.property === other.discriminator?.property;
}
