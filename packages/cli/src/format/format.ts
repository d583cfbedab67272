import { join } from 'node:path';
import { isTscgenError, type OutputFile } from '@tscgen/core';
import { type FormatterName, FORMATTERS } from '../config/formatters';
import { folderAround, type OutputTarget } from '../config/output-target';
import { OutputFolder } from '../disk/output-folder';
import type { OnProgress } from '../handoff/progress';
import type { WantedFile } from '../handoff/wanted';
import { readRecords } from '../manifest/read-records';
import { findPackage } from '../tools/project-package';
import { loadBiome } from './biome';
import { formatChanged, isGeneratedText } from './format-changed';
import { formatterFailed } from './formatter';
import { excuseMissingFormatter } from './missing-formatter';
import { loadOxfmt } from './oxfmt';
import { loadPrettier } from './prettier';

const LOADERS = { prettier: loadPrettier, oxfmt: loadOxfmt, biome: loadBiome };

interface FormattedFiles {
  readonly files: readonly WantedFile[];
  readonly warnings: readonly string[];
}

/** Runs the project's formatter on all generated text. */
export async function formatFiles(
  files: readonly OutputFile[],
  target: OutputTarget,
  name: FormatterName,
  onProgress?: OnProgress,
): Promise<FormattedFiles> {
  const installed =
    findPackage(FORMATTERS[name].package, target.root) ??
    findPackage(FORMATTERS[name].package, folderAround(target));
  if (!installed) {
    return { files, warnings: [excuseMissingFormatter(target, name)] };
  }

  onProgress?.('formatting');
  const { outDir } = target;
  const folder = new OutputFolder(outDir);
  const { entries } = readRecords(folder, target).ownership;
  // A file that is `once` or adopted stays when it is no longer generated, and is then hand-written.
  const written = [...entries]
    .filter(([, { once, adopted }]) => !once && !adopted)
    .map(([path]) => ({ path }));
  const locate = ({ path }: { path: string }): string => join(outDir, path);
  try {
    const formatter = await LOADERS[name](installed, {
      target,
      files: files.filter(isGeneratedText).map(locate),
      generated: new Set([...files, ...written].map(locate)),
    });
    const last = { folder, entries };
    return {
      files: await formatChanged(formatter, files, last, onProgress),
      warnings: [],
    };
  } catch (error) {
    throw isTscgenError(error) ? error : formatterFailed(name, error);
  }
}
