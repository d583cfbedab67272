import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { expectClientToWork } from './openapi';
import { checkout, openFolder, readJson } from './sandbox';
import { expectScriptsToWork } from './scripts';

const open = (name: string) =>
  openFolder(inject('temp'), name, { npm_config_registry: inject('registry') });

test.each([
  ['npm', 'basic', 'npm create -y tscgen-app "My App"'],
  ['npm', 'scaffold', 'npm create -y tscgen-app "My App" -- -t scaffold'],
  ['pnpm', 'openapi', 'pnpm create tscgen-app "My App" --template openapi'],
])('%s creates a working %s project', async (manager, template, command) => {
  const output = await open(template).run(command);
  expect(output).toContain(`from the ${template} template`);
  expect(output).toContain(`${manager} run generate`);

  const project = open(`${template}/My App`);
  const lockfile = manager === 'npm' ? 'package-lock.json' : 'pnpm-lock.yaml';
  expect(project.list()).toEqual(
    expect.arrayContaining(['.git', '.gitignore', 'README.md', lockfile]),
  );
  const { name, devDependencies } = readJson(project.at('package.json'));
  expect(name).toBe('my-app');
  for (const { name, version } of inject('packed')) {
    if (name.includes('create')) continue;
    if (name === '@tscgen/openapi' && template !== 'openapi') continue;
    expect(devDependencies[name]).toBe(`^${version}`);
  }
  await expectScriptsToWork(project, manager);

  for (const compiler of ['typescript-6', 'typescript-7']) {
    const tsc = join(
      checkout,
      'packages/cli/node_modules',
      compiler,
      'bin/tsc',
    );
    await project.run(`node "${tsc}" -p tsconfig.json`);
    await project.run(`node "${tsc}" -p tsconfig.build.json`);
  }
});

test.each(['--template openapi', '--template=openapi'])(
  'npm create hands on %s and other flags, even with no -- before them',
  async (flag) => {
    const place = open(`flags ${flag}`);
    await place.run(
      `npm create -y tscgen-app app ${flag} --no-install --no-git`,
    );
    expect(place.list('app')).toContain('openapi.yaml');
    expect(place.list('app')).not.toContain('node_modules');
    expect(place.list('app')).not.toContain('.git');
  },
);

test('npx @tscgen/openapi needs nothing installed, and no other file', () =>
  expectClientToWork(open('npx-openapi'), 'npx --yes @tscgen/openapi'));
