import * as t from '@tscgen/builders';
import { register, staticRef } from '@tscgen/core';
import { rows } from '../rows/[name].js';

const { code } = t;
const Cell = staticRef('../runtime/cell.static.tsx', 'Cell');

export default register('Table')
  .withInputs(() => rows.inputs())
  .generateExports(({ data: table, params }) => {
    const headings = table.columns.map(
      ({ name, comment }) =>
        code`<th scope="col" ${t.when(comment, code`title=${comment}`)}>${name}</th>`,
    );
    const cells = table.columns.map(
      ({ name }) => code`<${Cell} value=${t.member('row', name)} />`,
    );

    return {
      exports: {
        Table: code`
          export function ${t.identifier(params.name)}Table({ rows }: { rows: readonly ${rows.ref('Row', params)}[] }) {
            if (rows.length === 0) return <p>There's nothing in "${table.name}" yet.</p>;

            return (
              <table>
                <caption>${table.comment ?? table.name}</caption>
                <thead>
                  <tr>
                    ${t.join(headings)}
                  </tr>
                </thead>
                <tbody>
                  {rows.map((row, index) => (
                    <tr key={index}>
                      ${t.join(cells)}
                    </tr>
                  ))}
                </tbody>
              </table>
            );
          }
        `,
      },
    };
  });
