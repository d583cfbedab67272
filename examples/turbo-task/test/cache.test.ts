import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { createProject } from '../../../packages/cli/test/project';

const require = createRequire(import.meta.url);

/** A monorepo whose one package is this example. */
function checkout(folder) {
  const project = createProject(
    {
      'tscgen.yaml': null,
      'turbo.json': '{ "tasks": {} }',
      '.gitignore': 'out\n.turbo\nnode_modules\n',
      'package-lock.json': '{ "lockfileVersion": 3, "packages": {} }',
      'package.json': JSON.stringify({
        name: 'monorepo',
        packageManager: 'npm@10.0.0',
        workspaces: ['events'],
      }),
    },
    folder,
  );
  for (const name of [
    'package.json',
    'turbo.json',
    'tsconfig.json',
    'tscgen.yaml',
    'template',
    'data',
  ]) {
    fs.cpSync(name, project.path(`events/${name}`), { recursive: true });
  }
  return project;
}

function turbo(project, cache) {
  const { status, output } = project.node(
    [
      require.resolve('turbo'),
      'run',
      'generate',
      `--cache-dir=${cache}`,
      '--cache=local:rw',
    ],
    {
      env: {
        PATH: resolve('node_modules/.bin') + delimiter + process.env.PATH,
        TURBO_TELEMETRY_DISABLED: '1',
        TURBO_NO_UPDATE_NOTIFIER: '1',
        TURBO_FORCE: undefined,
        TURBO_HASH: undefined,
      },
    },
  );
  expect(status, output).toBe(0);
  return /cache (hit|miss)/.exec(output)[1];
}

const bytesOf = (project) => [
  project.tree('events/out'),
  project.read('events/out/.tscgen/manifest.txt'),
];

it('is a cache hit in another checkout, which then passes --check', () => {
  const [first, second] = [checkout('first'), checkout('deep/sécond one')];
  const cache = first.path('../cache');
  expect(turbo(first, cache)).toBe('miss');
  expect(turbo(first, cache)).toBe('hit');
  expect(turbo(second, cache)).toBe('hit');
  expect(Object.keys(second.tree('events/out'))).toEqual([
    'OrderPlaced.ts',
    'OrderShipped.ts',
    'index.ts',
  ]);
  expect(second.run(['generate', '--check'], { cwd: 'events' }).status).toBe(0);

  second.write({ 'events/data/events.yaml': 'order lost: [orderId]' });
  expect(turbo(second, cache)).toBe('miss');
  expect(Object.keys(second.tree('events/out'))).toEqual([
    'OrderLost.ts',
    'index.ts',
  ]);
});

it('gives the same bytes from any checkout path, time zone and locale', () => {
  const [first, second] = [checkout('first'), checkout('deep/sécond one')];
  first.run(['generate'], { cwd: 'events' });
  second.run(['generate'], {
    cwd: 'events/template',
    env: { TZ: 'Pacific/Chatham', LC_ALL: 'tr_TR.UTF-8' },
  });
  expect(bytesOf(second)).toEqual(bytesOf(first));
});
