import { ownParts, partsOf, Schema, type Model } from './schema.js';

/**
 * `Fare` is `BusFare | RailFare`, so those cannot extend `Fare`: a type cannot
 * be made of itself. They extend a new model, `FareBase`, which is `Fare` less
 * its variants. The same keeps an heir from taking on its parent's tag.
 */
export function splitParents(models: Model[]): Model[] {
  const links = findLinks(models);
  const parents = [...links.keys()];
  const variants = new Set(
    parents.flatMap(({ schema }) =>
      unionsOf(schema).filter((u) => hasTag(u) || reach(u).has(schema)),
    ),
  );
  const bases = parents.map((parent): [Model, Model] => {
    const { title, schema } = parent;
    const base = { title: `${title} base`, isComponent: false, schema };
    const unions = unionsOf(schema).filter((union) => variants.has(union));
    for (const part of ownParts(schema)) {
      part.unions = part.unions.filter((union) => !variants.has(union));
    }
    const { place, description, deprecated, nullable, customType } = schema;
    const kept = { description, deprecated, nullable, customType };
    // The team's type is for the parent as a whole, not for what its heirs share.
    schema.customType = undefined;
    parent.schema = new Schema(place, { ...kept, ref: base, unions });
    for (const link of links.get(parent)!) link.ref = base;
    return [parent, base];
  });

  for (const [{ schema }, base] of bases) {
    const extendsBase = (member: Schema): boolean =>
      partsOf(member).includes(base.schema);
    if (schema.unions.some((union) => union.every(extendsBase))) {
      schema.ref = undefined;
    }
  }
  return bases.map(([, base]) => base);
}

/** For each parent that must be split, the references by which heirs extend it. */
function findLinks(models: Model[]): Map<Model, Set<Schema>> {
  const variants = new Map<Model, { isTagged: boolean; all: Set<Schema> }>();
  const links = new Map<Model, Set<Schema>>();
  for (const { schema } of models) {
    const isTagged = hasTag(schema.unions.flat());
    for (const link of partsOf(schema)) {
      const parent = link.ref;
      if (!parent) continue;
      if (!variants.has(parent)) {
        const members = unionsOf(parent.schema).flat();
        variants.set(parent, {
          isTagged: hasTag(members),
          all: reach(members),
        });
      }
      const known = variants.get(parent)!;
      if ((isTagged && known.isTagged) || known.all.has(link)) {
        links.set(parent, (links.get(parent) ?? new Set()).add(link));
      }
    }
  }
  return links;
}

/** Any loop still left says nothing (`A` is `B` is `A`), and would not compile. */
export function cutLoops(models: Model[]): void {
  const state = new Map<Model, 'open' | 'done'>();
  function visit(model: Model): void {
    if (state.has(model)) return;
    state.set(model, 'open');
    visitParts(model.schema);
    state.set(model, 'done');
  }
  function visitParts(schema: Schema): void {
    if (schema.ref && state.get(schema.ref) === 'open') {
      schema.place.warn('This makes a schema out of itself; it is left out.');
      schema.ref = undefined;
    }
    if (schema.ref) visit(schema.ref);
    [...schema.allOf, ...schema.unions.flat()].forEach(visitParts);
  }
  models.forEach(visit);
}

function unionsOf(schema: Schema): Schema[][] {
  return ownParts(schema).flatMap((part) => part.unions);
}

function hasTag(members: Schema[]): boolean {
  return members.some((member) => member.isTag);
}

/** All that these schemas are made of, short of going into a property or item. */
function reach(schemas: Schema[]): Set<Schema> {
  const found = new Set(schemas);
  for (const { ref, allOf, unions } of found) {
    for (const part of [...allOf, ...unions.flat()]) found.add(part);
    if (ref) found.add(ref.schema);
  }
  return found;
}
