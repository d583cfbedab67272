import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as t from '../src';
import { toNodes } from '../src/ast';
import { printWithCompiler, run } from './support/compiler';
import { awkwardText, runs, timeout } from './support/texts';

const TAG = 'const tag = (texts, ...values) => [[...texts], values];';

it(
  'hands the tag exactly the texts, however deep it stands',
  () => {
    fc.assert(
      fc.property(awkwardText, awkwardText, (first, second) => {
        const template = t.taggedTemplate('tag', first, t.value(1), second);
        const inner = t.code`
          if (true) {
            return ${t.value({ list: [template] })};
          }
        `;
        const f = t.functionBuilder('f').markExport().addBody(inner);
        const direct = t.exportDefault(template);
        const printed = Buffer.from(String(f)).toString();
        const exports = run(TAG, printed, printWithCompiler(toNodes(direct)));
        expect(exports.f().list[0]).toEqual([[first, second], [1]]);
        expect(exports.default).toEqual([[first, second], [1]]);
      }),
      runs(150),
    );
  },
  timeout,
);

it('keeps line breaks, tabs and spaces as they are', () => {
  const query = t
    .taggedTemplate('sql', '\n select  \n\n\t', t.identifier('id'), '\n')
    .addTypeArguments(t.identifierType('Row'));
  const f = t.functionBuilder('f').addBody(t.call('send', query));
  expect(String(f)).toBe(
    'function f() {\n  send(sql<Row>`\n select  \n\n\t${id}\n`);\n}',
  );
});

it('leaves the escapes in the raw text of a tag', () => {
  const path = t.taggedTemplate('String.raw', 'a\\b\r\n');
  expect(run(t.exportDefault(path)).default).toBe('a\\\\b\\r\n');
});

it.each([
  [t.taggedTemplate('styled.div', 'a'), 'styled.div`a`'],
  [t.taggedTemplate(t.member('a', 'b').markOptional()), '(a?.b)``'],
  [t.taggedTemplate(t.awaited(t.identifier('a'))), '(await a)``'],
  [t.construct(t.taggedTemplate(t.call('f'))), 'new (f()``)()'],
  [t.taggedTemplate('a', '$', '{b}'), 'a`\\${b}`'],
])('prints %s', (node, text) => {
  expect(String(node)).toBe(text);
});
