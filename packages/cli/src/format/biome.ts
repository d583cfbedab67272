import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { folderAround, type OutputTarget } from '../config/output-target';
import { containsPath, foldersUpward } from '../disk/ancestors';
import { hashContent } from '../disk/hash';
import type { ProjectPackage } from '../tools/project-package';
import { runScript } from '../tools/run-script';
import { withScratch } from '../tools/scratch';
import {
  BIOME_CONFIGS,
  biomeRootAbove,
  readWithReferences,
} from './biome-config';
import { type Formatter, formatterFailed } from './formatter';

const CONFIG_NAMES = [...BIOME_CONFIGS, '.editorconfig'];

/**
 * Biome formats one file a process from its input, so its command runs once on
 * a scratch copy of the texts and the configs. `generated` has every path in
 * the output folder that is, or was, ours.
 */
export function loadBiome(
  biome: ProjectPackage,
  config: OutputTarget,
  generated: readonly string[],
): Formatter {
  const { outDir } = config;
  const { start, configs } = findBiomeConfigs(config, generated);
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
    settingsFor: async (file) =>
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
export function findBiomeConfigs(
  config: OutputTarget,
  generated: readonly string[],
): { start: string; configs: Map<string, Buffer> } {
  const { root, outDir } = config;
  const start =
    biomeRootAbove(folderAround(config)) ?? biomeRootAbove(root) ?? root;
  const ours = new Set(generated.map((path) => join(outDir, path)));
  const leaves = new Set([start, outDir, ...[...ours].map(dirname)]);
  const folders = new Set(
    [...leaves].flatMap((leaf) => [...foldersUpward(leaf)]),
  );
  const files = [...folders]
    .flatMap((folder) =>
      // Above the root, a Biome config is another project's.
      (folder !== start && containsPath(folder, start)
        ? ['.editorconfig']
        : CONFIG_NAMES
      ).map((name) => join(folder, name)),
    )
    // Config that is itself generated doesn't count: the first run would lack it.
    .filter((file) => !ours.has(file) && existsSync(file));
  return { start, configs: readWithReferences(files) };
}

function slashed(path: string): string {
  return path.replaceAll('\\', '/');
}
