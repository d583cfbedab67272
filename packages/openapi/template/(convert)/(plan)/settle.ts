import { schemasOf, type Api } from '../../(read)/api.js';
import {
  isCombined,
  partsOf,
  reachedFrom,
  type Schema,
} from '../../(read)/schema.js';
import {
  HELD_TYPES,
  heldAs,
  heldByFormat,
  keptPlain,
} from '../../(write)/held-as.js';
import { limitsText } from './checks.js';
import { childAt, ITEMS, rewrite, type Fix, type Step } from './rewrite.js';

/** Recursive models could be compared without end. */
const MAX_DEPTH = 6;

/** All that describes one value: for certain, or only in some member of a union. */
interface Said {
  sure: Schema[];
  maybe: Schema[];
}

/**
 * Makes all the schemas of one value agree on how it is held. If one part of
 * an `allOf` says `integer` and another `int64`, the type must not be
 * `number & bigint`.
 */
export function settleHeld({ models, operations }: Api): void {
  const schemas = reachedFrom([
    ...models.map(({ schema }) => schema),
    ...operations.flatMap(schemasOf),
  ]);
  schemas.forEach(settleEnum);

  const settled = new Set<Schema>();
  function settle(schema: Schema): void {
    if (settled.has(schema) || !isCombined(schema)) return;
    settled.add(schema);
    // What a parent has settled, an heir need not copy.
    if (schema.ref) settle(schema.ref.schema);
    [...schema.allOf, ...schema.unions.flat()].forEach(settle);
    handTypesDown(schema);
    compare(schema, gather([schema], []), []);
  }
  schemas.forEach(settle);

  for (const schema of schemas) {
    const held = heldByFormat(schema);
    if (!held || schema.types.length > 0 || isCombined(schema)) continue;
    if (keptPlain.has(schema)) continue;
    schema.types = HELD_TYPES[held].slice(0, 1);
  }
}

/** An enum stays one of numbers, unless a number can't hold all of its values. */
function settleEnum(schema: Schema): void {
  const { values } = schema;
  if (!values || heldAs(schema) !== 'bigint') return;
  schema.values = values.map((v) =>
    Number.isInteger(v) ? BigInt(v as number) : v,
  );
}

/** In `{ type: string, oneOf: [{ format: date }, …] }`, each member is a string or a date. */
function handTypesDown(schema: Schema): void {
  const members = schema.unions.flat();
  if (schema.types.length === 0 || schema.values || heldByFormat(schema))
    return;
  if (!gather([], members).maybe.some(heldByFormat)) return;
  if (schema.types.some((type) => type === 'object' || type === 'array'))
    return;
  for (const member of members) {
    if (member.types.length === 0 && !isCombined(member))
      member.types = schema.types;
  }
  schema.types = [];
}

function gather(certain: Schema[], possible: Schema[]): Said {
  const sure = new Set(certain.flatMap(partsOf));
  const all = new Set([...sure, ...possible.flatMap(partsOf)]);
  for (const { unions } of all) {
    for (const part of unions.flat().flatMap(partsOf)) all.add(part);
  }
  return { sure: [...sure], maybe: [...all].filter((part) => !sure.has(part)) };
}

function compare(root: Schema, said: Said, path: Step[]): void {
  const fix = fixFor(said);
  if (fix) rewrite(root, path, fix);
  if (path.length === MAX_DEPTH) return;

  const { sure, maybe } = said;
  const isParent = (part: Schema): boolean =>
    !!part.items || part.properties.size > 0;
  if (sure.concat(maybe).filter(isParent).length < 2) return;
  const names = sure.flatMap(({ properties }) => [...properties.keys()]);
  for (const step of new Set<Step>([...names, ITEMS])) {
    const certain = sure.flatMap((part) => childAt(part, step) ?? []);
    const possible = maybe.flatMap((part) => childAt(part, step) ?? []);
    if (certain.length === 0 || certain.length + possible.length < 2) continue;
    compare(root, gather(certain, possible), [...path, step]);
  }
}

function fixFor({ sure, maybe }: Said): Fix | undefined {
  const asks = (part: Schema): boolean =>
    !!heldByFormat(part) && !keptPlain.has(part);
  const keepPlain: Fix = (part) => (asks(part) ? 'plain' : undefined);

  const leader = sure.find(asks);
  if (!leader) {
    // One member's date would have to be a string as well.
    const isScalar = ({ types, values }: Schema): boolean =>
      !!values || types.some((type) => HELD_TYPES.bigint.includes(type));
    return maybe.some(asks) && sure.some(isScalar) ? keepPlain : undefined;
  }

  const possible = HELD_TYPES[heldByFormat(leader)!];
  const typesIn = ({ types }: Schema): string[] =>
    types.filter((type) => possible.includes(type));
  const isFixed = (part: Schema): boolean =>
    !!part.customType ||
    keptPlain.has(part) ||
    (!heldAs(part) && !!part.values?.some((value) => value !== null));
  const typed = sure.filter(({ types }) => types.length > 0);
  if (typed.some((part) => typesIn(part).length === 0)) return keepPlain;
  if (sure.some(isFixed) || maybe.some(isFixed)) return keepPlain;

  return (part) => {
    if (heldAs(part) || part.values) return undefined;
    if (typesIn(part).length > 0) return { format: leader.format };
    if (part.types.length > 0 || isCombined(part)) return undefined;
    const types = typed[0] ? typesIn(typed[0]) : possible.slice(0, 1);
    if (asks(part)) return { types };
    // A part with only a pattern or a length decides how the value is spelled.
    const spells = limitsText(part) && sure.includes(part);
    return spells ? { types, format: leader.format } : undefined;
  };
}
