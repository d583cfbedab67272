import { schemasOf, type Api } from '../../(read)/api.js';
import { isCombined, reachedFrom, type Schema } from '../../(read)/schema.js';
import {
  HELD_TYPES,
  heldAs,
  heldByFormat,
  keptPlain,
} from '../../(write)/held-as.js';
import { limitsText } from './checks.js';
import { rewrite, type Fix, type Step } from './rewrite.js';
import { gather, sharedByPatterns, sharedInside, type Said } from './said.js';

/** Recursive models could be copied without end. */
const MAX_DEPTH = 6;

/**
 * Makes all the schemas of one value agree on how it is held. If one part of
 * an `allOf` says `integer` and another `int64`, the type must not be
 * `number & bigint`.
 */
export function settleHeld({ models, operations }: Api): void {
  const roots = [
    ...models.map(({ schema }) => schema),
    ...operations.flatMap(schemasOf),
  ];
  const schemas = reachedFrom(roots);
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

  // A value that is now plain may be at odds with yet another schema.
  const withCopies = [...reachedFrom(roots)];
  while (keepRestPlain(withCopies));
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

function compare(root: Schema, said: Said, path: Step[]): void {
  const fix = fixFor(said);
  if (fix) rewrite(root, path, fix);
  if (path.length === MAX_DEPTH) return;
  for (const [step, inner] of sharedInside(said)) {
    compare(root, inner, [...path, step]);
  }
}

/**
 * Where copies could not make the schemas agree, the value is left as JSON has
 * it, for all users of those schemas. Tells whether there was such a value.
 */
function keepRestPlain(schemas: Schema[]): boolean {
  const ids = new Map(schemas.map((schema, at) => [schema, at]));
  const todo = schemas.filter(isCombined).map((root) => gather([root], []));
  const seen = new Set<string>();
  let found = false;
  for (const said of todo) {
    const { sure, maybe } = said;
    const key = [sure, maybe]
      .map((list) => list.map((s) => ids.get(s)).sort())
      .join(' ');
    if (seen.has(key)) continue;
    seen.add(key);
    todo.push(...sharedInside(said).map(([, inner]) => inner));
    todo.push(...sharedByPatterns(said));

    const fix = fixFor(said);
    const parts = sure.concat(maybe);
    if (!fix || !parts.some((part) => isDisagreement(part, fix))) continue;
    for (const part of parts.filter(asks)) {
      found = true;
      keptPlain.add(part);
      part.place.warn(
        'This value is not converted, as a schema that it is combined with lacks its format.',
      );
    }
  }
  return found;
}

/** A part with no type of its own is at odds with no other. */
function isDisagreement(part: Schema, fix: Fix): boolean {
  return part.types.length > 0 && fix(part) !== undefined;
}

function asks(part: Schema): boolean {
  return !!heldByFormat(part) && !keptPlain.has(part);
}

function fixFor({ sure, maybe }: Said): Fix | undefined {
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
