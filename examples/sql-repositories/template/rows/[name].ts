import * as t from '@tscgen/builders';
import { register } from '@tscgen/core';
import type { Column } from '../(read)/table.js';
import { readTables } from '../(read)/tables.js';
import { isOptional, typeOf } from '../(write)/column-types.js';

export const rows = register('Row', 'Input', 'Key').withInputs(async () => {
  const tables = await readTables();
  const names = t.uniqueNames(
    tables.map(({ path }) => path.join(' ')),
    'pascal',
  );
  return tables.map((data, at) => ({ data, params: { name: names[at]! } }));
});

function properties(columns: Column[], isInput = false): t.Body {
  return Object.fromEntries(
    columns.map((column) => [
      column.name,
      t.property(typeOf(column), {
        doc: column.comment,
        optional: isInput && isOptional(column),
      }),
    ]),
  );
}

export default rows.generateExports(({ data: table, params: { name } }) => ({
  exports: {
    Row: t
      .interfaceBuilder(`${name}Row`)
      .markExport()
      .addDoc(table.comment)
      .addBody(properties(table.columns)),
    Input: t
      .interfaceBuilder(`${name}Input`)
      .markExport()
      .addDoc('What an insert takes.')
      .addBody(
        properties(
          table.columns.filter(({ isComputed }) => !isComputed),
          true,
        ),
      ),
    Key: t.when(
      table.key.length > 0,
      t
        .interfaceBuilder(`${name}Key`)
        .markExport()
        .addDoc('What picks out one row.')
        .addBody(properties(table.key)),
    ),
  },
}));
