import { uniqueNames } from '@tscgen/builders';
import { lookUp } from './files/look-up.js';
import { Place } from './place.js';
import type { Model } from './schema.js';

/**
 * The named schemas that extend one of these parents, whether or not anything
 * refers to them. They stand beside a parent, or in another file that was read.
 */
export function findHeirs(parents: Place[]): Place[] {
  const ids = new Set(parents.map(({ id }) => id));
  const others = parents[0]?.source.sources.tops.slice(1) ?? [];
  const maps = [
    ...parents.flatMap(({ parent }) => parent ?? []),
    ...others.flatMap((top) => [
      top,
      top.get('components').get('schemas'),
      top.get('definitions'),
      top.get('$defs'),
    ]),
  ];
  return [...new Map(maps.map((map) => [map.id, map])).values()]
    .filter(({ isObject, key }) => isObject && key !== 'properties')
    .flatMap((map) => map.fields())
    .filter((schema) => schema.has('allOf') || schema.has('properties'))
    .filter((schema) => ancestorsOf(schema).some((id) => ids.has(id)));
}

/** A model that only this search led to takes no name from one that the document refers to. */
export function giveWay(late: Model[], earlier: Model[]): void {
  const titlesOf = (models: Model[]): string[] =>
    models.map(({ title }) => title);
  const reserved = uniqueNames(titlesOf(earlier), 'pascal');
  const names = uniqueNames(titlesOf(late), 'pascal', { reserved });
  late.forEach((model, index) => (model.title = names[index]!));
}

/** It warns of nothing, as most of these schemas are no part of the API. */
function ancestorsOf(schema: Place): string[] {
  const parts = new Map([[schema.id, schema]]);
  for (const part of parts.values()) {
    const [ref, allOf] = [part.get('$ref'), part.get('allOf')];
    const target = typeof ref.value === 'string' && lookUp(ref);
    if (target instanceof Place) parts.set(target.id, target);
    if (!Array.isArray(allOf.value)) continue;
    for (const member of allOf.items()) parts.set(member.id, member);
  }
  return [...parts.keys()].slice(1);
}
