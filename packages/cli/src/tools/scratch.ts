import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { removeTemporary } from '@tscgen/core/internal';
import { realPath } from '../disk/follow-links';

/** `C:` or `\\?\C:`, whose signs no folder's name may hold. */
const WINDOWS_ROOT = /^(?:\\\\[?.]\\)?([a-z]):/i;

/**
 * A temporary folder that mirrors the disk's paths: `/a/b` is `<scratch>/a/b`. Tools that
 * work only on files run here, as a run must leave the project alone.
 */
export interface Scratch {
  /** Where an absolute path is in the scratch folder. */
  pathOf(real: string): string;
  /** Writes the scratch copy of a file, and returns its path. */
  write(real: string, content: string | Uint8Array): string;
}

export async function withScratch<T>(
  use: (scratch: Scratch) => Promise<T>,
): Promise<T> {
  const top = realPath(mkdtempSync(join(tmpdir(), 'tscgen-')));
  const pathOf = (real: string): string =>
    join(top, real.replace(WINDOWS_ROOT, '$1'));
  try {
    return await use({
      pathOf,
      write(real, content) {
        mkdirSync(dirname(pathOf(real)), { recursive: true });
        writeFileSync(pathOf(real), content);
        return pathOf(real);
      },
    });
  } finally {
    removeTemporary(top);
  }
}
