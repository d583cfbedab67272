import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { PackageManager } from './package-manager';

/** The output is committed, so that `check` has something to compare. */
const GITIGNORE = 'node_modules/\n/dist/\n';

const PNPM_SETTINGS = `# pnpm stops at an install script that it has not been told about.
# esbuild, which tsx uses, works without its own.
allowBuilds:
  esbuild: false

packages:
  - .
`;

/** What package managers need beside `package.json`, by path. */
export function managerFiles(
  folder: string,
  dependencies: Readonly<Record<string, string>>,
  { name, major }: PackageManager,
): Record<string, string> {
  const files: Record<string, string> = { '.gitignore': GITIGNORE };
  if (name === 'yarn') files['.gitignore'] += '/.yarn/\n/.pnp.*\n';
  // With Plug'n'Play, an editor finds no types until it has been set up.
  if (name === 'yarn' && major > 1) {
    files['.yarnrc.yml'] = 'nodeLinker: node-modules\n';
  }
  // Whoever scaffolds, the next person may install with pnpm.
  if ('tsx' in dependencies && !isInPnpmWorkspace(resolve(folder))) {
    files['pnpm-workspace.yaml'] = PNPM_SETTINGS;
  }
  return files;
}

/** There the workspace has the say, and a file of its own would cut the project off. */
function isInPnpmWorkspace(folder: string): boolean {
  return (
    existsSync(join(folder, 'pnpm-workspace.yaml')) ||
    (dirname(folder) !== folder && isInPnpmWorkspace(dirname(folder)))
  );
}
