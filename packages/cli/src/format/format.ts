import { join } from 'node:path';
import { isTscgenError, type OutputFile } from '@tscgen/core';
import { FORMATTERS } from '../config/formatters';
import type { OutputTarget } from '../config/output-target';
import { hashContent } from '../disk/hash';
import { OutputFolder } from '../disk/output-folder';
import type { OnProgress } from '../handoff/progress';
import type { WantedFile } from '../handoff/wanted';
import type { ManifestEntries } from '../manifest/entry';
import { readRecords } from '../manifest/read-records';
import { findPackage } from '../tools/project-package';
import { loadBiome } from './biome';
import {
  type Formatter,
  formatterFailed,
  type UnformattedFile,
} from './formatter';
import { excuseMissingFormatter } from './missing-formatter';
import { loadOxfmt } from './oxfmt';
import { loadPrettier } from './prettier';

interface FormattedFiles {
  readonly files: readonly WantedFile[];
  readonly warnings: readonly string[];
}

/**
 * Runs the project's formatter on all generated text. The output folder is the
 * cache: the manifest records what each file was formatted from.
 */
export async function formatFiles(
  files: readonly OutputFile[],
  config: OutputTarget,
  name: NonNullable<OutputTarget['format']>,
  onProgress?: OnProgress,
): Promise<FormattedFiles> {
  const installed = findPackage(FORMATTERS[name].package, config.root);
  if (!installed) {
    return { files, warnings: [excuseMissingFormatter(config, name)] };
  }

  onProgress?.('formatting');
  try {
    const disk = new OutputFolder(config.outDir);
    const { entries } = readRecords(disk, config).ownership;
    const paths = files.map(({ path }) => path);
    const formatter = await {
      prettier: () => loadPrettier(installed, config, paths),
      oxfmt: () => loadOxfmt(installed, config),
      biome: () => loadBiome(installed, config, [...paths, ...entries.keys()]),
    }[name]();
    const formatted = await formatWith(
      formatter,
      files,
      { outDir: config.outDir, disk, entries },
      onProgress,
    );
    return { files: formatted, warnings: [] };
  } catch (error) {
    throw isTscgenError(error) ? error : formatterFailed(name, error);
  }
}

interface LastOutput {
  readonly outDir: string;
  readonly disk: OutputFolder;
  readonly entries: ManifestEntries;
}

async function formatWith(
  formatter: Formatter,
  files: readonly OutputFile[],
  { outDir, disk, entries }: LastOutput,
  onProgress?: OnProgress,
): Promise<WantedFile[]> {
  const results: WantedFile[] = [...files];
  const toDo: (UnformattedFile & { index: number; formatted: string })[] = [];

  for (const [index, output] of files.entries()) {
    const { path, content: text, origin, once } = output;
    if (origin.copied || typeof text !== 'string') continue;
    const onDisk = disk.find(path);
    if (once && onDisk?.kind === 'file' && onDisk.path === path) continue;
    const file = join(outDir, path);
    const settings = await formatter.settingsFor(file);
    if (settings === undefined) continue;

    const formatted = hashContent(`${settings}\n${text}`);
    const recorded = entries.get(path);
    if (recorded?.formatted === formatted && onDisk?.kind === 'file') {
      const content = disk.peek(onDisk).toString();
      if (hashContent(content) === recorded.hash) {
        results[index] = { ...output, content, formatted };
        continue;
      }
    }
    toDo.push({ file, text, origin, index, formatted });
  }
  if (toDo.length === 0) return results;

  let done = 0;
  const texts = await formatter.format(toDo, () =>
    onProgress?.('formatting', ++done, toDo.length),
  );
  for (const [position, { index, formatted }] of toDo.entries()) {
    results[index] = { ...files[index]!, content: texts[position]!, formatted };
  }
  return results;
}
