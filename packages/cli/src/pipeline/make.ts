import type { MaterializeOptions, Template } from '@tscgen/core';
import {
  materializeWithEdits,
  type OptionsByPath,
} from '@tscgen/core/internal';
import { OutputFolder } from '../disk/output-folder';
import type { Rendered } from '../handoff/rendered';
import { readTargetText } from '../survey/read-targets';
import { verify } from '../verify/verify';

export interface MakeOptions {
  readonly linking: MaterializeOptions | OptionsByPath;
  readonly verify?: boolean | undefined;
  /** May refuse the paths, before any file is read at one of them. */
  readonly checkPaths?: (made: Rendered) => void;
}

/** Core's steps → verify. */
export async function make(
  tree: Template,
  outDir: string,
  { linking, verify: isVerified = true, checkPaths }: MakeOptions,
): Promise<Rendered> {
  const { files, edits } = await materializeWithEdits(tree, linking);
  checkPaths?.({ files, edits });
  if (isVerified) verify(files);
  if (isVerified && edits.length > 0) {
    const { verifyEdits } = await import('../verify/verify-edits');
    const folder = new OutputFolder(outDir);
    verifyEdits(edits, (path) => readTargetText(folder, path));
  }
  return { files, edits };
}
