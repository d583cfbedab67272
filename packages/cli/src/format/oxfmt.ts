import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decodeText, parseData } from '@tscgen/core/internal';
import { FORMATTERS } from '../config/formatters';
import { folderAround, type OutputTarget } from '../config/output-target';
import { foldersUpward } from '../disk/ancestors';
import { hashContent } from '../disk/hash';
import type { ProjectPackage } from '../tools/project-package';
import { runScript } from '../tools/run-script';
import { withScratch } from '../tools/scratch';
import { type Formatter, formatterFailed } from './formatter';

const CONFIG_NAMES = FORMATTERS.oxfmt.configs;

const TAILWIND_PATHS = ['stylesheet', 'config'];

/**
 * oxfmt's API reads no config file, so its command runs on a scratch copy of
 * the texts and the config. It works on a thread for each core.
 */
export function loadOxfmt(
  oxfmt: ProjectPackage,
  config: OutputTarget,
): Formatter {
  const { root, outDir } = config;
  // Config that is itself generated doesn't count: the first run would lack it.
  const above = folderAround(config);
  const start = findUp(CONFIG_NAMES, above) ? above : root;
  const configs = [
    findUp(CONFIG_NAMES, start),
    findUp(['.editorconfig'], start),
  ].filter((file) => file !== undefined);
  const settings = [
    oxfmt.version,
    ...configs.map((file) => hashContent(readFileSync(file))),
  ].join(' ');

  return {
    settingsFor: async () => settings,

    format: (sources) =>
      withScratch(async (scratch) => {
        for (const file of configs) scratch.write(file, standInFor(file));
        const copies = sources.map(({ file, text }) =>
          scratch.write(file, text),
        );
        const cwd = scratch.pathOf(start);
        mkdirSync(cwd, { recursive: true });

        const { ok, output } = await runScript(
          [
            oxfmt.bin('oxfmt')!,
            '--disable-nested-config',
            '--with-node-modules',
            '--no-error-on-unmatched-pattern',
            scratch.pathOf(outDir),
          ],
          cwd,
        );
        if (ok) return copies.map((copy) => readFileSync(copy, 'utf8'));

        const message = output.replaceAll(cwd + sep, '').replaceAll('\\', '/');
        const culprit = sources.find(({ file }) =>
          message.includes(relative(start, file).replaceAll('\\', '/')),
        );
        throw formatterFailed(
          'oxfmt',
          output.replaceAll(cwd + sep, ''),
          culprit,
        );
      }),
  };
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

function findUp(names: readonly string[], start: string): string | undefined {
  return [...foldersUpward(start)]
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
}
