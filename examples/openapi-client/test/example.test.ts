import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import {
  createFolder,
  outputOf,
  tscgen,
} from '../../../packages/openapi/test/project';

const example = fileURLToPath(new URL('..', import.meta.url));
const readme = fs.readFileSync(join(example, 'README.md'), 'utf8');
const blocks = (language) =>
  [...readme.matchAll(/^```(.*)\n([^]*?)^```/gm)]
    .filter(([, tag]) => tag === language)
    .map(([, , text]) => text);

/** The example as a user would have it: a copy, with its dependencies. */
function copyExample() {
  const folder = createFolder();
  const own = [
    'template',
    'openapi.yaml',
    'tscgen.yaml',
    'package.json',
    'tsconfig.json',
    'tsconfig.build.json',
  ];
  for (const name of own) {
    fs.cpSync(join(example, name), join(folder, name), { recursive: true });
  }
  fs.symlinkSync(
    join(example, 'node_modules'),
    join(folder, 'node_modules'),
    'junction',
  );
  return folder;
}

function tsc(cwd, project) {
  const bin = join(example, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [bin, '-p', project], {
    cwd,
    encoding: 'utf8',
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
}

test('the example generates, type-checks with its README, and builds', () => {
  const folder = copyExample();
  expect(tscgen(folder, 'generate')).toMatchObject({ status: 0, stderr: '' });
  expect(tscgen(folder, 'generate', '--check').status).toBe(0);
  tsc(folder, 'tsconfig.json');
  tsc(folder, 'tsconfig.build.json');
  expect(fs.existsSync(join(folder, 'dist/index.d.ts'))).toBe(true);

  const output = outputOf(folder);
  expect(
    output.check(
      blocks('ts')[0]
        .replace('const client', 'const shop')
        .replaceAll('(client', '(shop'),
    ),
  ).toEqual([]);
  expect(output.read('operations/getTool.ts')).toBe(
    blocks('ts output')[0].replace(/.*\n/, ''),
  );
  expect(
    output.check('', { module: 'commonjs', verbatimModuleSyntax: false }),
  ).toEqual([]);
});

test('a bundle holds only the operations that it imports', async () => {
  const folder = copyExample();
  tscgen(folder, 'generate');
  // The workspace's own bundler, so that the starter need not depend on one.
  const tsup = createRequire(import.meta.url).resolve('tsup');
  const { build } = createRequire(tsup)('esbuild');
  const { outputFiles } = await build({
    stdin: {
      contents: "export { getTool } from './out/index.js';",
      resolveDir: folder,
    },
    bundle: true,
    format: 'esm',
    write: false,
  });
  expect(outputFiles[0].text).toContain('/tools/{id}');
  expect(outputFiles[0].text).not.toContain('/loans');
});

test("the README's change gives timestamps a narrower type", () => {
  const folder = copyExample();
  for (const diff of blocks('diff')) {
    const [header, ...lines] = diff.trimEnd().split('\n');
    const file = join(folder, header.replace('+++ ', ''));
    const without = (mark) =>
      lines
        .filter((line) => !line.startsWith(mark))
        .map((line) => line.slice(1))
        .join('\n');
    const before = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
    expect(before).toContain(without('+'));
    fs.writeFileSync(file, before.replace(without('+'), without('-')));
  }
  expect(tscgen(folder, 'generate')).toMatchObject({ status: 0, stderr: '' });
  tsc(folder, 'tsconfig.json');
  const errors = outputOf(folder).check(`
    api.borrow(client, { body: { toolId: '', pin: '', due: '2030-01-01T00:00:00Z' } });
    // @ts-expect-error
    api.borrow(client, { body: { toolId: '', pin: '', due: 'tomorrow' } });
  `);
  expect(errors).toEqual([]);
});
