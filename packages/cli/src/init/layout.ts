import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { outputFoldersOf } from '../config/compiler-options';
import { checkKeys } from '../config/keys';
import { holds } from '../disk/ancestors';
import { resolveTyped } from '../config/typed-path';
import { statOf } from '../disk/follow-links';
import { readSettingsFile } from '../config/settings-file';
import type { Tsconfig } from '../config/tsconfig';

/** Where a project's config, templates and output are, from its folder. */
export interface Layout {
  readonly config: string;
  readonly projectDir: string;
  readonly outDir: string;
}

/** The layout that a config there gives, or else one that takes no folder in use. */
export function chooseLayout(root: string, tsconfig: Tsconfig): Layout {
  const config = readdirSync(root).find((name) =>
    /^tscgen\.ya?ml$/i.test(name),
  );
  const keys = config
    ? checkKeys(readSettingsFile(path.join(root, config), 'yaml'))
    : {};
  const reserved = buildFolders(root, tsconfig);
  const folder = (named: string | undefined, usual: string): string =>
    named === undefined
      ? freeName(root, usual, reserved)
      : path.relative(root, resolveTyped(root, named)).replaceAll('\\', '/');
  return {
    config: config ?? 'tscgen.yaml',
    projectDir: folder(keys.projectDir, 'template'),
    outDir: folder(keys.outDir, 'out'),
  };
}

export function isInUse(folder: string): boolean {
  if (!existsSync(folder)) return false;
  return !statOf(folder)?.isDirectory() || readdirSync(folder).length > 0;
}

/** Where the project's own build writes, though it may not have run yet. */
function buildFolders(root: string, tsconfig: Tsconfig): string[] {
  const file = path.join(root, '.gitignore');
  const lines = statOf(file)?.isFile()
    ? readFileSync(file, 'utf8').split('\n')
    : [];
  const ignored = lines.map((line) =>
    path.join(root, line.trim().replace(/\/\*+$/, '')),
  );
  return [...outputFoldersOf(tsconfig), ...ignored];
}

function freeName(root: string, usual: string, reserved: string[]): string {
  const isTaken = (folder: string): boolean =>
    isInUse(folder) || reserved.some((other) => holds(folder, other));
  let name = usual;
  for (let count = 1; isTaken(path.join(root, name)); count++) {
    name = `tscgen-${usual}${count > 1 ? count : ''}`;
  }
  return name;
}
