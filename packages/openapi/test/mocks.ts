import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';

/** Compiles some modules of an output, and gives all of their exports. */
export async function loadModules(output, paths, usage = '') {
  const imports = paths.map((path) => `import './out/${path}.js';`);
  const source = [...imports, usage].join('\n');
  expect(output.check(source, { noEmit: false })).toEqual([]);
  const modules = [];
  for (const path of paths) {
    const file = join(output.folder, `dist/out/${path}.js`);
    modules.push(await import(pathToFileURL(file).href));
  }
  return Object.assign({}, ...modules);
}

/** The same without the compiler, which would take most of the time. */
export async function importSources(output, paths) {
  const files = paths.map((path) => join(output.folder, `out/${path}.ts`));
  return Object.assign(
    {},
    ...(await Promise.all(files.map((file) => import(file)))),
  );
}

export const seeds = (count) => Array.from({ length: count }, (_, i) => i);
