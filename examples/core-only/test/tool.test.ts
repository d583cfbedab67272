import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { createProject } from '../../../packages/cli/test/project';

const run = (...args) =>
  spawnSync(process.execPath, ['dist/main.js', ...args], { encoding: 'utf8' });

it('splits the messages by locale, and then finds nothing to write', () => {
  const project = createProject();
  expect(run('messages.yaml', project.path('out')).stdout).toBe(
    '4 written, 0 unchanged\n',
  );
  expect(project.read('out/gaps.yaml')).toBe('- id: refusal\n  locale: fr\n');
  expect(JSON.parse(project.read('out/locales/nb.json'))).toEqual({
    greeting: 'God morgen',
    refusal: 'nei',
  });
  expect(run('messages.yaml', project.path('out')).stdout).toBe(
    '0 written, 4 unchanged\n',
  );
});

it('writes nothing when a locale would leave the folder', () => {
  const project = createProject({
    'bad.yaml': 'hello: { en: a, ../../up: b }',
  });
  const { status, stderr } = run(project.path('bad.yaml'), project.path('out'));
  expect([status, project.exists('out')]).toEqual([1, false]);
  expect(stderr).toContain('out of the output folder');
});
