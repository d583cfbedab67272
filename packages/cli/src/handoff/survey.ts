import type { DiskEntry } from '../disk/output-folder';
import type { Ownership } from '../manifest/ownership';

/** All that the plan may know about the output folder, as plain data. */
export interface Survey {
  readonly ownership: Ownership;
  /**
   * What is at each wanted path, at each recorded one, and at the folders above
   * them. A path where there is nothing has no entry.
   */
  readonly onDisk: ReadonlyMap<string, SurveyedEntry>;
}

/**
 * What is at one path. On a disk that ignores letter case, its own `path` may be
 * spelled differently from the one that was asked for.
 */
export interface SurveyedEntry extends DiskEntry {
  /** Absent for a folder, and for a wanted `.once()` file, which is never read. */
  readonly hash?: string;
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
