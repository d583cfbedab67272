import { mkdirSync, readFileSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { configNamesOf } from '../config/formatters';
import { folderAround } from '../config/output-target';
import { containsPath } from '../disk/ancestors';
import { hashContent } from '../disk/hash';
import type { ProjectPackage } from '../tools/project-package';
import { runScript } from '../tools/run-script';
import { withScratch } from '../tools/scratch';
import {
  BIOME_CONFIGS,
  biomeRootAbove,
  readWithReferences,
} from './biome-config';
import { findIn, foldersAround } from './find-config';
import {
  type Formatter,
  formatterFailed,
  type FormatterPlace,
} from './formatter';

const CONFIG_NAMES = configNamesOf('biome');

/**
 * Biome formats one file a process from its input, so its command runs once on
 * a scratch copy of the texts and the configs.
 */
export function loadBiome(
  biome: ProjectPackage,
  place: FormatterPlace,
): Formatter {
  const { outDir } = place.target;
  const { start, configs } = findBiomeConfigs(place);
  const hashes = [...configs].map(
    ([file, bytes]) =>
      `${slashed(relative(start, file))} ${hashContent(bytes)}`,
  );
  const settings = [biome.version, ...hashes.sort()].join('\n');

  /** Biome skips `node_modules`, and would obey a generated config. */
  function disguise(file: string): string {
    const path = relative(start, file)
      .split(sep)
      .map((name) => (name === 'node_modules' ? `${name}_` : name));
    if (BIOME_CONFIGS.includes(basename(file))) path.push(`_${path.pop()}`);
    return join(start, ...path);
  }

  return {
    settingsFor: (file) =>
      basename(file) === '.editorconfig' ? undefined : settings,

    format: (sources) =>
      withScratch(async (scratch) => {
        for (const [file, bytes] of configs) scratch.write(file, bytes);
        const copies = sources.map(({ file, text }) =>
          scratch.write(disguise(file), text),
        );
        const cwd = scratch.pathOf(start);
        mkdirSync(cwd, { recursive: true });

        const { ok, output } = await runScript(
          [
            biome.bin('biome')!,
            'format',
            '--write',
            '--colors=off',
            '--vcs-enabled=false',
            '--files-ignore-unknown=true',
            '--no-errors-on-unmatched',
            '--diagnostic-level=error',
            scratch.pathOf(disguise(outDir)),
          ],
          cwd,
        );
        if (ok) return copies.map((copy) => readFileSync(copy, 'utf8'));

        const message = output
          .replaceAll(cwd + sep, '')
          .replaceAll(scratch.pathOf(sep), sep);
        // Each diagnostic starts a line with its file's path.
        const lines = `\n${slashed(message)}`;
        const culprit = sources.find(({ file }) => {
          const copy = disguise(file);
          const path = containsPath(start, copy) ? relative(start, copy) : copy;
          return [':', ' '].some((end) =>
            lines.includes(`\n${slashed(path)}${end}`),
          );
        });
        throw formatterFailed('Biome', message, culprit);
      }),
  };
}

/** Where Biome runs, and every file that it reads there to format the output. */
export function findBiomeConfigs({
  target,
  files,
  generated,
}: FormatterPlace): {
  start: string;
  configs: Map<string, Buffer>;
} {
  const { root, outDir } = target;
  const start =
    biomeRootAbove(folderAround(target), generated) ??
    biomeRootAbove(root, generated) ??
    root;
  const folders = foldersAround([
    join(start, 'x'),
    join(outDir, 'x'),
    ...files,
  ]);
  const configs = [...folders].flatMap((folder) => {
    // Above the root, a Biome config is another project's.
    const isAbove = folder !== start && containsPath(folder, start);
    return findIn(
      folder,
      isAbove ? ['.editorconfig'] : CONFIG_NAMES,
      generated,
    );
  });
  return { start, configs: readWithReferences(configs) };
}

function slashed(path: string): string {
  return path.replaceAll('\\', '/');
}
