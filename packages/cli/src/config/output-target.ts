import path from 'node:path';
import { realPath } from '../disk/follow-links';
import type { FormatterName } from './formatters';

/** Where the output goes and how it is kept: all that the second half of a run needs of a config. */
export interface OutputTarget {
  /** The config. `writeManaged` has none. */
  file: string | undefined;
  /** The folder that templates are named from, and tools are found from. */
  root: string;
  outDir: string;
  /** The folder of templates, if there is one. */
  projectDir?: string;
  /** Sets this generator's record apart from others in the same folder. */
  name: string | undefined;
  /** Globs, from `outDir`. */
  editable: string[];
  /** Files and folders that are never written. Set only where `outDir` is the project itself. */
  guarded: string[];
  format: FormatterName | undefined;
  banner: string | undefined;
}

/** The name becomes part of a file's name, on any system. */
export function isGeneratorName(value: unknown): value is string {
  return typeof value === 'string' && /^[a-z0-9][\w.-]{0,63}$/i.test(value);
}

export function writesIntoProject({
  root,
  outDir,
}: Pick<OutputTarget, 'root' | 'outDir'>): boolean {
  return realPath(outDir) === root;
}

/** The nearest folder whose settings apply to the output and are not themselves output. */
export function folderAround(target: OutputTarget): string {
  return writesIntoProject(target) ? target.root : path.dirname(target.outDir);
}
