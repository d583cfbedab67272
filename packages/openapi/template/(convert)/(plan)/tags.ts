import { partsOf, propertyParts, type Schema } from '../../(read)/schema.js';

interface Tag {
  property: string;
  /** Each value of the property, with the member that it names. */
  cases: [string, Schema][];
}

/** A property whose value tells the members apart, whether or not it is a `discriminator`. */
export function findTag(members: Schema[], named?: string): Tag | undefined {
  const first = members[0] ? partsOf(members[0]) : [];
  const required = first.flatMap((part) => part.required);
  for (const property of named ? [named, ...required] : required) {
    const values = members.map((member) => tagValues(member, property));
    if (values.some((list) => list.length === 0)) continue;
    const cases = members.flatMap((member, at) =>
      values[at]!.map((value): [string, Schema] => [value, member]),
    );
    const isTelling = new Map(cases).size === cases.length;
    if (isTelling) return { property, cases };
  }
  return undefined;
}

export function isNull({ values }: Schema): boolean {
  return !!values && values.every((value) => value === null);
}

/** The values of which a member requires one. A list of variants has those of them all. */
function tagValues(member: Schema, property: string): string[] {
  const parts = partsOf(member);
  if (parts.some(({ required }) => required.includes(property))) {
    const [shortest] = propertyParts(parts, property)
      .filter(
        ({ values, readOnly, writeOnly, nullable }) =>
          values && !readOnly && !writeOnly && !nullable,
      )
      .map(({ values }) => values!.map(String))
      .sort((a, b) => a.length - b.length);
    if (shortest) return shortest;
  }
  const lists = parts
    .flatMap(({ unions }) => unions)
    .map((union) => union.map((variant) => tagValues(variant, property)));
  const complete = lists.find((list) => list.every((v) => v.length > 0));
  return [...new Set(complete?.flat())];
}
