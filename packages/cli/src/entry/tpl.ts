import { TscgenError, type Template } from '@tscgen/core';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadSettingsFor } from '../config/compiler-options';
import { resolveTyped } from '../config/typed-path';
import { statOf } from '../disk/follow-links';
import { findTsconfig, NO_TSCONFIG, readTsconfig } from '../config/tsconfig';
import { discover } from '../discover/discover';
import { installedHooks, installHooks } from '../load/hooks/install';
import { load } from '../load/load';
import { ownFile } from '../disk/own-files';

/** Templates from disk. */
export const Tpl = Object.freeze({
  /**
   * Reads a folder, or one file, as a template. The rules are those of
   * `projectDir`, except that a plain `.ts` file is copied.
   *
   * @param from The calling module: `import.meta`, or `__filename` in CommonJS.
   * @param relativePath Where the folder or file is, from that module.
   *
   * @example
   * const site = await Tpl.fromPath(import.meta, './site');
   * await site.withContext(new Theme('dark')).write('out');
   */
  async fromPath(
    from: { readonly url: string } | string | URL,
    relativePath: string,
  ): Promise<Template> {
    const base = folderOf(from);
    if (base === undefined || typeof relativePath !== 'string') {
      throw new TscgenError(
        'invalid-template',
        'Tpl.fromPath() takes the calling module, then a path.',
        {
          hint: "Write Tpl.fromPath(import.meta, './folder'); in CommonJS, pass __filename.",
        },
      );
    }
    const start = resolveTyped(base, relativePath);
    if (!installedHooks() && !(await hostLoadsTypeScript())) {
      const tsconfig = findTsconfig(base);
      installHooks(
        loadSettingsFor(tsconfig ? readTsconfig(tsconfig) : NO_TSCONFIG),
      );
    }
    installedHooks()?.onRead(start);
    return load(discover(start, { plainTypeScript: 'asset' }));
  },
});

function folderOf(from: unknown): string | undefined {
  const name: unknown =
    typeof from === 'string' ? from : (Object(from).href ?? Object(from).url);
  if (typeof name !== 'string') return undefined;
  const place = name.startsWith('file:') ? fileURLToPath(name) : name;
  if (!path.isAbsolute(place)) return undefined;
  return statOf(place)?.isDirectory() ? place : path.dirname(place);
}

/**
 * A host such as tsx finds a module without its extension; Node, even where it
 * strips types, does not. Such a host must load the templates too, or they
 * would not share modules with the script.
 */
function hostLoadsTypeScript(): Promise<boolean> {
  return import(ownFile('index').href).then(
    () => true,
    () => false,
  );
}
