import path from 'node:path';
import { expect, test } from 'vitest';
import { cliDir, createProject, readTree } from './project';

const fixture = path.join(cliDir, 'test/fixtures/contract');

test('the contract case makes its exact output, which type-checks with its templates', () => {
  const project = createProject(readTree(fixture));
  const run = project.run(['generate', '-p', 'tsconfig.tscgen.json']);
  expect(run).toMatchObject({ status: 0, stderr: '' });
  expect(project.tree('out')).toEqual(project.tree('expected'));

  project.link('@tscgen/core');
  project.link('@tscgen/builders');
  project.link('../../../node_modules/@types/node', '@types/node');
  const tsc = path.join(cliDir, 'node_modules/typescript/bin/tsc');
  expect(project.node([tsc, '-p', 'tsconfig.tscgen.json'])).toMatchObject({
    status: 0,
    output: '',
  });
});
