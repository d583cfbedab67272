// This follows (write)/schema-type.ts step by step, so that Zod infers those types.
import * as t from '@tscgen/builders';
import {
  impliedTypes,
  isCombined,
  partsOf,
  Schema,
  type Model,
} from '../../(read)/schema.js';
import type { Side } from '../../(write)/references.js';
import { schemaType } from '../../(write)/schema-type.js';
import { allOf, chain, forType, typed, unknown, z } from './calls.js';
import { keywordChecks } from './checks.js';
import {
  arraySchema,
  objectChecks,
  objectSchema,
  ownObject,
} from './collections.js';
import { compactSchema } from './references.js';
import { enumSchema, numberSchema, stringSchema } from './scalars.js';
import { unionSchema } from './unions.js';

/** Where a schema stands. */
export interface Site {
  side: Side;
  /** The schemas that it is combined with. */
  around: Schema[];
  /** The models that are being written out in place. */
  inlined: Model[];
  /** It is under a keyword such as `not`, which no type shows. */
  isCheck?: boolean;
}

/** A schema as the parts that give it a type, and the checks that do not. */
export interface Pieces {
  bases: t.Expression[];
  checks: t.Expression[];
}

/** The Zod schema of a schema. */
export function zodSchema(schema: Schema, site: Site): t.Expression {
  return join(piecesOf(schema, site));
}

/** The same for a property or an item, which is combined with nothing. */
export function innerSchema(schema: Schema, site: Site): t.Expression {
  return zodSchema(schema, site.around.length ? { ...site, around: [] } : site);
}

function join({ bases, checks }: Pieces): t.Expression {
  const base = bases.length ? bases.reduce((a, b) => allOf(a, b)) : unknown;
  return checks.length > 0 ? chain(base, 'check', ...checks) : base;
}

function piecesOf(schema: Schema, site: Site): Pieces {
  const { customType, nullable } = schema;
  let pieces: Pieces;
  if (customType) {
    pieces = { bases: [z('custom').addTypeArguments(customType)], checks: [] };
  } else {
    pieces = (isCombined(schema) ? combinedPieces : ownPieces)(schema, site);
  }
  if (nullable && pieces.bases.length + pieces.checks.length > 0) {
    pieces = { bases: [chain(join(pieces), 'nullable')], checks: [] };
  }
  if (!customType) pieces.checks.push(...keywordChecks(schema, site));
  return pieces;
}

function combinedPieces(schema: Schema, outer: Site): Pieces {
  const { place, ref, unions, ruledOut, types } = schema;
  const site = { ...outer, around: partsOf(schema).concat(outer.around) };
  const members = [
    ...(ref ? [referencePieces(ref, site)] : []),
    ...schema.allOf.map((member) => piecesOf(member, site)),
    ...unions.map((union) => ({
      bases: [unionSchema(union, site)],
      checks: [],
    })),
  ];

  // A lone `type` beside a combination only repeats what its members say.
  const isLone = !schema.values && impliedTypes(schema).length === 0;
  const isRepeated = (): boolean => {
    const rest = new Schema(place, { ref, allOf: schema.allOf, unions });
    return schemaType(rest, site.side, outer.around) !== t.unknownType();
  };
  if (isLone && types.length > 0 && !ruledOut && isRepeated()) {
    members.push({ bases: [], checks: limitChecks(schema, site) });
  } else if (isLone && ruledOut && types.includes('object')) {
    members.push(ownPieces(schema, { ...site, around: [] }));
    const type = schemaType(schema, site.side, outer.around);
    const base = typed(join(merge(members))).addTypeArguments(type);
    return { bases: [base], checks: [] };
  } else {
    members.push(ownPieces(schema, site));
  }
  return merge(members);
}

function merge(members: Pieces[]): Pieces {
  return {
    bases: members.flatMap(({ bases }) => bases),
    checks: members.flatMap(({ checks }) => checks),
  };
}

/** A model. It is written out where its type is `Omit<Model, …>`. */
function referencePieces(model: Model, site: Site): Pieces {
  const { side, around, inlined } = site;
  const alone = new Schema(model.schema.place, { ref: model });
  const isWhole =
    inlined.includes(model) ||
    around.length === partsOf(alone).length ||
    schemaType(alone, side, around).kind === 'reference';
  return isWhole
    ? { bases: [compactSchema(model, side)], checks: [] }
    : piecesOf(model.schema, { ...site, inlined: [...inlined, model] });
}

function ownPieces(schema: Schema, site: Site): Pieces {
  if (schema.values) {
    const checks = limitChecks(schema, site);
    return { bases: [enumSchema(schema, site.side)], checks };
  }
  const types = site.isCheck && schema.isTypeImplied ? [] : schema.types;
  const bases = types.map((type) => schemaOfType(type, schema, site));
  if (bases.length === 0 || bases.includes(undefined)) {
    return { bases: [], checks: limitChecks(schema, site) };
  }
  const base = bases.length > 1 ? z('union', bases) : bases[0]!;
  return { bases: [base], checks: [] };
}

function schemaOfType(
  type: string,
  schema: Schema,
  site: Site,
): t.Expression | undefined {
  if (type === 'object') return objectSchema(schema, site);
  if (type === 'array') return arraySchema(schema, site);
  if (type === 'boolean') return z('boolean');
  if (type === 'string') return stringSchema(schema).base;
  return numberSchema(schema, type).base;
}

/** Where the type comes from elsewhere, each keyword binds only the values of its own type. */
function limitChecks(schema: Schema, outer: Site): t.Expression[] {
  const { types, limits, values, properties, required } = schema;
  const site = { ...outer, isCheck: true };
  const isWhole = types.includes('integer') && !types.includes('number');
  const string = stringSchema(schema, false);
  const number = numberSchema(schema, isWhole ? 'integer' : 'number', false);
  const isArray =
    schema.items ||
    schema.prefixItems.length > 0 ||
    (schema.minItems ?? schema.maxItems ?? limits.uniqueItems) !== undefined;
  const isObject =
    properties.size + required.length + schema.otherProperties.length > 0 ||
    objectChecks(schema).length > 0;
  const object = isObject && ownObject(schema, site);
  return [
    string.hasLimits && forType('string', string.base),
    (number.hasLimits || (isWhole && !values)) &&
      forType('number', number.base),
    isArray && forType('array', arraySchema(schema, site)),
    object && forType('object', object),
  ].filter((check) => !!check);
}
