import { mergeText, type MergeInput } from '../../../src/merge/merge';
import type { MergeResult } from '../../../src/merge/result';
import { Author } from './changes';
import { faultIn } from './judge';
import type { FileModel } from './model';
import { printFile } from './print';
import { readFile } from './read';

export interface Case {
  name: string;
  models: [base: FileModel, edited: FileModel, generated: FileModel];
  input: MergeInput;
  result: MergeResult;
  /** What is wrong with a clean merge. */
  fault: string | undefined;
  /** Whether the two sides have another layout than the base, line endings aside. */
  isRestyled: boolean;
}

const ROUNDS = 4;

/** Merges of random changes. Each file goes through several rounds, each from the result of the last. */
export function* randomCases(
  count: number,
  { firstSeed = 0, size = 4, changes = 4 } = {},
): Generator<Case> {
  for (let seed = firstSeed, made = 0; made < count; seed++) {
    const author = new Author(seed);
    let base = author.file(1 + author.below(size) + (size >> 1));
    let onDisk = base;
    let style = author.style();
    const ownStyle = author.below(8) === 0 ? author.style() : undefined;
    const newline = author.below(5) === 0 ? '\r\n' : '\n';
    for (let round = 0; round < ROUNDS && made < count; round++, made++) {
      const edited = author.change(onDisk, 1 + author.below(changes));
      const generated = author.change(base, 1 + author.below(changes));
      const newStyle = author.below(8) === 0 ? author.style() : style;
      const input = {
        path: 'file.ts',
        base: printFile(base, {
          ...style,
          newline: author.pick([newline, '\n']),
        }),
        edited: printFile(edited, { ...(ownStyle ?? style), newline }),
        generated: printFile(generated, newStyle),
      };
      const models: Case['models'] = [base, edited, generated];
      const result = mergeText(input);
      const fault =
        result.kind === 'merged' ? faultIn(models, result.text) : undefined;
      const isRestyled = ownStyle !== undefined || newStyle !== style;
      yield {
        name: `seed ${seed}, round ${round}`,
        models,
        input,
        result,
        fault,
        isRestyled,
      };
      // After a conflict the person takes the generator's file, and starts editing again.
      onDisk =
        result.kind === 'merged' && !fault ? readFile(result.text) : generated;
      base = generated;
      style = newStyle;
    }
  }
}
