// GitHub's API description: examples/openapi-client beside openapi-typescript and orval.
import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { compare, here, remove, scratch, TSCGEN } from './measure.mjs';
import { parse } from './same-declarations.mjs';

/** Many, as the cost of `verify` is smaller than the noise of one run. */
const ROUNDS = 31;
const EXAMPLE = here('../examples/openapi-client');

export function github() {
  const spec = here(
    'node_modules/@octokit/openapi/generated/api.github.com.json',
  );
  const client = join(scratch, 'github');
  const types = join(scratch, 'github.ts');
  const full = join(scratch, 'github-full');
  const orval = join(scratch, 'orval.ts');
  const unverified = configWithoutVerify();
  const results = compare(
    [
      {
        name: 'tscgen',
        cwd: EXAMPLE,
        args: [TSCGEN, 'generate', `--set=spec=${spec}`, `--out-dir=${client}`],
        before: () => remove(client),
      },
      {
        name: 'tscgen, verify: false',
        args: [
          TSCGEN,
          'generate',
          `--config=${unverified}`,
          `--set=spec=${spec}`,
          `--out-dir=${client}`,
        ],
        before: () => remove(client),
      },
      {
        name: 'tscgen, zod and query',
        rounds: 7,
        cwd: EXAMPLE,
        args: [
          TSCGEN,
          'generate',
          ...[`--set=spec=${spec}`, '--set=zod=true', '--set=query=true'],
          `--out-dir=${full}`,
        ],
        before: () => remove(full),
      },
      {
        name: 'orval',
        rounds: 7,
        cwd: scratch,
        args: [
          here('node_modules/orval/dist/bin/orval.mjs'),
          ...['--input', spec, '--output', orval, '--client', 'fetch'],
        ],
        before: () => remove(orval),
      },
      {
        name: 'openapi-typescript',
        rounds: 7,
        args: [
          here('node_modules/openapi-typescript/bin/cli.js'),
          spec,
          `--output=${types}`,
        ],
        before: () => remove(types),
      },
    ],
    ROUNDS,
  );
  assertSameNames(client, types);
  assertComplete(full, orval);
  return results;
}

/** A config that differs from the example's in one key. */
function configWithoutVerify() {
  const file = join(scratch, 'tscgen.json');
  const config = {
    projectDir: join(EXAMPLE, 'template/api.tpl.ts'),
    tsconfig: join(EXAMPLE, 'tsconfig.json'),
    verify: false,
  };
  fs.writeFileSync(file, JSON.stringify(config));
  return file;
}

/** Each side has a function for every operation, and ours a query or a mutation, and a schema for every model. */
function assertComplete(client, orval) {
  const count = (folder) => fs.readdirSync(join(client, folder)).length;
  const exported = (paths, pattern) =>
    paths.flatMap((path) => fs.readFileSync(path, 'utf8').match(pattern) ?? [])
      .length;
  const filesIn = (folder) =>
    fs
      .readdirSync(join(client, folder), { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => join(client, folder, name));

  const operations = count('operations');
  assert.equal(exported([orval], /^export const \w+ = async \(/gm), operations);
  assert.equal(
    exported(filesIn('query'), /^export const \w+(Query|Mutation) =/gm),
    operations,
  );
  assert.ok(
    exported(filesIn('zod'), /^export const \w+Schema\b/gm) >= count('models'),
  );
}

/** The tools spell names differently, so only their letters are compared. */
function assertSameNames(client, types) {
  const letters = (names) =>
    names.map((name) => name.toLowerCase().replace(/[^a-z]/g, '')).sort();
  const ours = (folder) =>
    letters(fs.readdirSync(join(client, folder)).map((f) => f.slice(0, -3)));
  const theirs = ({ members }) => letters(members.map(({ name }) => name.text));
  const named = (nodes, text) => nodes.find(({ name }) => name?.text === text);

  const { statements } = parse(types);
  const schemas = named(named(statements, 'components').members, 'schemas');
  assert.deepEqual(ours('models'), theirs(schemas.type));
  assert.deepEqual(ours('operations'), theirs(named(statements, 'operations')));
}
