import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { packageNameOf } from '../src/folder';
import { checkout, createPlace } from './place';

const BARE = ['--no-install', '--no-git'];

describe('a new project', () => {
  test.each([
    ['basic', 'quickstart'],
    ['openapi', 'openapi-client'],
    ['scaffold', 'environments'],
  ])(
    'from %s has the templates of examples/%s, and generates',
    async (name, example) => {
      const place = createPlace();
      const { status } = await place.run(['app', '--template', name, ...BARE]);
      expect(status).toBe(0);

      const contents = (folder: string) =>
        fs
          .readdirSync(folder, { recursive: true, encoding: 'utf8' })
          .sort()
          .map((file) => [file, path.join(folder, file)])
          .filter(([, file]) => fs.statSync(file).isFile())
          .map(([name, file]) => [name, fs.readFileSync(file, 'base64')]);
      expect(contents(place.at('app/template'))).toEqual(
        contents(path.join(checkout, 'examples', example, 'template')),
      );
      expect(place.list('app')).toEqual(
        expect.arrayContaining(['.gitignore', 'README.md']),
      );
      expect(place.list('app').join()).not.toMatch(/test|turbo|node_modules/);
      expect(Object.keys(place.manifest('app').scripts)).toEqual(
        expect.arrayContaining(['generate', 'generate:build', 'check']),
      );
      expect(place.read('app/package.json')).not.toMatch(/vitest|workspace:/);

      expect(place.manifest('app').devDependencies.oxfmt).toMatch(/^\^\d/);
      expect(place.read('app/tscgen.yaml')).toContain('\nformat: oxfmt\n');

      // The example's own packages and the cli's oxfmt stand in for an install.
      const link = (from: string, to: string) =>
        fs.symlinkSync(path.join(checkout, from), place.at(to), 'junction');
      fs.mkdirSync(place.at('node_modules'));
      link('packages/cli/node_modules/oxfmt', 'node_modules/oxfmt');
      link(`examples/${example}/node_modules`, 'app/node_modules');
      const node = (...args: string[]) =>
        execFileSync(process.execPath, args, { cwd: place.at('app') });
      const tscgen = path.join(checkout, 'packages/cli/bin/tscgen.js');
      node(tscgen, 'generate');
      expect(place.list('app/out').length).toBeGreaterThan(1);
      // This starter's script writes the same files, and formats nothing.
      if (name === 'scaffold') node('--import', 'tsx', 'run.ts');
      node(tscgen, 'generate', '--check');
      node('node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json');
    },
  );

  test('takes the defaults with no terminal, or with --yes', async () => {
    for (const isTerminal of [false, true]) {
      const place = createPlace();
      const { status, output } = await (isTerminal
        ? place.startInTerminal(['--yes', ...BARE]).ended
        : place.run(BARE));
      expect(status).toBe(0);
      expect(output).toContain('from the basic template');
      expect(place.list()).toEqual(['tscgen-app']);
    }
  });

  test.each([
    ['npm/11.0.0 node/v20', 'npm', 'file'],
    ['pnpm/10.0.0 npm/? node/v20', 'pnpm', 'link'],
    ['bun/1.2.0 npm/? node/v22', 'bun', 'link'],
    ['other/1.0.0', 'npm', 'file'],
  ])(
    'started by %s links the checkout, and names %s',
    async (agent, name, protocol) => {
      const place = createPlace();
      const { output } = await place.run(['app', ...BARE], {
        env: { npm_config_user_agent: agent },
      });
      expect(output).toContain(
        `Next steps:\n  cd app\n  ${name} install\n  ${name} run generate\n`,
      );
      const cli = path.join(checkout, 'packages/cli').replaceAll(path.sep, '/');
      expect(place.manifest('app').devDependencies['@tscgen/cli']).toBe(
        `${protocol}:${cli}`,
      );
      expect(place.read('app/README.md')).toContain(`\n${name} run check `);
    },
  );

  test.each(['yarn/1.22.0', 'yarn/4.0.0'])(
    'started by %s gets copies of the packages, and commands for Yarn',
    async (agent) => {
      const place = createPlace();
      const { output } = await place.run(['app', ...BARE], {
        env: { npm_config_user_agent: `${agent} npm/? node/v20` },
      });
      expect(output).toContain('  yarn install\n  yarn run generate\n');
      expect(place.manifest('app').devDependencies['@tscgen/cli']).toBe(
        'file:./.yarn/@tscgen/cli',
      );
      const copy = 'app/.yarn/@tscgen/cli';
      expect(place.list(copy)).toEqual(['bin', 'dist', 'package.json']);
      expect(place.read(`${copy}/package.json`)).not.toContain('workspace:');
      expect(place.list('app').includes('.yarnrc.yml')).toBe(
        agent.startsWith('yarn/4'),
      );
      const readme = place.read('app/README.md');
      expect(readme).toContain('\nyarn run check ');
      expect(readme).toContain('`yarn run tscgen generate --watch`');
      expect(readme).not.toMatch(/\bnp[mx]\b/);
    },
  );

  test("has settings for pnpm if it needs them, unless they are a workspace's", async () => {
    const place = createPlace({ 'all/pnpm-workspace.yaml': 'packages: [b]' });
    await place.run(['a', '-t', 'scaffold', ...BARE]);
    await place.run(['all/b', '-t', 'scaffold', ...BARE]);
    await place.run(['c', ...BARE]);
    expect(place.read('a/pnpm-workspace.yaml')).toContain('esbuild: false');
    expect(place.list('all/b')).not.toContain('pnpm-workspace.yaml');
    expect(place.list('c')).not.toContain('pnpm-workspace.yaml');
  });

  test('goes in the folder as it was typed', async () => {
    const place = createPlace();
    const { output } = await place.run(['My [App] $1', ...BARE]);
    expect(output).toMatch(/cd (['"])My \[App\] \$1\1/);
    expect(place.manifest('My [App] $1').name).toBe('my-app-1');
    await place.run(['--yes', '007', ...BARE]);
    expect(place.manifest('007').name).toBe('007');
  });

  test.each([
    ['My Cool App', 'my-cool-app'],
    ['Café Über', 'cafe-uber'],
    ['._hidden', 'hidden'],
    ['deep/er/Gen/', 'gen'],
    ['生成器', 'tscgen-app'],
    ['node_modules', 'tscgen-app'],
    ['x'.repeat(250), 'x'.repeat(214)],
  ])('in %s has a valid package name', (folder, name) => {
    expect(packageNameOf(folder)).toBe(name);
  });

  test('is a git repository, unless it lies in one or --no-git is given', async () => {
    const place = createPlace();
    await place.run(['a', '--no-install']);
    await place.run(['a/inner', '--no-install']);
    await place.run(['b', ...BARE]);
    const hasGit = (folder: string) => place.list(folder).includes('.git');
    expect(['a', 'a/inner', 'b'].map(hasGit)).toEqual([true, false, false]);
  });

  test.each([
    ['--git=false', '-t=openapi'],
    ['--git false', '-yt openapi'],
    ['--no-git', '--template=openapi'],
  ])('may be asked for with %s and %s', async (git, template) => {
    const place = createPlace();
    await place.run(`${git} 1e3 ${template} --no-install`.split(' '));
    expect(place.list('1e3')).toContain('openapi.yaml');
    expect(place.list('1e3')).not.toContain('.git');
  });

  test('may go in a folder that holds only .git', async () => {
    const place = createPlace({ '.git/HEAD': 'mine' });
    expect((await place.run(['.', ...BARE])).status).toBe(0);
    expect(place.list()).toContain('tscgen.yaml');
    expect(place.read('.git/HEAD')).toBe('mine');
  });
});

describe('nothing is touched', () => {
  test.each([
    [['.'], 1, /not empty[^]*thesis\.md/],
    [['.', '--yes'], 1, /not empty[^]*thesis\.md/],
    [['thesis.md'], 1, /A file stands where the folder should go/],
    [['app', '-t', 'opnapi'], 2, /"opnapi"[^]*basic, openapi, scaffold/],
    [['app', '-t', 'constructor'], 2, /no template called/],
    [['app', '--template'], 2, /value is missing/],
    [['app', '--force'], 2, /Unknown option `--force`/],
    [['my', 'app'], 2, /Expected one folder/],
    [['--help'], 0, /--template <name>/],
    [['--version'], 0, /^\d+\.\d+\.\d+/],
  ])('by %j', async (args, status, message) => {
    const place = createPlace({ 'thesis.md': 'Chapter 1' });
    expect(await place.run(args)).toEqual({
      status,
      output: expect.stringMatching(message),
    });
    expect(place.list()).toEqual(['thesis.md']);
    expect(place.read('thesis.md')).toBe('Chapter 1');
  });

  test('by Ctrl-C at a prompt', async () => {
    const place = createPlace();
    const { answer, ended } = place.startInTerminal(['app']);
    await answer('Which template', '\x03');
    expect(await ended).toEqual({
      status: 130,
      output: expect.stringContaining('Cancelled. Nothing was written.'),
    });
    expect(place.list()).toEqual([]);
  });
});

test('the prompts ask for a free folder and a template', async () => {
  const place = createPlace({ 'app/thesis.md': 'Chapter 1' });
  const { answer, ended } = place.startInTerminal(BARE);
  await answer('Which folder', 'app\r');
  await answer('not empty', '2\r');
  await answer('Which template', '\x1b[B\r');
  expect((await ended).status).toBe(0);
  expect(place.list('app')).toEqual(['thesis.md']);
  expect(place.list('app2')).toContain('openapi.yaml');
});

describe('an install that does not end well says how to finish', () => {
  const finish = /To finish:\s+cd app\s+npm install\s+npm run generate/;

  test('if it fails', async () => {
    const place = createPlace();
    const env = {
      npm_config_offline: 'true',
      npm_config_cache: place.at('cache'),
    };
    const { status, output } = await place.run(['app', '--no-git'], { env });
    expect(status).toBe(1);
    expect(output).toContain('"npm install" failed');
    expect(output).toMatch(finish);
    expect(place.list('app')).toContain('tscgen.yaml');
  });

  // Windows can't send a process a signal that it may catch.
  test.skipIf(process.platform === 'win32')('on Ctrl-C', async () => {
    const place = createPlace();
    const registry = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void registry.close());
    await new Promise((done) => registry.on('listening', done));
    const { port } = registry.address() as AddressInfo;
    const { child, ended } = place.start(['app', '--no-git'], {
      env: {
        npm_config_registry: `http://127.0.0.1:${port}`,
        npm_config_cache: place.at('cache'),
        npm_config_update_notifier: 'false',
      },
    });
    registry.once('connection', () => child.kill('SIGINT'));
    const { status, output } = await ended;
    expect(status).toBe(130);
    expect(output).toMatch(finish);
  });
});
