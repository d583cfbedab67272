export type MergeResult =
  | { kind: 'merged'; text: string }
  | {
      kind: 'conflict';
      conflicts: readonly MergeConflict[];
      /** The file with all else merged, and git's markers around each conflict. */
      marked: string;
    };

export interface MergeConflict {
  /** A plain sentence that says what each side did. */
  summary: string;
  /** The declaration or member, such as `PetsService.findAll`. */
  within?: string;
  /** The line in the person's file, from 1. */
  line: number;
  /** The lines in question on each side, joined by LF, or `''` where a side has none. */
  base: string;
  edited: string;
  generated: string;
}
