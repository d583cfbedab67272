import type { MaterializeOptions, Template } from '@tscgen/core';
import {
  materializeWithEdits,
  type OptionsByPath,
} from '@tscgen/core/internal';
import { OutputFolder } from '../disk/output-folder';
import type { Rendered } from '../handoff/rendered';
import { readTargetText } from '../survey/read-targets';
import { verify } from '../verify/verify';

/** Core's steps → verify. */
export async function make(
  tree: Template,
  outDir: string,
  options: MaterializeOptions | OptionsByPath,
  isVerified = true,
): Promise<Rendered> {
  const { files, edits } = await materializeWithEdits(tree, options);
  if (isVerified) verify(files);
  if (isVerified && edits.length > 0) {
    const { verifyEdits } = await import('../verify/verify-edits');
    verifyEdits(edits, (path) =>
      readTargetText(new OutputFolder(outDir), path),
    );
  }
  return { files, edits };
}
