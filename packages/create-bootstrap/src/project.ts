import { defineDir, defineFile, type Template } from '@tscgen/core';
import { findCheckout, takeFromCheckout } from './checkout';
import { packageNameOf } from './folder';
import { managerFiles } from './manager-files';
import { type PackageManager, translateCommands } from './package-manager';
import type { Starter } from './starters';

/** The files of a new project. */
export function defineProject(
  folder: string,
  { scripts, devDependencies, files }: Starter,
  manager: PackageManager,
): Template {
  const checkout = findCheckout();
  const local = checkout
    ? takeFromCheckout(devDependencies, checkout, manager)
    : { dependencies: devDependencies, files: {} };
  const copies = files.map(({ path, base64, isExecutable }) => {
    const bytes = Buffer.from(base64, 'base64');
    return [
      literalPath(path),
      defineFile(
        path === 'README.md'
          ? translateCommands(bytes.toString(), manager)
          : bytes,
        { mode: isExecutable ? 0o755 : undefined },
      ),
    ];
  });
  const forManager = Object.entries<string | Buffer>({
    ...managerFiles(folder, devDependencies, manager),
    ...local.files,
  }).map(([path, content]) => [literalPath(path), defineFile(content)]);
  return defineDir({
    ...Object.fromEntries([...copies, ...forManager]),
    'package.json': defineFile({
      name: packageNameOf(folder),
      private: true,
      type: 'module',
      scripts,
      devDependencies: local.dependencies,
    }),
  }).once();
}

/** A template's `[name].ts` is a name here, not a pattern. */
function literalPath(path: string): string {
  return path.replace(/[[\]]/g, encodeURIComponent);
}
