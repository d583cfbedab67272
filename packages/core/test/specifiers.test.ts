import * as t from '@tscgen/builders';
import { expect, test } from 'vitest';
import { defineFile, defineIndex, staticRef } from '../src';
import {
  COMMONJS,
  compile,
  contents,
  evaluate,
  failure,
  file,
  folder,
  MODERN,
  node,
} from './trees';

const lib = file(['a'], () => ({
  a: t.code`export class A { static n = 1; }`,
}));
const main = defineFile(t.code`export const n = ${lib.ref('a')}.n;`);

test.each(['C#.ts', 'what?.ts', '100%.ts', 'C#/a.ts'].filter(isLegal))(
  'an ES module cannot load %s',
  async (path) => {
    for (const importer of [main, defineIndex()]) {
      const error = await failure({ [path]: lib, 'main.ts': importer }, MODERN);
      expect(error.code).toBe('invalid-path');
      expect(error.message).toContain(`No import can load ${path}`);
    }
  },
);

function isLegal(path) {
  return process.platform !== 'win32' || !path.includes('?');
}

test('such a sign does no harm in a type import, a shared folder or CommonJS', async () => {
  const typed = defineFile(
    t.interfaceBuilder('B').markExport().extends(lib.ref('a')),
  );
  expect(
    await evaluate({ 'C#.ts': lib, 'main.ts': typed }, 'main.js', '1'),
  ).toBe('1');
  expect(
    await evaluate(
      { 'C#/a.ts': lib, 'C#/main.ts': main },
      'C%23/main.js',
      'm.n',
    ),
  ).toBe('1');
  const { root } = compile(
    await contents({ 'C#.ts': lib, 'main.ts': main }),
    COMMONJS,
  );
  expect(node(root, '-p', "require('./dist/main.js').n")).toBe('1');
});

test('a specifier passes a file that it would reach first', async () => {
  const files = await contents({
    'a.json': defineFile({}),
    'a.json.ts': lib,
    'main.ts': main,
  });
  expect(files['main.ts']).toContain("'./a.json.js'");
  const { root, errors } = compile(files, {
    ...COMMONJS,
    resolveJsonModule: true,
  });
  expect(errors + node(root, '-p', "require('./dist/main.js').n")).toBe('1');
});

test('a file that no specifier can tell from another is refused', async () => {
  const error = await failure({
    'a.ts': defineFile('export {};'),
    'a.tsx': lib,
    'main.ts': main,
  });
  expect(error.message).toContain('An import of a.tsx would reach a.ts');
});

test('JSON loads in an ES module, by its default export alone', async () => {
  const treeOf = (name) => ({
    'a.json': defineFile({ n: 1 }),
    'main.mjs': defineFile(
      t.code`console.log(${staticRef('./a.json', name)}.n);`,
    ),
  });
  const root = folder(await contents(treeOf('default'), MODERN));
  expect(node(root, '--no-warnings', 'main.mjs')).toBe('1');
  expect((await failure(treeOf('n'), MODERN)).code).toBe('not-exported');
});
