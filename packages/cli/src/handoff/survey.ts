import type { FileContent } from '../disk/hash';
import type { DiskEntry } from '../disk/output-folder';
import type { Ownership } from '../manifest/ownership';

/** All that the plan may know about the output folder, as plain data. */
export interface Survey {
  readonly outDir: string;
  /** For messages: the generator's name and config, and `outDir` as in `out/`. */
  readonly generator: string;
  readonly prefix: string;
  /** Where this generator's manifest belongs, from `outDir`. */
  readonly manifestPath: string;
  readonly ownership: Ownership;
  /**
   * What is at each wanted path, at each recorded one, and at the folders above
   * them. A path where there is nothing has no entry.
   */
  readonly onDisk: ReadonlyMap<string, SurveyedEntry>;
  /** What is at each path that has edits, wanted or recorded. A file has its content. */
  readonly targets: ReadonlyMap<string, SurveyedEntry>;
  /** For each file that is editable, or was so in the last run. */
  readonly bases: ReadonlyMap<string, SurveyedBase>;
  /** The files in the folder of bases that no other generator needs. */
  readonly baseNames: readonly string[];
  /** For each path that another generator has recorded, folded: who that is. */
  readonly neighbours: ReadonlyMap<string, string>;
}

export interface SurveyedBase {
  /** What lies where the base is kept. Anyone may have changed it. */
  readonly stored?: { readonly content: Uint8Array; readonly hash: string };
  /** A copy with the recorded hash, from an interrupted run or from git's history. */
  readonly recovered?: Uint8Array;
  /** Each branch's base, if a person has just settled a conflict of git's in the file. */
  readonly branches?: readonly FileContent[];
}

/**
 * What is at one path. On a disk that ignores letter case, its own `path` may be
 * spelled differently from the one that was asked for.
 */
export interface SurveyedEntry extends DiskEntry {
  /** Absent for a folder, and for a `.once()` file, which is never read. */
  readonly hash?: string;
  /** Present for a file that is neither as it is wanted nor as it was recorded. */
  readonly content?: Uint8Array;
  /** The file has the wanted hash but not the wanted bytes. */
  readonly hasOtherLineEndings?: boolean;
  /** With other line endings: the file that it copies was saved after it. */
  readonly isOlderThanSource?: boolean;
  /** Present if the wanted file has a mode, and this system has modes. */
  readonly mode?: number;
  /**
   * For a folder where a file is wanted: all that lies below it, up to and
   * including the first file that no manifest lists.
   */
  readonly contents?: readonly DiskEntry[];
}
