import fs from 'node:fs';
import path from 'node:path';
import { containsPath, foldersUpward } from '../disk/ancestors';
import { realPath, statOf } from '../disk/follow-links';
import { linkLoop, readingSource, unreadableSource } from '../disk/read-source';
import type { SourceEntry } from '../handoff/sources';
import { classify, isHelper, type PlainTypeScript } from './classify';
import { straysAmong } from './strays';

/** The file that marks a folder as written for any project. */
const PORTABLE = '(portable)';

export interface DiscoverOptions {
  readonly plainTypeScript: PlainTypeScript;
  /** The real path of the output folder. Reading it would feed each run's output to the next. */
  readonly outDir?: string;
}

/** Reads a folder, or one file, into a tree that is sorted by name. */
export function discover(start: string, options: DiscoverOptions): SourceEntry {
  function visit(
    place: string,
    above: readonly string[],
    isPortable: boolean,
  ): SourceEntry {
    const stats = readingSource(place, () => fs.statSync(place));
    const real = realPath(place);
    const name = path.basename(place);
    if (above.some((folder) => containsPath(real, folder)))
      throw linkLoop(place);
    if (options.outDir !== undefined && containsPath(options.outDir, real)) {
      throw unreadableSource(
        place,
        'A link in the template folder leads into outDir.',
        'Remove the link: output must not be an input.',
      );
    }
    if (stats.isFile()) {
      const { kind, output } = classify(name, options.plainTypeScript);
      return {
        kind,
        name: output,
        path: real,
        mode: stats.mode & 0o777,
        isPortable,
      };
    }
    if (!stats.isDirectory()) {
      const summary = 'This is neither a file nor a folder.';
      throw unreadableSource(
        place,
        summary,
        'Move it out of the template folder.',
      );
    }
    const names = readingSource(place, () => fs.readdirSync(real));
    const isStray = straysAmong(names, options.plainTypeScript);
    const isMarked = isPortable || (names.includes(PORTABLE) && hasMark(real));
    const entries = names
      .filter((entry) => !isStray(entry) && !isHelper(entry))
      .sort()
      .map((entry) =>
        visit(path.join(real, entry), [...above, real], isMarked),
      );
    return { kind: 'folder', name, entries };
  }
  // A helper folder that is read on its own is still part of the folder around it.
  const around = foldersUpward(path.dirname(realPath(start)));
  return visit(start, [], [...around].some(hasMark));
}

function hasMark(folder: string): boolean {
  return statOf(path.join(folder, PORTABLE))?.isFile() === true;
}
