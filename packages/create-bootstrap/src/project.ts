import { defineDir, defineFile, type Template } from '@tscgen/core';
import { findCheckout, linkToCheckout } from './checkout';
import type { PackageManager } from './package-manager';
import type { Starter } from './starters';

/** The output is committed, so that `check` has something to compare. */
const GITIGNORE = 'node_modules/\n/dist/\n';

/** The files of a new project. */
export function defineProject(
  name: string,
  { scripts, devDependencies, files }: Starter,
  manager: PackageManager,
): Template {
  const checkout = findCheckout();
  const copies = files.map(({ path, base64, isExecutable }) => [
    // A template's `[name].ts` is a name here, not a pattern.
    path.replace(/[[\]]/g, encodeURIComponent),
    defineFile(Buffer.from(base64, 'base64'), {
      mode: isExecutable ? 0o755 : undefined,
    }),
  ]);
  return defineDir({
    ...Object.fromEntries(copies),
    '.gitignore': defineFile(GITIGNORE),
    // Templates are loaded from real files, which Plug'n'Play does not give.
    '.yarnrc.yml':
      manager.name === 'yarn' &&
      manager.major > 1 &&
      defineFile({ nodeLinker: 'node-modules' }),
    'package.json': defineFile({
      name,
      private: true,
      type: 'module',
      scripts,
      devDependencies: checkout
        ? linkToCheckout(devDependencies, checkout, manager)
        : devDependencies,
    }),
  }).once();
}
