import { readdirSync, rmSync } from 'node:fs';
import { expect } from 'vitest';
import { checkout, readJson, type Folder } from './sandbox';

export const typescript = `typescript@${readJson(checkout, 'package.json').devDependencies.typescript}`;

/** Runs a project's scripts, which end with generated code that has compiled. */
export async function expectScriptsToWork(
  project: Folder,
  manager = 'npm',
  dist = 'dist',
) {
  await project.run(`${manager} run check`);
  await project.run(`${manager} run generate:build`);
  expect(readdirSync(project.at(dist), { recursive: true })).toContainEqual(
    expect.stringMatching(/\.d\.ts$/),
  );
}

/** Sets a project up with `tscgen init`, and runs the module that it generates. */
export async function expectInitToWork(project: Folder) {
  expect(await project.run('npx --no tscgen init')).not.toContain(' add -D');
  await project.run('npm install');
  await project.run('npx --no tscgen generate');
  await expectScriptsToWork(project, 'npm', 'dist/generated');
  project.write({
    'show.mjs':
      "import { colors } from './dist/generated/colors.js'; console.log(colors.join());",
  });
  expect(await project.run('node show.mjs')).toBe('red,green,blue\n');
}

/** `--typecheck` passes, and fails while a template makes code that only `strict` refuses. */
export async function expectTypecheckToJudge(
  project: Folder,
  tscgen: string,
  templates = 'template',
) {
  await project.run(`${tscgen} generate --typecheck`);
  const template = `${templates}/wrong.ts.tpl.ts`;
  project.write({
    [template]: `import { defineFile } from '@tscgen/core';
      export default defineFile('export const wrong: string = null;');`,
  });
  await expect(project.run(`${tscgen} generate --typecheck`)).rejects.toThrow(
    /TS2322[^]*wrong\.ts|wrong\.ts[^]*TS2322/,
  );
  rmSync(project.at(template));
  await project.run(`${tscgen} generate`);
}
