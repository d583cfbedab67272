import { readEditable } from '../disk/text-file';
import type { SurveyedBase } from '../handoff/survey';
import type { Merger } from '../handoff/text-tools';
import type { MergeInput } from '../merge/merge';

/**
 * After a merge in git, gives a file what the generator added on either branch.
 * Whoever settles git's conflict by taking one side means to regenerate, not to
 * delete the other side's members. Nothing if the file merges from neither branch.
 */
export function catchUp(
  { path, edited, generated }: Omit<MergeInput, 'base'>,
  { branches = [] }: SurveyedBase,
  { mergeText }: Merger,
): string | undefined {
  let text: string | undefined;
  for (const branch of branches) {
    const base = readEditable(branch)?.text;
    if (base === undefined) continue;
    const result = mergeText({ path, base, edited: text ?? edited, generated });
    // A conflict here shows that the file has the other branch's part, as a person changed it.
    if (result.kind === 'merged') text = result.text;
  }
  return text;
}
