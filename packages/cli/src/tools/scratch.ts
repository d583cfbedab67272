import {
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/**
 * A stand-in for the whole disk, in the system's temporary folder. Tools that
 * work only on files run here, as a run must leave the project alone.
 */
export interface Scratch {
  /** Where an absolute path lies in the stand-in. */
  pathOf(real: string): string;
  /** Writes the stand-in for a file, and returns its path. */
  write(real: string, content: string | Uint8Array): string;
}

export async function withScratch<T>(
  use: (scratch: Scratch) => Promise<T>,
): Promise<T> {
  const top = realpathSync.native(mkdtempSync(join(tmpdir(), 'tscgen-')));
  const pathOf = (real: string): string =>
    join(top, real.replace(/^([a-z]):/i, '$1'));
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
    rmSync(top, { recursive: true, force: true, maxRetries: 3 });
  }
}
