import { lstatSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { errorCode, foldCase, parentOf } from '@tscgen/core/internal';
import { diskError } from './disk-error';
import { hashContent } from './hash';
import { peek } from './peek';

export interface DiskEntry {
  /** From the output folder, spelled as on disk. */
  readonly path: string;
  /** `link` also stands for sockets, pipes and devices: none is ever opened. */
  readonly kind: 'file' | 'folder' | 'link';
}

/** The fingerprint of anything that is not a plain file. */
export const NOT_A_FILE = 'not a file';

const TOP: DiskEntry = { path: '', kind: 'folder' };

/**
 * The output folder at one moment, listed a folder at a time on demand.
 * A path is found only by way of listings of real folders. So neither `..` nor
 * a symlink can lead outside, and files under an absent folder cost nothing.
 */
export class OutputFolder {
  /** Our own files at the top, which `find` and `children` don't show. */
  readonly bookkeeping: string[] = [];
  readonly #listings = new Map<DiskEntry, Map<string, DiskEntry>>();
  readonly #folded = new Map<DiskEntry, Map<string, DiskEntry>>();
  readonly #parents = new Map<string, DiskEntry | undefined>([['', TOP]]);

  constructor(readonly root: string) {
    this.#list(TOP);
  }

  absolute(path: string): string {
    return this.root + sep + path;
  }

  /** What opening this path would reach, without following any link. */
  find(path: string): DiskEntry | undefined {
    const folder = this.#findParent(path);
    if (folder?.kind !== 'folder') return undefined;
    const name = path.slice(path.lastIndexOf('/') + 1);
    return this.#list(folder).get(name) ?? this.#findAlias(folder, name);
  }

  #findParent(path: string): DiskEntry | undefined {
    const parent = parentOf(path);
    if (!this.#parents.has(parent))
      this.#parents.set(parent, this.find(parent));
    return this.#parents.get(parent);
  }

  children(folder: DiskEntry): DiskEntry[] {
    return [...this.#list(folder).values()];
  }

  /** The names in a real folder, in order. None if there is no such folder. */
  namesIn(path: string): string[] {
    const folder = path === '' ? TOP : this.find(path);
    if (folder?.kind !== 'folder') return [];
    return [...this.#list(folder).keys()].sort();
  }

  /** A file's bytes, to keep. */
  read(entry: DiskEntry): Buffer {
    return Buffer.from(this.peek(entry));
  }

  /** A file's bytes until the next call; none if it has gone since it was listed. */
  peek(entry: DiskEntry): Buffer {
    const file = this.absolute(entry.path);
    try {
      return peek(file);
    } catch (error) {
      if (hasGone(error)) return Buffer.alloc(0);
      throw diskError('read', file, error);
    }
  }

  fingerprint(entry: DiskEntry): string {
    return entry.kind === 'file' ? hashContent(this.peek(entry)) : NOT_A_FILE;
  }

  #list(folder: DiskEntry): Map<string, DiskEntry> {
    let listing = this.#listings.get(folder);
    if (listing) return listing;
    this.#listings.set(folder, (listing = new Map()));

    const prefix = folder === TOP ? '' : `${folder.path}/`;
    const directory = join(this.root, folder.path);
    try {
      for (const item of readdirSync(directory, { withFileTypes: true })) {
        if (folder === TOP && item.name.startsWith('.tscgen')) {
          this.bookkeeping.push(item.name);
          continue;
        }
        listing.set(item.name, {
          path: prefix + item.name,
          kind: item.isFile() ? 'file' : item.isDirectory() ? 'folder' : 'link',
        });
      }
    } catch (error) {
      const absent =
        folder === TOP ? errorCode(error) === 'ENOENT' : hasGone(error);
      if (!absent) throw diskError('read', directory, error);
    }
    return listing;
  }

  /** On a disk that ignores letter case, the entry that a name reaches: `Pet.ts` for `pet.ts`. */
  #findAlias(folder: DiskEntry, name: string): DiskEntry | undefined {
    let folded = this.#folded.get(folder);
    if (!folded) {
      const listing = [...this.#list(folder)];
      folded = new Map(listing.map(([key, entry]) => [foldCase(key), entry]));
      this.#folded.set(folder, folded);
    }
    const alias = folded.size > 0 ? folded.get(foldCase(name)) : undefined;
    if (!alias) return undefined;
    // Ask under a third spelling if there is one: FUSE and network mounts would
    // go on saying that the wanted name exists after its alias was removed.
    const upper = name.toUpperCase();
    const isSpare =
      !this.#list(folder).has(upper) &&
      alias.path.toUpperCase().endsWith(upper);
    const asked = join(this.root, folder.path, isSpare ? upper : name);
    return lstatSync(asked, { throwIfNoEntry: false }) && alias;
  }
}

/** Another run may have changed the folder. `applyInTurn` notices that, and plans again. */
function hasGone(error: unknown): boolean {
  return ['ENOENT', 'ENOTDIR', 'EISDIR'].includes(errorCode(error) ?? '');
}
