import { basename, join } from 'node:path';
import { isTscgenError, type OutputFile, type TscgenError } from '@tscgen/core';
import {
  configNamesOf,
  type FormatterName,
  FORMATTERS,
} from '../config/formatters';
import { folderAround, type OutputTarget } from '../config/output-target';
import { OutputFolder } from '../disk/output-folder';
import type { OnProgress } from '../handoff/progress';
import type { WantedFile } from '../handoff/wanted';
import { readRecords } from '../manifest/read-records';
import { findPackage } from '../tools/project-package';
import { loadBiome } from './biome';
import { formatChanged, isFormattable } from './format-changed';
import { formatterFailed } from './formatter';
import { type FutureDisk, futureDisk } from './future-disk';
import { excuseMissingFormatter } from './missing-formatter';
import { loadOxfmt } from './oxfmt';
import { loadPrettier } from './prettier';

const LOADERS = { prettier: loadPrettier, oxfmt: loadOxfmt, biome: loadBiome };

interface FormatOptions {
  /** Whether the files are all of the generator's output, so that what else it has recorded will go. */
  readonly isWholeOutput?: boolean;
  readonly onProgress?: OnProgress;
}

interface FormattedFiles {
  readonly files: readonly WantedFile[];
  readonly warnings: readonly string[];
}

/** Gives all generated text the layout that the project's own formatter would leave alone. */
export async function formatFiles(
  files: readonly OutputFile[],
  target: OutputTarget,
  name: FormatterName,
  { isWholeOutput, onProgress }: FormatOptions = {},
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
  const paths = files
    .filter((file) => isFormattable(file, folder))
    .map(({ path }) => join(outDir, path));
  const formatFor = async (disk: FutureDisk): Promise<WantedFile[]> => {
    try {
      const place = { target, files: paths, disk };
      const formatter = await LOADERS[name](installed, place);
      const last = { folder, entries };
      return await formatChanged(formatter, files, last, onProgress);
    } catch (error) {
      throw isTscgenError(error) ? error : formatterFailed(name, error);
    }
  };

  const disk = futureDisk(outDir, files, isWholeOutput ? entries : new Map());
  try {
    return { files: await formatFor(disk), warnings: [] };
  } catch (error) {
    // The output may be a project of its own, whose config needs what only that will install.
    const names = configNamesOf(name);
    const configs = files.filter(({ path }) => names.includes(basename(path)));
    if (configs.length === 0) throw error;
    const changes = new Map(disk.changes);
    for (const { path } of configs) changes.set(join(outDir, path), undefined);
    return {
      files: await formatFor({ changes }),
      warnings: [configWarning(name, configs, error as TscgenError)],
    };
  }
}

function configWarning(
  name: FormatterName,
  configs: readonly OutputFile[],
  { details = [] }: TscgenError,
): string {
  const paths = configs.map(({ path }) => path);
  const list = paths.slice(0, 3).join(', ') + (paths.length > 3 ? ', …' : '');
  const cause = details
    .filter((line) => /\w/.test(line))
    .slice(0, 3)
    .map((line) => line.trim());
  return `The output is formatted without its generated config (${list}), with which ${name} failed: ${cause.join(' ')}`;
}
