import { partsOf, type Schema } from '../../(read)/schema.js';
import { childAt, OTHERS, type Step } from './rewrite.js';

/** All that describes one value: for certain, or only in some member of a union. */
export interface Said {
  sure: Schema[];
  maybe: Schema[];
}

export function gather(certain: Schema[], possible: Schema[]): Said {
  const sure = new Set(certain.flatMap(partsOf));
  const all = new Set([...sure, ...possible.flatMap(partsOf)]);
  for (const { unions } of all) {
    for (const part of unions.flat().flatMap(partsOf)) all.add(part);
  }
  return { sure: [...sure], maybe: [...all].filter((part) => !sure.has(part)) };
}

/** The values inside this one that more than one schema describes. */
export function sharedInside({ sure, maybe }: Said): [Step, Said][] {
  const parents = sure.concat(maybe).filter(isParent);
  if (parents.length < 2) return [];
  const length = Math.max(...parents.map((part) => part.prefixItems.length));
  const steps = new Set<Step>([
    ...sure.flatMap(({ properties }) => [...properties.keys()]),
    ...Array.from({ length }, (_, at) => at),
    { itemsFrom: length },
  ]);
  if (!parents.some(hasPatterns)) steps.add(OTHERS);

  return [...steps].flatMap((step): [Step, Said][] => {
    const children = (parts: Schema[]): Schema[] =>
      parts.flatMap((part) => childAt(part, step) ?? []).filter(isPossible);
    const [certain, possible] = [children(sure), children(maybe)];
    if (certain.length === 0 || certain.length + possible.length < 2) return [];
    return [[step, gather(certain, possible)]];
  });
}

/** Nobody can say which keys two patterns share, so any two maps' values may meet. */
export function sharedByPatterns({ sure, maybe }: Said): Said[] {
  if (!sure.concat(maybe).some(hasPatterns)) return [];
  const values = (parts: Schema[]): Schema[] =>
    parts.flatMap(({ otherProperties }) => otherProperties).filter(isPossible);
  return sure.flatMap((part, at) =>
    values([part]).flatMap((value) => [
      ...values(sure.slice(at + 1)).map((other) => gather([value, other], [])),
      ...values(maybe).map((other) => gather([value], [other])),
    ]),
  );
}

function isParent(schema: Schema): boolean {
  const { items, properties, prefixItems, otherProperties } = schema;
  return (
    !!items || properties.size + prefixItems.length + otherProperties.length > 0
  );
}

function hasPatterns({ patternProperties }: Schema): boolean {
  return patternProperties.size > 0;
}

/** The schema `false` allows no value, and so has no say on how one is held. */
function isPossible({ values }: Schema): boolean {
  return values?.length !== 0;
}
