import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

const require = createRequire(import.meta.url);
export const folderOf = (name) =>
  dirname(require.resolve(`${name}/package.json`));

/**
 * A folder with these files and a copy of the built package, for one test.
 * `links` maps names in its `node_modules` to packages installed here.
 */
export function project(files, links = {}) {
  const root = fs.mkdtempSync(join(tmpdir(), 'tscgen-builders-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const modules = join(root, 'node_modules');
  for (const part of ['package.json', 'dist']) {
    fs.cpSync(
      new URL(`../../${part}`, import.meta.url),
      join(modules, '@tscgen/builders', part),
      { recursive: true },
    );
  }
  for (const [name, installed] of Object.entries(links)) {
    fs.symlinkSync(folderOf(installed), join(modules, name), 'junction');
  }
  for (const [name, text] of Object.entries(files)) {
    fs.writeFileSync(join(root, name), text);
  }
  return {
    /** What Node prints there. */
    node(...args) {
      const { stdout, stderr } = spawnSync(process.execPath, args, {
        cwd: root,
        encoding: 'utf8',
        // pnpm sets it to this repository's packages.
        env: { ...process.env, NODE_PATH: '' },
      });
      return (stdout + stderr).trim();
    },
  };
}
