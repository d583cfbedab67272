import {
  partsOf,
  said,
  unionsOf,
  type JsonType,
  type Shape,
} from '../shape.static.js';

/** From this height on, a value is better cut short with null. */
export const TALL = 6;

/** How many levels the smallest value has. It tells the way out of a recursion. */
export function heightOf(shape: Shape): number {
  let levels = 0;
  while (levels < 2 * TALL && !endsWithin(shape, levels)) levels++;
  return levels;
}

export function isCompound(type: JsonType): boolean {
  return type === 'object' || type === 'array';
}

const endings = new WeakMap<Shape, boolean[]>();

function endsWithin(shape: Shape, levels: number): boolean {
  if (levels < 0) return false;
  const mayBeScalar = shape.types?.some((type) => !isCompound(type));
  if (mayBeScalar || (shape.nullable && levels >= TALL)) {
    return true;
  }
  const known = endings.get(shape) ?? [];
  endings.set(shape, known);
  const parts = partsOf([shape]);
  const ends = (member: Shape): boolean => endsWithin(member, levels);
  return (known[levels] ??=
    shape.ref && Object.keys(shape).length === 1
      ? ends(shape.ref())
      : requiredInside(parts).every((inner) => endsWithin(inner, levels - 1)) &&
        parts.flatMap(unionsOf).every((union) => union.some(ends)));
}

function requiredInside(parts: Shape[]): Shape[] {
  const required = new Set(said(parts, 'required').flat());
  const minItems = Math.max(0, ...said(parts, 'minItems'));
  return parts.flatMap(({ properties = {}, prefixItems = [], items }) => [
    ...Object.keys(properties).flatMap((key) =>
      required.has(key) ? [properties[key]!] : [],
    ),
    ...prefixItems.slice(0, minItems),
    ...(items && minItems > prefixItems.length ? [items] : []),
  ]);
}

/** Whether a value may be large. Scalars and plain lists or maps of them never are. */
export function isNested(shapes: Shape[]): boolean {
  return shapes.some((shape) => holdsFields(shape, 0));
}

function holdsFields(shape: Shape, depth: number): boolean {
  if (depth > 2) return true;
  return partsOf([shape]).some((part) => {
    const { prefixItems = [], patternProperties = {} } = part;
    const inner = [part.items, part.additionalProperties, part.contains].concat(
      prefixItems,
      Object.values(patternProperties),
    );
    return (
      part.properties !== undefined ||
      inner.some((item) => item && holdsFields(item, depth + 1)) ||
      unionsOf(part)
        .flat()
        .some((member) => holdsFields(member, depth))
    );
  });
}
