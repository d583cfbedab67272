import * as t from '@tscgen/builders';
import { register, staticRef } from '@tscgen/core';
import { keyOf, quote } from '../(write)/sql.js';
import { rows } from '../rows/[name].js';
import { validators } from '../validators/[name].js';

const { code, identifier } = t;
const Database = staticRef('../database.static.ts', 'Database');
const InvalidInput = staticRef('../problems.static.ts', 'InvalidInput');
const sql = staticRef('../runtime/sql.static.ts', 'sql');
const Assignments = staticRef(
  '../runtime/assignments.static.ts',
  'Assignments',
);

export default register('list', 'find', 'insert', 'update', 'delete')
  .withInputs(() => rows.inputs())
  .generateExports(({ data: table, params }) => {
    const [Row, Input, Key] = [
      rows.ref('Row', params),
      rows.ref('Input', params),
      rows.ref('Key', params),
    ];
    const from = table.path.map(quote).join('.');
    const { pattern, where } = keyOf(table);
    const hasKey = table.key.length > 0;
    const order = hasKey
      ? ` ORDER BY ${table.key.map(({ name }) => quote(name)).join(', ')}`
      : '';

    const start = (verb: string, doc: string, result: t.TypeNode) =>
      t
        .functionBuilder(`${verb}${params.name}`)
        .markExport()
        .markAsync()
        .addDoc(doc)
        .addParameter('db', Database)
        .setReturnType(t.globalType('Promise', result));

    const query = (...parts: (string | t.Expression)[]) =>
      code`const rows = await ${t.taggedTemplate(sql, ...parts)}.run<${Row}>(db);`;

    const assign = (input: string, partial: boolean) => code`
      const problems = ${t.call(validators.ref('validate', params), identifier(input), ...t.when(partial, { partial }))};
      if (problems.length > 0) throw new ${InvalidInput}(${table.name}, problems);

      const assignments = new ${Assignments}(${identifier(input)});
      ${t.join(
        table.columns
          .filter(({ isComputed }) => !isComputed)
          .map(({ name, type }) =>
            t.call(
              t.member('assignments', type.kind === 'json' ? 'addJson' : 'add'),
              name,
            ),
          ),
      )}
    `;
    const MaybeRow = t.unionType(Row, t.undefinedType());

    return {
      exports: {
        list: start('list', 'Reads a page of rows.', t.arrayType(Row))
          .addParameter(
            t.objectPattern(['limit', 'offset'], {
              defaults: { limit: 100, offset: 0 },
            }),
            undefined,
            { default: {} },
          )
          .addBody(
            query(
              `SELECT * FROM ${from}${order} LIMIT `,
              identifier('limit'),
              ' OFFSET ',
              identifier('offset'),
            ),
            code`return rows;`,
          ),
        find: t.when(
          hasKey,
          start('find', 'Reads one row, if it is there.', MaybeRow)
            .addParameter(pattern, Key)
            .addBody(
              query(`SELECT * FROM ${from}`, ...where),
              code`return rows[0];`,
            ),
        ),
        insert: start(
          'insert',
          'Adds a row, and gives it as it was stored.',
          Row,
        )
          .addParameter('input', Input)
          .addBody(
            assign('input', false),
            query(
              `INSERT INTO ${from} `,
              code`assignments.forInsert()`,
              ' RETURNING *',
            ),
            code`return rows[0]!;`,
          ),
        update: t.when(
          hasKey,
          start('update', 'Changes one row, if it is there.', MaybeRow)
            .addParameter(pattern, Key)
            .addParameter('changes', t.globalType('Partial', Input))
            .addBody(
              assign('changes', true),
              code`if (assignments.isEmpty) {
                ${query(`SELECT * FROM ${from}`, ...where)}
                return rows[0];
              }`,
              query(
                `UPDATE ${from} SET `,
                code`assignments.forUpdate()`,
                ...where,
                ' RETURNING *',
              ),
              code`return rows[0];`,
            ),
        ),
        delete: t.when(
          hasKey,
          start(
            'delete',
            'Removes one row, and says whether it was there.',
            t.booleanType(),
          )
            .addParameter(pattern, Key)
            .addBody(
              query(`DELETE FROM ${from}`, ...where, ' RETURNING *'),
              code`return rows.length > 0;`,
            ),
        ),
      },
    };
  });
