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
