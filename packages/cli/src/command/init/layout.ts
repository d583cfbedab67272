import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { outputFoldersOf } from '../../config/compiler-options';
import type { FormatterName } from '../../config/formatters';
import { checkKeys } from '../../config/keys';
import { readSettingsFile } from '../../config/settings-file';
import type { Tsconfig } from '../../config/tsconfig';
import { resolveTyped } from '../../config/typed-path';
import { containsPath, relativeTo } from '../../disk/ancestors';
import { statOf } from '../../disk/follow-links';
import { formatterOf } from './formatter';

/** Where a project's config, templates and output are, from its folder, and what formats the output. */
export interface ProjectLayout {
  readonly config: string;
  readonly projectDir: string;
  readonly outDir: string;
  /** A config that is there may have none, and that choice stands. */
  readonly format: FormatterName | undefined;
  /** Whether the project has no formatter, and so gets oxfmt. */
  readonly addsOxfmt: boolean;
}

/** The layout that a config there gives, or else one that takes no folder in use. */
export function chooseLayout(
  root: string,
  tsconfigs: readonly Tsconfig[],
): ProjectLayout {
  const config = readdirSync(root).find((name) =>
    /^tscgen\.ya?ml$/i.test(name),
  );
  const keys = config
    ? checkKeys(readSettingsFile(path.join(root, config), 'yaml'))
    : {};
  const reserved = buildFolders(root, tsconfigs);
  const folder = (named: string | undefined, usual: string): string =>
    named === undefined
      ? freeName(root, usual, reserved)
      : relativeTo(root, resolveTyped(root, named));
  const format = config ? keys.format : formatterOf(root);
  const addsOxfmt = !config && !format;
  return {
    config: config ?? 'tscgen.yaml',
    projectDir: folder(keys.projectDir, 'template'),
    outDir: folder(keys.outDir, 'out'),
    format: addsOxfmt ? 'oxfmt' : format,
    addsOxfmt,
  };
}

export function isInUse(folder: string): boolean {
  if (!existsSync(folder)) return false;
  return !statOf(folder)?.isDirectory() || readdirSync(folder).length > 0;
}

/** Where the project's own build writes, though it may not have run yet. */
function buildFolders(root: string, tsconfigs: readonly Tsconfig[]): string[] {
  const file = path.join(root, '.gitignore');
  const lines = statOf(file)?.isFile()
    ? readFileSync(file, 'utf8').split('\n')
    : [];
  const ignored = lines.map((line) =>
    path.join(root, line.trim().replace(/\/\*+$/, '')),
  );
  return [...tsconfigs.flatMap(outputFoldersOf), ...ignored];
}

function freeName(root: string, usual: string, reserved: string[]): string {
  const isTaken = (folder: string): boolean =>
    isInUse(folder) || reserved.some((other) => containsPath(folder, other));
  let name = usual;
  for (let count = 1; isTaken(path.join(root, name)); count++) {
    name = `tscgen-${usual}${count > 1 ? count : ''}`;
  }
  return name;
}
