import { mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decodeText, parseData } from '@tscgen/core/internal';
import { FORMATTERS } from '../config/formatters';
import { folderAround } from '../config/output-target';
import { containsPath } from '../disk/ancestors';
import { hashContent } from '../disk/hash';
import type { ProjectPackage } from '../tools/project-package';
import { runScript } from '../tools/run-script';
import { withScratch } from '../tools/scratch';
import { copyConfig } from './copy-config';
import {
  type Formatter,
  formatterFailed,
  type FormatterPlace,
} from './formatter';
import { findAbove, findIn, foldersAround, readFuture } from './future-disk';

const CONFIG_NAMES = FORMATTERS.oxfmt.configs;

/** oxfmt can't format these, and would obey a copy. */
const LEFT_OUT = ['.editorconfig', '.gitignore', '.prettierignore', '.ignore'];

const TAILWIND_PATHS = ['stylesheet', 'config'];

/**
 * oxfmt's API reads no config file, so its command runs on a scratch copy of
 * the texts and the config. It works on a thread for each core.
 */
export function loadOxfmt(
  oxfmt: ProjectPackage,
  place: FormatterPlace,
): Formatter {
  const { disk } = place;
  const { outDir } = place.target;
  const { start, configs } = findConfigs(place);
  const settings = [
    oxfmt.version,
    ...configs.map(
      (file) =>
        relative(start, dirname(file)).replaceAll(sep, '/') +
        hashContent(readFuture(disk, file)!),
    ),
  ].join(' ');

  /** A config that is to be formatted must not take the place of one that is to be read. */
  const disguise = (file: string): string =>
    CONFIG_NAMES.includes(basename(file))
      ? join(dirname(file), `_${basename(file)}`)
      : file;

  return {
    settingsFor: (file) =>
      LEFT_OUT.includes(basename(file)) ? undefined : settings,

    format: (sources) =>
      withScratch(async (scratch) => {
        for (const file of configs) {
          if (disk.changes.has(file)) copyConfig(file, disk, scratch);
        }
        for (const file of configs) {
          if (!disk.changes.has(file)) scratch.write(file, standInFor(file));
        }
        const copies = sources.map(({ file, text }) =>
          scratch.write(disguise(file), text),
        );
        const cwd = scratch.pathOf(start);
        mkdirSync(cwd, { recursive: true });

        const { ok, output } = await runScript(
          [
            oxfmt.bin('oxfmt')!,
            '--with-node-modules',
            '--no-error-on-unmatched-pattern',
            scratch.pathOf(outDir),
          ],
          cwd,
        );
        if (ok) return copies.map((copy) => readFileSync(copy, 'utf8'));

        const message = output.replaceAll(cwd + sep, '').replaceAll('\\', '/');
        const culprit = sources.find(({ file }) =>
          message.includes(
            relative(start, disguise(file)).replaceAll('\\', '/'),
          ),
        );
        throw formatterFailed(
          'oxfmt',
          output.replaceAll(cwd + sep, ''),
          culprit,
        );
      }),
  };
}

/**
 * The folder where the project's command would run, and what it would read: the
 * nearest config of each file, but only the `.editorconfig` of that folder.
 */
function findConfigs({ target, files, disk }: FormatterPlace): {
  start: string;
  configs: string[];
} {
  const { root } = target;
  const around = folderAround(target);
  const [home] = findAbove(disk, around, ['package.json']);
  const [nearest] = findAbove(disk, around, CONFIG_NAMES);
  const isElsewhere = nearest !== undefined && !containsPath(root, around);
  const start = isElsewhere ? dirname(home ?? nearest) : root;

  const nested = [...foldersAround(files)]
    .filter((folder) => !containsPath(folder, start))
    .flatMap((folder) => findIn(disk, folder, CONFIG_NAMES));
  const [main] = findAbove(disk, start, CONFIG_NAMES);
  const [editorconfig] = findAbove(disk, start, ['.editorconfig']);
  const configs = [main, editorconfig, ...nested.sort()];
  return { start, configs: configs.filter((file) => file !== undefined) };
}

/** A config as it must read to mean the same in another folder. */
function standInFor(file: string): string | Uint8Array {
  if (file.endsWith('ts')) {
    return `export { default } from ${JSON.stringify(pathToFileURL(file))};`;
  }
  const bytes = readFileSync(file);
  if (!bytes.includes('Tailwindcss')) return bytes;
  return JSON.stringify(
    parseData(decodeText(bytes, file), file),
    (key, value) =>
      TAILWIND_PATHS.includes(key) && typeof value === 'string'
        ? resolve(dirname(file), value)
        : value,
  );
}
