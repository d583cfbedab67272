import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, inject, test } from 'vitest';
import { expectClientToWork } from './openapi';
import { checkout, openFolder, readJson } from './sandbox';
import { expectInitToWork, typescript } from './scripts';

const temp = inject('temp');
const project = openFolder(temp, 'git');
let head: string;

beforeAll(async () => {
  head = (await project.run('git rev-parse HEAD', checkout)).trim();
  project.write({ 'package.json': '{ "type": "module" }\n' });
  const url = `git+${pathToFileURL(checkout)}#${head}`;
  await project.run(`npm install -D "${url}" ${typescript}`);
});

test('from git it is one package, with types', async () => {
  expect(project.list('node_modules')).not.toContain('@tscgen');
  expect(project.list('node_modules/tscgen')).toContain('LICENSE');
  await expectInitToWork(project);
  expect(project.read('template/colors.ts')).toContain("from 'tscgen'");
});

test('the cli supplies the separate packages, and they mix with tscgen', async () => {
  const mixed = openFolder(temp, 'git/mixed');
  mixed.write({
    'tscgen.yaml': 'projectDir: template\noutDir: out\nvars: { name: Pet }\n',
    'template/id.ts': `
      import t, { register } from 'tscgen';
      export default register('Id').generateExports(() => ({
        exports: { Id: t.typeAliasBuilder('Id').markExport().setType(t.stringType()) },
      }));`,
    'template/pet.ts': `
      import * as t from '@tscgen/builders';
      import { fromNode, toNode } from '@tscgen/builders/ast';
      import { register, Vars } from '@tscgen/core';
      import id from './id';
      const tag = fromNode(toNode(t.numberType()));
      export default register('Pet').generateExports(() => ({
        exports: {
          Pet: t.interfaceBuilder(Vars.getContextValue().name).markExport()
            .addBody({ id: id.ref('Id'), tag }),
        },
      }));`,
    'run.cjs': `require('tscgen').generate({ outDir: 'again' })`,
  });
  await mixed.run('npx --no tscgen generate');
  expect(mixed.read('out/pet.ts')).toContain(
    'export interface Pet {\n  id: Id;\n  tag: number;\n}',
  );
  await mixed.run('npx --no -- tsc --strict --noEmit out/pet.ts');

  await mixed.run('node run.cjs');
  expect(mixed.read('again/pet.ts')).toBe(mixed.read('out/pet.ts'));
});

test('tscgen/openapi makes a client, and so do its command and its ejected templates', async () => {
  const place = openFolder(temp, 'git/openapi');
  await expectClientToWork(place, 'npx --no -- tscgen-openapi');
  place.write({
    'api.tpl.ts': `import { openapi } from 'tscgen/openapi';
      export default openapi({ spec: 'swagger.yaml' });`,
    'tscgen.yaml':
      'projectDir: api.tpl.ts\noutDir: mounted\nimportExtension: js\n',
  });
  await place.run('npx --no tscgen generate');
  await place.run('npx --no -- tscgen-openapi --eject own');
  await place.run(
    'npx --no -- tscgen generate --project-dir own --out-dir ejected --set spec=swagger.yaml',
  );
  expect(place.read('own/index.ts')).toContain("from 'tscgen/core'");
  for (const folder of ['mounted', 'ejected']) {
    expect(place.read(`${folder}/operations/getPet.ts`)).toBe(
      place.read('src/api/operations/getPet.ts'),
    );
  }
});

test('tscgen has every export of builders, core and cli', async () => {
  project.write({
    'missing.mjs': `
      import * as all from 'tscgen';
      const missing = [];
      for (const part of ['builders', 'core', 'cli']) {
        for (const [name, value] of Object.entries(await import('tscgen/' + part))) {
          if (all[name] !== value) missing.push(name);
        }
      }
      console.log(JSON.stringify(missing));`,
  });
  expect(await project.run('node missing.mjs')).toBe('[]\n');
});

test('a changeset moves its package and no other that does not depend on it', async () => {
  const clone = openFolder(temp, 'release');
  await clone.run(`git clone -q "${checkout}" . && git checkout -q ${head}`);
  const versions = () =>
    clone
      .list('packages')
      .map((name) => readJson(clone.at(`packages/${name}/package.json`)));
  const changeset = join(checkout, 'node_modules/@changesets/cli/bin.js');
  if (clone.list('.changeset').some((name) => name.endsWith('.md'))) {
    await clone.run(`node "${changeset}" version`);
  }

  const before = versions();
  clone.write({
    '.changeset/flag.md': "---\n'@tscgen/cli': minor\n---\n\nAdd a flag.\n",
  });
  await clone.run(`node "${changeset}" version`);
  const moved = versions().filter(
    ({ version }, index) => version !== before[index].version,
  );
  expect(moved.map(({ name }) => name)).toEqual([
    '@tscgen/cli',
    '@tscgen/openapi',
  ]);
});
