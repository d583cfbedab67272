import { readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { basename, isAbsolute, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { hashContent } from '../disk/hash';

export interface Plugin {
  readonly plugin: unknown;
  /** Changes with the entry file that `require` finds, and holds no path of this machine. */
  readonly id: unknown;
}

/** Loads a plugin from the first of these folders that has it. Prettier would look from the working directory. */
export async function loadPlugin(
  named: unknown,
  folders: readonly string[],
): Promise<Plugin> {
  if (typeof named !== 'string' && !(named instanceof URL)) {
    return { plugin: named, id: Object.keys(named as object) };
  }
  const name = /^file:/.test(String(named))
    ? fileURLToPath(named)
    : String(named);
  const errors: unknown[] = [];
  for (const folder of folders) {
    const entry = resolveForRequire(name, folder);
    // Prettier 2 uses `require`, which also takes a folder or a file with no ending.
    for (const specifier of entry ? [name, entry] : [name]) {
      try {
        const module = await importFrom(folder, specifier);
        return {
          // Plugins know each other by this name.
          plugin: { name, ...(module.default ?? module) },
          id: entry ? hashContent(readFileSync(entry)) : portable(name),
        };
      } catch (error) {
        errors.push(error);
      }
    }
  }
  throw errors[0];
}

function resolveForRequire(name: string, folder: string): string | undefined {
  try {
    return createRequire(join(folder, 'package.json')).resolve(name);
  } catch {
    // It exports for `import` alone, or is missing.
    return undefined;
  }
}

function portable(name: string): string {
  return isAbsolute(name) ? basename(name) : name;
}

/** `import()` as a module in that folder would call it. Node's resolver for ESM takes no parent without a flag. */
function importFrom(
  folder: string,
  specifier: string,
): Promise<{ default?: object }> {
  const file = join(folder, 'prettier-plugins.cjs');
  const importer = new Module(file) as Module & {
    _compile(code: string, file: string): void;
  };
  importer._compile('module.exports = (name) => import(name);', file);
  return importer.exports(
    isAbsolute(specifier) ? pathToFileURL(specifier).href : specifier,
  );
}
