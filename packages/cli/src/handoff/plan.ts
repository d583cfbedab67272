/** What a run does with one path. */
export type Action = 'create' | 'update' | 'keep' | 'remove' | 'conflict';

/**
 * Why a path is not ours to change.
 *
 * - `edited`: we wrote it, and it has changed since.
 * - `foreign`: we never wrote it.
 * - `link`: it is a symlink, or some other thing that is not a plain file.
 * - `not-a-folder`: it is someone's file, and we need a folder there.
 * - `once`: it is a `.once()` file, and we need a folder there.
 * - `folder`: it is a folder with someone's files, and we need a file there.
 * - `overlap`: it is editable, and its edits can't be merged with the new output.
 * - `markers`: it is editable, and still has conflict markers in it.
 * - `other-generator`: another generator has recorded it.
 *
 * `force` overrides all but `once`, `folder`, and a path that two generators want.
 */
export type ConflictReason =
  | 'edited'
  | 'foreign'
  | 'link'
  | 'not-a-folder'
  | 'once'
  | 'folder'
  | 'overlap'
  | 'markers'
  | 'other-generator';

/** One path in the output folder, and what becomes of it. */
export interface PlannedFile {
  /** From `outDir`, with forward slashes. */
  readonly path: string;
  readonly action: Action;
  /** Set on a conflict, also one that `force` overrode or `clean` left alone. */
  readonly reason?: ConflictReason;
  /** More on the cause of a conflict, as a sentence. */
  readonly detail?: string;
  readonly once?: true;
  readonly editable?: true;
  /** Set where a person's edits were merged with the new output. */
  readonly merged?: true;
  /** Set on a conflict that `markers` writes into the file. */
  readonly marked?: true;
  /** The path from which a person's edits came along, if the file has moved. */
  readonly movedFrom?: string;
  /** The absolute path of a copy of what `force` discarded. */
  readonly copy?: string;
  /** The file that made it, from the config's folder. */
  readonly template?: string;
  readonly params?: Readonly<Record<string, string | number>>;
}

/** One error of the compiler's, traced to what generated the line. */
export interface TypeProblem {
  /** Such as `TS2322`. */
  readonly code: string;
  readonly message: string;
  /** An absolute path. Absent for an error in the compiler's options. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly template?: string;
  readonly params?: Readonly<Record<string, string | number>>;
  /** The key given to `register`. */
  readonly exportKey?: string;
}

/** What a run did to the output folder, or would do. */
export interface Plan {
  /** False if the command would exit with status 1. */
  readonly ok: boolean;
  /** An absolute path. */
  readonly outDir: string;
  /** Whether the folder needed no change when the run began. */
  readonly upToDate: boolean;
  /** Whether the run changed the folder. */
  readonly written: boolean;
  readonly counts: Readonly<Record<Action, number>>;
  /** Sorted by path. */
  readonly files: readonly PlannedFile[];
  readonly manifest: Exclude<Action, 'conflict'>;
  readonly warnings: readonly string[];
  /** Present if the compiler ran. */
  readonly typeErrors?: readonly TypeProblem[];
}
