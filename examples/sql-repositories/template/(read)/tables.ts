import type { CommentStmt, CreateStmt } from 'libpg-query';
import { constraintOf, qualify, readColumn, type Enums } from './column.js';
import { parseSchema, schemaError, textsOf } from './source.js';
import type { Column, Table } from './table.js';

export async function readTables(): Promise<Table[]> {
  const tables = new Map<string, Table>();
  const enums = new Map<string, string[]>();
  for (const { stmt, stmt_location: at = 0 } of await parseSchema()) {
    if (!stmt || 'IndexStmt' in stmt) continue;
    if ('CreateSchemaStmt' in stmt && !stmt.CreateSchemaStmt.schemaElts)
      continue;
    if ('CreateStmt' in stmt) {
      const table = readTable(stmt.CreateStmt, enums, at);
      tables.set(qualify(table.path), table);
    } else if ('CreateEnumStmt' in stmt) {
      const { typeName, vals } = stmt.CreateEnumStmt;
      enums.set(qualify(textsOf(typeName)), textsOf(vals));
    } else if ('CommentStmt' in stmt) {
      addComment(stmt.CommentStmt, tables, at);
    } else {
      // To pass over an ALTER TABLE would give types that are wrong.
      throw schemaError(
        at,
        'This kind of statement is not supported.',
        'Describe each table whole, in its CREATE TABLE.',
      );
    }
  }
  return [...tables.values()];
}

function readTable(
  { relation = {}, tableElts = [], inhRelations, ofTypename }: CreateStmt,
  enums: Enums,
  at: number,
): Table {
  if (
    inhRelations ||
    ofTypename ||
    tableElts.some((one) => 'TableLikeClause' in one)
  ) {
    throw schemaError(
      at,
      'This table takes columns from elsewhere.',
      'List its columns.',
    );
  }
  const { schemaname, relname: name = '' } = relation;
  const columns: Column[] = [];
  let keyNames: string[] = [];
  for (const element of tableElts) {
    if ('ColumnDef' in element) {
      const column = readColumn(element.ColumnDef, enums);
      columns.push(column);
      if (constraintOf(element.ColumnDef, 'CONSTR_PRIMARY'))
        keyNames = [column.name];
    } else if (
      'Constraint' in element &&
      element.Constraint.contype === 'CONSTR_PRIMARY'
    ) {
      keyNames = textsOf(element.Constraint.keys);
    }
  }
  const key = keyNames.map((one) => findColumn({ name, columns }, one, at));
  for (const column of key) column.isNullable = false;
  return { name, path: schemaname ? [schemaname, name] : [name], columns, key };
}

function addComment(
  { objtype, object, comment }: CommentStmt,
  tables: Map<string, Table>,
  at: number,
): void {
  if (objtype !== 'OBJECT_TABLE' && objtype !== 'OBJECT_COLUMN') return;
  const path = textsOf(object && 'List' in object ? object.List.items : []);
  const column = objtype === 'OBJECT_COLUMN' ? path.pop() : undefined;
  const table = tables.get(qualify(path));
  if (!table) {
    throw schemaError(
      at,
      `There is no table ${path.join('.')}.`,
      'Create the table above this line.',
    );
  }
  const target = column === undefined ? table : findColumn(table, column, at);
  target.comment = comment;
}

function findColumn(
  table: Pick<Table, 'name' | 'columns'>,
  name: string,
  at: number,
): Column {
  const found = table.columns.find((column) => column.name === name);
  if (found) return found;
  throw schemaError(
    at,
    `${table.name} has no column ${name}.`,
    'Check the spelling and the quotes.',
  );
}
