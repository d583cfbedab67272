import { expect, test } from 'vitest';
import { errorOf, outputOf, writes } from './outcome';
import { createProject } from './project';

const CORE =
  "import { defineDir, defineFile, PrinterContext, Vars } from '@tscgen/core';\n";
const printedBy = (print: string) =>
  `defineFile({ a: 1 }).withContext(PrinterContext.prependedBy({ name: 'p', print: ${print} }))`;

test('habits that work', () => {
  const project = createProject({
    'template/bare.tpl.ts': "export default () => 'hi';",
    'template/data.yaml.tpl.ts': `${CORE}export default async function () { return Vars.getContextValue(); }`,
    'template/none.tpl.ts': 'export default () => null;',
    'template/js.tpl.js': writes('1'),
    'template/mjs.tpl.mjs': writes('2'),
    'template/cjs.tpl.cjs':
      "module.exports = require('@tscgen/core').defineFile('3');",
    'template/jsx.tpl.jsx': `/** @jsx h */\n${writes('<b />', 'const h = (tag) => tag;')}`,
    'template/engine.tpl.static.js': 'window.a = 1;',
    'template/dot.tpl.ts': `${CORE}export default defineDir({ './a': defineFile('4') });`,
    'template/passed.yaml.tpl.ts': `${CORE}export default ${printedBy('async () => {}')};`,
    'template/handed.yaml.tpl.ts': `${CORE}export default ${printedBy('(_, getData) => getData')};`,
  });
  project.link('@tscgen/core');
  expect(outputOf(project, ['--set', 'stage=live'])).toEqual({
    bare: 'hi',
    'data.yaml': 'stage: live\n',
    js: '1',
    mjs: '2',
    cjs: '3',
    jsx: 'b',
    'engine.tpl.js': 'window.a = 1;',
    'dot/a': '4',
    'passed.yaml': 'a: 1\n',
    'handed.yaml': 'a: 1\n',
  });
});

test.each([
  ['{ a: 1 }', 'export default defineFile(…)'],
  ["{ a: defineFile('') }", 'export default defineDir({ … })'],
  ['(data) => `${data}`', 'export default defineFile(() => …)'],
  ['() => defineDir({})', 'defineDir(() => …)'],
  ["defineDir({ sub: { in: { a: defineFile('') } } })", "'sub': defineDir({"],
  ["defineDir({ 'a.json': { on: false } })", "'a.json': defineFile(…)"],
  ['new PrinterContext([])', 'PrinterContext.prependedBy(...printers)'],
  [printedBy('(_, data, next) => next(data)'), 'print(fileName, getData)'],
  ["defineDir({}).write('out', __dirname)", 'write(join(folder, path))'],
  ['{ materialize() {}, withContext() {} }', "from '@tscgen/core'"],
])('export default %s is told the spelling', (value, spelling) => {
  const project = createProject({
    'template/a.json.tpl.ts': `${CORE}export default ${value};`,
  });
  expect(errorOf(project).hint).toContain(spelling);
});

test.each([
  "module.exports = () => '<p></p>';",
  'window.templates = {};',
  'const <%= name %> = 1;',
])("another engine's a.tpl.js, %s, is told how to be copied", (text) => {
  const error = errorOf(createProject({ 'template/a.tpl.js': text }));
  expect(error.hint).toContain('name it a.tpl.static.js.');
  expect(error.at).toContain('template/a.tpl.js');
});
