// GitHub's API description: examples/openapi-client beside openapi-typescript.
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
  return results;
}

/** A config that differs from the example's in one key. */
function configWithoutVerify() {
  const file = join(scratch, 'tscgen.json');
  const config = {
    projectDir: join(EXAMPLE, 'template'),
    tsconfig: join(EXAMPLE, 'tsconfig.json'),
    verify: false,
  };
  fs.writeFileSync(file, JSON.stringify(config));
  return file;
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
