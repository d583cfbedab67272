import path from 'node:path';
import { foldersUpward } from '../disk/ancestors';
import { packageManagerOf } from '../tools/package-manager';
import { isMap, readSettingsFile } from './settings-file';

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
    ? `${manager} add -D ${unlisted.join(' ')}`
    : `${manager} install`;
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
