import { relative, sep } from 'node:path';

/** How messages and the output's record name a template. */
export function labelOf(root: string, source: string): string {
  return withoutInstallPath(relative(root, source).replaceAll(sep, '/'));
}

/**
 * Where a package manager puts a package differs between machines and versions,
 * so `node_modules/.pnpm/a@1.0.0/node_modules/a/b.ts` is `node_modules/a/b.ts`.
 */
export function withoutInstallPath(label: string): string {
  return label.slice(label.lastIndexOf('/node_modules/') + 1);
}

export function isInstalled(label: string): boolean {
  return label.startsWith('node_modules/');
}
