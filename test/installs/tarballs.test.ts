import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { expectClientToWork } from './openapi';
import { checkout, openFolder, readJson } from './sandbox';
import { expectInitToWork, expectScriptsToWork, typescript } from './scripts';

const temp = inject('temp');
const packed = inject('packed');

async function projectWith(folder: string, names: string[], ...more: string[]) {
  const project = openFolder(temp, folder);
  project.write({ 'package.json': '{ "type": "module" }\n' });
  const tarballs = packed
    .filter(({ name }) => names.includes(name))
    .map(({ tarball }) => `"${tarball}"`);
  await project.run(`npm install -D ${[...tarballs, ...more].join(' ')}`);
  return project;
}

test('all the tarballs, in an existing project', async () => {
  const names = packed.map(({ name }) => name);
  const project = await projectWith('tarballs', names, typescript);
  await expectInitToWork(project);

  for (const name of names) {
    expect(project.list(`node_modules/${name}`)).toEqual(
      expect.arrayContaining(['LICENSE', 'README.md']),
    );
    expect(project.read(`node_modules/${name}/package.json`)).not.toContain(
      'workspace:',
    );
  }

  await project.run('npx --no -- create-tscgen-app demo-gen --no-install');
  expect(project.read('demo-gen/.gitignore')).toContain('node_modules');
  expect(
    project.list('demo-gen').filter((name) => /ignore/.test(name)),
  ).toEqual(['.gitignore']);
});

test('the OpenAPI tarball turns a Swagger 2.0 file into a client, in one command', async () => {
  const names = ['builders', 'core', 'cli', 'openapi'];
  const packages = packed
    .filter(({ name }) => names.includes(name.replace('@tscgen/', '')))
    .map(({ tarball }) => `--package "${tarball}"`);
  const project = openFolder(temp, 'openapi-tarball');
  await expectClientToWork(
    project,
    `npx --yes ${packages.join(' ')} -- tscgen-openapi`,
  );
  expect(project.list()).not.toContain('node_modules');
  expect(project.read('src/api/.tscgen/manifest.txt')).not.toContain('_npx');
});

test('core with its dependencies alone, from ESM and CommonJS', async () => {
  const project = await projectWith('core', [
    '@tscgen/core',
    '@tscgen/builders',
  ]);
  expect(
    project.list('node_modules').filter((name) => name[0] !== '.'),
  ).toEqual(['@tscgen']);
  const script = (out: string) => `
    import * as t from '@tscgen/builders';
    import { defineDir, defineFile, register } from '@tscgen/core';

    const id = register('Id').generateExports(() => ({
      exports: { Id: t.typeAliasBuilder('Id').markExport().setType(t.stringType()) },
    }));
    const root = register('root').generateExports(() => ({
      exports: {
        root: t.variableBuilder('root').markExport().setType(id.ref('Id')).setAssignment('0'),
      },
    }));
    void defineDir({ 'id.ts': id, 'root.ts': root, 'a.yaml': defineFile({ a: 1 }) })
      .write('${out}', { importExtension: 'js' });`;
  project.write({ 'make.mts': script('esm'), 'make.cts': script('cjs') });

  // The compiler stays outside the project, which must not need it.
  const compiler = join(checkout, 'node_modules/typescript/bin/tsc');
  const tsc = `node "${compiler}" --strict --module nodenext`;
  await project.run(`${tsc} make.mts make.cts`);
  await project.run('node make.mjs && node make.cjs');
  await project.run(`${tsc} --noEmit esm/root.ts cjs/root.ts`);
  expect(project.read('esm/root.ts')).toContain("root: Id = '0'");
  expect(project.read('cjs/root.ts')).toBe(project.read('esm/root.ts'));
  expect(project.read('cjs/a.yaml')).toBe('a: 1\n');
});

test('a project scaffolded from the checkout links its packages', async () => {
  const bin = 'packages/create-tscgen-app/bin/create-tscgen-app.js';
  await openFolder(temp, 'linked').run(`node "${join(checkout, bin)}" app`);
  const project = openFolder(temp, 'linked/app');
  const { devDependencies } = readJson(project.at('package.json'));
  expect(devDependencies['@tscgen/cli']).toMatch(/^file:/);
  await expectScriptsToWork(project);
});

test.each(packed)(
  'publint and attw find no fault in $name',
  async ({ tarball }) => {
    const { run } = openFolder(temp, 'lint');
    const tool = (name: string) =>
      `"${join(checkout, 'test/node_modules/.bin', name)}"`;
    expect(await run(`${tool('publint')} run "${tarball}" --strict`)).toContain(
      'All good',
    );
    expect(
      await run(`${tool('attw')} "${tarball}" --no-definitely-typed`),
    ).toMatch(/No problems found|does not contain types/);
  },
);
