import { TscgenError, type Template } from '@tscgen/core';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { resolveTyped } from '../config/typed-path';
import { statOf } from '../disk/follow-links';
import { loadPath } from '../pipeline/load-path';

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
    return loadFrom('fromPath', from, relativePath);
  },

  /**
   * Reads a folder by all the rules of `projectDir`, so a plain `.ts` file is a
   * template. With it, a package can offer its template folder to others.
   *
   * @param from The calling module: `import.meta`, or `__filename` in CommonJS.
   * @param relativePath Where the folder is, from that module.
   *
   * @example
   * const folder = await Tpl.fromFolder(import.meta, '../template');
   * export default folder.withContext(new Vars({ schema: 'shop.sql' }));
   */
  async fromFolder(
    from: { readonly url: string } | string | URL,
    relativePath: string,
  ): Promise<Template> {
    return loadFrom('fromFolder', from, relativePath);
  },
});

function loadFrom(
  method: 'fromPath' | 'fromFolder',
  from: unknown,
  relativePath: unknown,
): Promise<Template> {
  const base = folderOf(from);
  if (base === undefined || typeof relativePath !== 'string') {
    throw new TscgenError(
      'invalid-template',
      `Tpl.${method}() takes the calling module, then a path.`,
      {
        hint: `Write Tpl.${method}(import.meta, './folder'); in CommonJS, pass __filename.`,
      },
    );
  }
  const plainTypeScript = method === 'fromPath' ? 'asset' : 'export';
  return loadPath(resolveTyped(base, relativePath), base, plainTypeScript);
}

function folderOf(from: unknown): string | undefined {
  const name: unknown =
    typeof from === 'string' ? from : (Object(from).href ?? Object(from).url);
  if (typeof name !== 'string') return undefined;
  const place = name.startsWith('file:') ? fileURLToPath(name) : name;
  if (!path.isAbsolute(place)) return undefined;
  return statOf(place)?.isDirectory() ? place : path.dirname(place);
}
