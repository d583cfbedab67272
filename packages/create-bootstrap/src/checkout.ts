import { existsSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PackageManager } from './package-manager';

/** The checkout of tscgen that this runs from. An installed copy has none. */
export function findCheckout(): string | undefined {
  const root = fileURLToPath(new URL('../../..', import.meta.url));
  const marks = ['pnpm-workspace.yaml', 'packages/create-bootstrap/src'];
  return marks.every((mark) => existsSync(join(root, mark))) ? root : undefined;
}

/** Points our packages at a checkout. They are links, because a copy would ask for `workspace:` versions, which only the checkout has. */
export function linkToCheckout(
  dependencies: Readonly<Record<string, string>>,
  checkout: string,
  manager: PackageManager,
): Record<string, string> {
  const protocol = manager.name === 'npm' ? 'file' : 'link';
  return Object.fromEntries(
    Object.entries(dependencies).map(([name, range]) => {
      if (!name.startsWith('@tscgen/')) return [name, range];
      const folder = join(checkout, 'packages', posix.basename(name));
      return [name, `${protocol}:${folder.replaceAll(sep, '/')}`];
    }),
  );
}
