import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

export const oasExamples = at('../node_modules/@readme/oas-examples');

/** Its package is too large for the workspace, so it comes with the benchmark's install. */
export const githubDescription = at(
  '../../bench/node_modules/@octokit/openapi/generated/api.github.com.json',
);

/** An ES module package that goes when the test file ends. */
export function createFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tscgen-check-'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function node(cwd, ...args) {
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      args,
      { cwd, maxBuffer: Infinity },
      (error, stdout, stderr) =>
        resolve({ failed: error !== null, stdout, stderr }),
    ),
  );
}

/** Runs examples/openapi-client on a document, as its README says to. */
export async function generate(spec, outDir) {
  const { failed, stderr } = await node(
    at('../../examples/openapi-client'),
    at('../../packages/cli/bin/tscgen.js'),
    ...['generate', '--set', `spec=${spec}`, '--out-dir', outDir],
  );
  if (failed) throw new Error(`${spec}\n${stderr}`);
}

/** Runs `tsc --strict` on some files of a folder. */
export function compile(folder, include) {
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    verbatimModuleSyntax: true,
    noUnusedLocals: true,
    types: [],
    noEmit: true,
  };
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, include }),
  );
  return node(
    folder,
    at('../node_modules/typescript/bin/tsc'),
    '--strict',
    '--pretty',
    'false',
  );
}
