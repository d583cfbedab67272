import * as t from '@tscgen/builders';
import { register, staticRef } from '@tscgen/core';
import type { Column } from '../(read)/table.js';
import { isOptional, valuesOf } from '../(write)/column-types.js';
import { rows } from '../rows/[name].js';

const { code } = t;
const Problem = staticRef('../problems.static.ts', 'Problem');
const ownValue = staticRef('../runtime/own-value.static.ts', 'ownValue');

function check(column: Column): t.Code {
  const { test, expected } = valuesOf(column.type);
  return code`
    value = ${ownValue}(input, ${column.name});
    ${t.when(
      !isOptional(column),
      code`if (value === undefined && !partial) {
        problems.push({ column: ${column.name}, message: 'is missing' });
      }`,
    )}
    if (value !== undefined ${t.when(column.isNullable, code`&& value !== null`)} && !(${test})) {
      problems.push({ column: ${column.name}, message: 'must be ${expected}' });
    }
  `;
}

export const validators = register('validate').withInputs(() => rows.inputs());

export default validators.generateExports(({ data: table, params }) => ({
  exports: {
    validate: t
      .functionBuilder(`validate${params.name}`)
      .markExport()
      .addDoc(
        'Lists what is wrong with an input. With `partial`, any column may be missing.',
      )
      .addParameter('input', t.unknownType())
      .addParameter(
        t.objectPattern(['partial'], { defaults: { partial: false } }),
        undefined,
        { default: {} },
      )
      .setReturnType(t.arrayType(Problem)).addBody(code`
        const problems: ${Problem}[] = [];
        let value: unknown;

        ${t.join(table.columns.filter(({ isComputed }) => !isComputed).map(check), '\n\n')}

        return problems;
      `),
  },
}));
