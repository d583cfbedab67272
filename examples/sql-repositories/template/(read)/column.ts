import type { ColumnDef, Constraint, ConstrType, TypeName } from 'libpg-query';
import { schemaError, textsOf } from './source.js';
import type { Column, ColumnType, Scalar } from './table.js';

/** The values of each enum, by its name with its schema. */
export type Enums = ReadonlyMap<string, string[]>;

/** By the names that PostgreSQL has for them: `integer` is `int4`. */
const SCALARS: [Scalar, RegExp][] = [
  ['integer', /^(int[24]|smallserial|serial[24]?)$/],
  ['bigint', /^(int8|bigserial|serial8)$/],
  ['float', /^float[48]$/],
  ['decimal', /^numeric$/],
  ['boolean', /^bool$/],
  ['text', /^(text|uuid|varchar|bpchar)$/],
  ['date', /^(date|timestamp|timestamptz)$/],
  ['bytes', /^bytea$/],
  ['json', /^jsonb?$/],
];

export function readColumn(definition: ColumnDef, enums: Enums): Column {
  const { colname = '', typeName = {} } = definition;
  const isSerial = /^(small|big)?serial\d?$/.test(
    textsOf(typeName.names).join(),
  );
  const identity = constraintOf(definition, 'CONSTR_IDENTITY');
  const isCounted = isSerial || identity !== undefined;
  return {
    name: colname,
    type: readType(typeName, enums),
    isNullable: !isCounted && !constraintOf(definition, 'CONSTR_NOTNULL'),
    hasDefault: isCounted || !!constraintOf(definition, 'CONSTR_DEFAULT'),
    // The 'a' stands for GENERATED ALWAYS.
    isComputed:
      identity?.generated_when === 'a' ||
      !!constraintOf(definition, 'CONSTR_GENERATED'),
  };
}

export function constraintOf(
  { constraints = [] }: ColumnDef,
  type: ConstrType,
): Constraint | undefined {
  return constraints
    .flatMap((node) => ('Constraint' in node ? node.Constraint : []))
    .find(({ contype }) => contype === type);
}

export function qualify(parts: string[]): string {
  return (parts.length === 1 ? ['public', ...parts] : parts).join('.');
}

function readType(type: TypeName, enums: Enums): ColumnType {
  const items = readItemType(type, enums);
  const bounds = type.arrayBounds ?? [];
  if (bounds.length > 0 && (items.kind === 'enum' || items.kind === 'json')) {
    throw schemaError(
      type.location,
      `Arrays of ${items.kind} are not supported.`,
      'Use a column of jsonb.',
    );
  }
  return bounds.reduce<ColumnType>(
    (inner) => ({ kind: 'array', items: inner }),
    items,
  );
}

function readItemType(
  { names, typmods, location }: TypeName,
  enums: Enums,
): ColumnType {
  const parts = textsOf(names);
  const values = enums.get(qualify(parts));
  if (values) return { kind: 'enum', values };

  const [kind] = SCALARS.find(([, known]) => known.test(parts.at(-1)!)) ?? [];
  if (!kind) {
    throw schemaError(
      location,
      `The type ${parts.at(-1)} is not known.`,
      'Add it to template/(read)/column.ts, or declare it with CREATE TYPE … AS ENUM.',
    );
  }
  const [length] = kind === 'text' ? (typmods ?? []) : [];
  return length && 'A_Const' in length
    ? { kind, maxLength: length.A_Const.ival?.ival }
    : { kind };
}
