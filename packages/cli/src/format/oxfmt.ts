import { mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decodeText, parseData } from '@tscgen/core/internal';
import { FORMATTERS } from '../config/formatters';
import { writesIntoProject } from '../config/output-target';
import { containsPath } from '../disk/ancestors';
import { hashContent } from '../disk/hash';
import type { ProjectPackage } from '../tools/project-package';
import { runScript } from '../tools/run-script';
import { withScratch } from '../tools/scratch';
import { findAbove, findIn, foldersAround } from './find-config';
import {
  type Formatter,
  formatterFailed,
  type FormatterPlace,
} from './formatter';

const CONFIG_NAMES = FORMATTERS.oxfmt.configs;

/** oxfmt would obey a copy of these, which it can't format. */
const OBEYED = ['.editorconfig', '.gitignore', '.prettierignore', '.ignore'];

const TAILWIND_PATHS = ['stylesheet', 'config'];

/**
 * oxfmt's API reads no config file, so its command runs on a scratch copy of
 * the texts and the config. It works on a thread for each core.
 */
export function loadOxfmt(
  oxfmt: ProjectPackage,
  place: FormatterPlace,
): Formatter {
  const { outDir } = place.target;
  const isProject = writesIntoProject(place.target);
  const { start, configs, nested } = findConfigs(place, isProject);
  const hashOf = (file: string): string => hashContent(readFileSync(file));
  const settings = [
    oxfmt.version,
    ...configs.map(hashOf),
    ...nested.map(
      (file) => `${relative(start, file).replaceAll(sep, '/')} ${hashOf(file)}`,
    ),
  ].join(' ');

  /** A generated file that oxfmt would take for its config gets another name. */
  const obeyed = isProject ? [...OBEYED, ...CONFIG_NAMES] : OBEYED;
  const disguise = (file: string): string =>
    obeyed.includes(basename(file))
      ? join(dirname(file), `_${basename(file)}`)
      : file;

  return {
    settingsFor: () => settings,

    format: (sources) =>
      withScratch(async (scratch) => {
        for (const file of [...configs, ...nested]) {
          scratch.write(file, standInFor(file));
        }
        const copies = sources.map(({ file, text }) =>
          scratch.write(disguise(file), text),
        );
        const cwd = scratch.pathOf(start);
        mkdirSync(cwd, { recursive: true });

        const { ok, output } = await runScript(
          [
            oxfmt.bin('oxfmt')!,
            ...(isProject ? [] : ['--disable-nested-config']),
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
 * The folder where oxfmt runs, and the config and `.editorconfig` that it finds from
 * there. Configs in the output folder count only if that is the project itself.
 */
function findConfigs(
  { target: { root, outDir }, files, generated }: FormatterPlace,
  isProject: boolean,
): { start: string; configs: string[]; nested: string[] } {
  const above = isProject ? outDir : dirname(outDir);
  const hasConfig = findAbove(above, CONFIG_NAMES, generated).length > 0;
  const start = isProject || hasConfig ? above : root;
  const configs = [CONFIG_NAMES, ['.editorconfig']].flatMap((names) =>
    findAbove(start, names, generated).slice(0, 1),
  );
  const nested = [...foldersAround(isProject ? files : [])]
    .filter((folder) => !containsPath(folder, start))
    .flatMap((folder) => findIn(folder, CONFIG_NAMES, generated));
  return { start, configs, nested: nested.sort() };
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
