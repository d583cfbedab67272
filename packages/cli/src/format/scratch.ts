import {
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { childProcess } from '../child-process';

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

/** Runs a Node script to its end, and gathers all that it prints. */
export function runScript(
  args: readonly string[],
  cwd: string,
): Promise<{ ok: boolean; output: string }> {
  return new Promise((resolve, reject) => {
    const child = childProcess().spawn(process.execPath, args, {
      cwd,
      env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (output += text));
    }
    child.on('error', reject);
    child.on('close', (status) => resolve({ ok: status === 0, output }));
  });
}
