import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { folder, node } from './trees';

const require = createRequire(import.meta.url);

/** A project with copies of the built core and its dependencies, and nothing else. */
function withCoreAlone(files) {
  const root = folder(files);
  for (const name of ['@tscgen/core', '@tscgen/builders']) {
    const from = dirname(require.resolve(`${name}/package.json`));
    for (const part of ['package.json', 'dist']) {
      fs.cpSync(join(from, part), join(root, 'node_modules', name, part), {
        recursive: true,
      });
    }
  }
  return root;
}

it('works alone, with templates and contexts from both of its builds in one tree', () => {
  const root = withCoreAlone({
    'part.cjs': `
      const { createContext, defineFile, register, Vars } = require('@tscgen/core');
      const t = require('@tscgen/builders');
      const Site = createContext('site', () => 'default');
      exports.Site = Site;
      exports.data = defineFile(() => [Site.getContextValue(), Vars.getContextValue().n]);
      exports.id = register('Id').generateExports(() => ({
        exports: { Id: t.interfaceBuilder('Id').markExport() },
      }));
    `,
    'main.mjs': `
      import * as t from '@tscgen/builders';
      import { defineDir, defineFile, Vars } from '@tscgen/core';
      import { data, id, Site } from './part.cjs';
      const user = defineFile(t.interfaceBuilder('User').extends(id.ref('Id')));
      await defineDir({ 'a.yaml': data, 'id.ts': id, 'user.ts': user })
        .withContext(new Site('given'))
        .withContext(new Vars({ n: 1 }))
        .write('out');
    `,
  });
  expect(node(root, 'main.mjs')).toBe('');
  const read = (path) => fs.readFileSync(join(root, 'out', path), 'utf8');
  expect(read('a.yaml')).toBe('- given\n- 1\n');
  expect(read('user.ts')).toBe(
    "import type { Id } from './id';\n\ninterface User extends Id {}\n",
  );
});

it.each([
  ['node10', 'commonjs', 'types.ts'],
  ['node16', 'node16', 'types.cts types.mts'],
  ['bundler', 'esnext', 'types.ts'],
])(
  'has types that accept right templates and reject wrong ones under %s',
  (resolution, module, names) => {
    const text = fs.readFileSync(new URL('fixtures/types.ts', import.meta.url));
    const files = names.split(' ');
    const root = withCoreAlone(
      Object.fromEntries(files.map((name) => [name, text])),
    );
    const flags = `--strict --declaration --target es2022 --module ${module} --moduleResolution ${resolution}`;
    expect(
      node(
        root,
        require.resolve('typescript/bin/tsc'),
        ...flags.split(' '),
        ...files,
      ),
    ).toBe('');
  },
);
