import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { readTree } from '../../cli/test/project';
import {
  createFolder,
  createProject,
  document,
  json,
  object,
  outputOf,
  ref,
  runIn,
  string,
  tscgen,
} from './project';

const bin = fileURLToPath(new URL('../bin/tscgen-openapi.js', import.meta.url));
const command = (cwd, ...args) =>
  spawnSync(process.execPath, [bin, ...args], {
    cwd,
    env: { ...process.env, NO_COLOR: '1' },
    encoding: 'utf8',
  });

const get = (operationId, tag) => ({
  get: {
    operationId,
    tags: [tag],
    responses: { 200: { description: '', ...json(ref('Pet')) } },
  },
});
const spec = document({
  schemas: { Pet: object({ name: string }) },
  paths: { '/a': get('a', 'x'), '/b': get('b', '2024'), '/c': get('c', 'z') },
});
const codeIn = (folder) =>
  Object.entries(readTree(folder)).filter(([path]) => path.endsWith('.ts'));

test('the command needs only the description, and reads no config that lies about', () => {
  const folder = createFolder({ 'my api.json': spec, 'tscgen.yaml': 'a: [' });
  const args = ['my api.json', '-o', 'out', '--tags', 'x', '--tags=2024'];
  expect(command(folder, ...args)).toMatchObject({ status: 0, stderr: '' });
  const output = outputOf(folder);
  expect(output.list('operations')).toEqual(['a.ts', 'b.ts']);
  expect(output.check()).toEqual([]);

  fs.appendFileSync(join(folder, 'out/operations/a.ts'), '// Mine.\n');
  expect(command(folder, ...args, '--check').status).toBe(1);
  expect(command(folder, ...args).status).toBe(1);
  expect(output.read('operations/a.ts')).toContain('// Mine.');
});

test.each([
  [['api.json'], 'Name the folder for the client'],
  [['-o', 'out'], 'Name the description'],
  [['api.json', '-o', 'out', '--tags', 'a', 'b'], 'A list has commas'],
  [['api.json', '-o', 'out', '--zodd'], 'There is no flag --zodd.'],
  [['api.json', '-o', 'out', '--zod=no'], '--zod takes no value.'],
  [['api.json', '--out-dir', '--zod'], '--out-dir needs a value'],
  [['api.json', '-o', 'a', '-o', 'b'], '-o is given twice.'],
  [['--eject', 'own', '--dry-run'], 'no use for --dry-run'],
])('%j is wrong usage', (args, message) => {
  const folder = createFolder({ 'api.json': spec });
  const { status, stderr } = command(folder, ...args);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
  expect(fs.readdirSync(folder)).toEqual(['api.json', 'package.json']);
});

test('with --json, wrong usage has the form of any other error', () => {
  const folder = createFolder();
  const [ours, theirs] = [
    command(folder, '--json'),
    tscgen(folder, 'generate', '--json', '--wrong'),
  ].map(({ stdout }) => JSON.parse(stdout));
  const text = expect.any(String);
  expect(ours).toEqual({
    ...theirs,
    error: { ...theirs.error, message: text, hint: text },
  });
});

describe('--eject', () => {
  test('gives templates and a config that make the same client', () => {
    const folder = createFolder({
      'api.json': spec,
      'tsconfig.json': { compilerOptions: { module: 'preserve' } },
    });
    const options = ['api.json', '--tags', '2024', '--dates'];
    expect(command(folder, ...options, '-o', 'first').status).toBe(0);
    const { stdout } = command(folder, ...options, '-o', 'out', '--eject=own');
    const config = stdout.split('\n\n')[1].replace(/^ {2}/gm, '');
    fs.writeFileSync(join(folder, 'tscgen.yaml'), config);
    expect(runIn(folder)).toMatchObject({ status: 0, stderr: '' });
    expect(codeIn(join(folder, 'out'))).toEqual(codeIn(join(folder, 'first')));
    expect(outputOf(folder).list('operations')).toEqual(['b.ts']);
  });

  test('overwrites nothing', () => {
    const folder = createFolder({ 'own/index.ts': '// Mine.' });
    const { status, stderr } = command(folder, '--eject', 'own');
    expect(stderr).toContain('it is not empty');
    expect(status).toBe(1);
    expect(readTree(join(folder, 'own'))).toEqual({ 'index.ts': '// Mine.' });
  });
});

test.each([
  ['{ zodd: true }', 'There is no option "zodd".'],
  ["{ zod: 'no' }", 'The option zod takes true or false, not "no".'],
  ['{ spec: undefined }', 'The option spec must name a file or a URL.'],
  ['{ tags: [{}] }', 'The option tags takes a tag or a list of tags'],
])('the options %s are refused', (options, message) => {
  const result = runIn(createProject({ 'api.json': spec }, options));
  expect(result.stderr).toContain(message);
  expect(result).toMatchObject({ status: 1, wrote: false });
});

test('one project may have two clients, each with its own document and warnings', () => {
  const folder = createProject({
    'api.json': spec,
    'other.json': document({
      schemas: { Pet: object({ age: { type: 'number' } }), Odd: ref('Gone') },
    }),
  });
  const entry = /import \{ openapi \}.*/.exec(
    fs.readFileSync(join(folder, 'api.tpl.ts'), 'utf8'),
  )[0];
  fs.writeFileSync(
    join(folder, 'api.tpl.ts'),
    `${entry}
    import { defineDir } from '@tscgen/core';
    export default defineDir({
      one: openapi({ spec: 'api.json' }),
      two: openapi({ spec: 'other.json' }),
    });`,
  );
  const { status, stderr, read } = runIn(folder);
  expect(status, stderr).toBe(0);
  expect(stderr.match(/schemas\/Odd/g)).toHaveLength(1);
  expect(read('one/models/Pet.ts')).toContain('name: string');
  expect(read('two/models/Pet.ts')).toContain('age: number');
  expect(read('one/operations/a.ts')).toContain("'../models/Pet.js'");
});

test('a CommonJS script gets the same files, with no config', () => {
  const entry = fileURLToPath(new URL('../dist/index.cjs', import.meta.url));
  const folder = createFolder({
    'api.json': spec,
    'make.cjs': `require(${JSON.stringify(entry)})
      .openapi({ spec: 'api.json' })
      .write('out', { importExtension: 'js' });`,
  });
  const script = spawnSync(process.execPath, ['make.cjs'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(script).toMatchObject({ status: 0, stderr: '' });
  command(folder, 'api.json', '-o', 'first');
  expect(codeIn(join(folder, 'out'))).toEqual(codeIn(join(folder, 'first')));
});
