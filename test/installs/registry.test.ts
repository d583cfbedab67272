import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { openFolder, readJson } from './sandbox';
import { expectScriptsToWork } from './scripts';
import { startVerdaccio } from './verdaccio';

const temp = inject('temp');
let registry: Awaited<ReturnType<typeof startVerdaccio>>;
const open = (name: string) =>
  openFolder(temp, name, { npm_config_registry: registry.url });

beforeAll(async () => {
  const { root } = openFolder(temp, 'verdaccio');
  registry = await startVerdaccio(root, inject('upstream'));
  const publisher = open('publisher');
  publisher.write({
    'package.json': '{}',
    // npm will not publish without a token, though this registry asks for none.
    '.npmrc': `${registry.url.replace('http:', '')}:_authToken=unused`,
  });
  for (const { tarball } of inject('packed')) {
    await publisher.run(`npm publish "${tarball}" --registry ${registry.url}`);
  }
});

afterAll(() => registry?.stop());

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
    expect(devDependencies[name]).toBe(`^${version}`);
  }
  await expectScriptsToWork(project, manager);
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
