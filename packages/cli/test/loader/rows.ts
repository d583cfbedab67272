import path from 'node:path';
import { expect } from 'vitest';
import { outputOf, writes } from '../outcome';
import { cliDir, createProject, type Files, type Project } from '../project';

/** By name, modules that each call `see(value)`. One process runs them all. */
export type Rows = Record<string, string>;

/** A name without an ending is a `.ts` file. */
const fileOf = (name: string) => (/\.\w+$/.test(name) ? name : `${name}.ts`);

/** A project whose template writes what each row saw, or how it failed. */
export function projectWithRows(rows: Rows, files: Files): Project {
  const names = Object.keys(rows);
  return createProject(
    {
      ...files,
      ...Object.fromEntries(
        names.map((name) => [`src/${fileOf(name)}`, rows[name]]),
      ),
      'run-rows.mts': `export async function runRows() {
        const seen = {};
        for (const [name, file] of ${JSON.stringify(names.map((name) => [name, fileOf(name)]))}) {
          let value;
          globalThis.see = (given) => (value = given);
          try {
            await import(new URL('src/' + file, import.meta.url).href);
            seen[name] = (await value) ?? null;
          } catch (error) {
            seen[name] = { failed: String(error).split('\\n')[0] };
          }
        }
        return JSON.stringify(seen);
      }`,
      'print-rows.mts':
        "import { runRows } from './run-rows.mts';\nconsole.log(await runRows());",
      'template/seen.tpl.ts': writes(
        'await runRows()',
        "import { runRows } from '../run-rows.mts';",
      ),
    },
    'é (rows)',
  );
}

export function seenByTemplate(project: Project) {
  return JSON.parse(outputOf(project).seen);
}

export function seenUnderTsx(project: Project) {
  const tsx = path.join(cliDir, 'node_modules/tsx/dist/cli.mjs');
  const run = project.node([tsx, '--conditions=source', 'print-rows.mts']);
  expect(run.status, run.output).toBe(0);
  return JSON.parse(run.stdout);
}
