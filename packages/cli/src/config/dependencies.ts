import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { foldersUpward } from '../disk/ancestors';
import { nearestPackageFile } from '../disk/package-file';
import { packageManagerOf } from '../tools/package-manager';
import { isCutOffFromYarn } from '../tools/plug-n-play';
import { isMap } from '../values/is-map';
import { readSettingsFile } from './settings-file';

/** Whether an install would bring this package to the project. */
export function isDependency(root: string, name: string): boolean {
  return [...foldersUpward(root)].some((folder) =>
    listsDependency(readJsonOrEmpty(path.join(folder, 'package.json')), name),
  );
}

/** The one command that gets a project these packages. */
export function installCommand(root: string, names: readonly string[]): string {
  const manager = packageManagerOf(root);
  const unlisted = names.filter((name) => !isDependency(root, name));
  // Adding a package also installs those that are listed.
  return unlisted.length > 0
    ? [manager, 'add -D', ...rootFlag(manager, root), ...unlisted].join(' ')
    : `${manager} install`;
}

/** pnpm and Yarn 1 add nothing to the root of a workspace unless they are told to. */
function rootFlag(manager: string, root: string): string[] {
  const manifest = nearestPackageFile(root);
  if (manifest === undefined) return [];
  const at = (name: string): string => path.join(path.dirname(manifest), name);
  if (manager === 'pnpm') {
    return existsSync(at('pnpm-workspace.yaml')) ? ['-w'] : [];
  }
  const isYarn1 =
    manager === 'yarn' &&
    existsSync(at('yarn.lock')) &&
    readFileSync(at('yarn.lock'), 'utf8').includes('# yarn lockfile v1');
  return isYarn1 && readJsonOrEmpty(manifest).workspaces ? ['-W'] : [];
}

/** What to do about a tool that `findPackage` does not find, as a sentence with no full stop. */
export function missingToolAdvice(root: string, name: string): string {
  if (isCutOffFromYarn(root) && isDependency(root, name)) {
    return `Start tscgen with "yarn run", as only Yarn can reach the packages of a project with Plug'n'Play`;
  }
  // The docs say `npm install -D`, of which `npm add` is an alias.
  return `Run "${installCommand(root, [name]).replace(/^npm add/, 'npm install')}"`;
}

export function listsDependency(
  packageJson: Record<string, unknown>,
  name: string,
): boolean {
  return [packageJson.dependencies, packageJson.devDependencies].some(
    (section) => isMap(section) && name in section,
  );
}

/** Reads another tool's file. If it is missing or broken, that is for the tool to report. */
export function readJsonOrEmpty(file: string): Record<string, unknown> {
  try {
    return readSettingsFile(file, 'json').values;
  } catch {
    return {};
  }
}
