import { createRequire } from 'node:module';
import path from 'node:path';
import type Picomatch from 'picomatch';
import { realPath, statOf } from '../../disk/follow-links';
import type { WatchedInput } from './signature';

// An import would move to the top of the built command, and load on every run.
const picomatch = createRequire(import.meta.url)(
  'picomatch',
) as typeof Picomatch;

/** An entry of the config's `watch` list: a file, a folder or a glob. */
export function listedInput(entry: string, root: string): WatchedInput {
  // The root's own name is no pattern, whatever characters it holds.
  const { base, glob } = picomatch.scan(relative(root, entry));
  if (glob === '' || statOf(entry)) return { path: entry };
  const folder = path.resolve(root, base);
  const real = realPath(folder);
  const matches = picomatch([glob, `${glob}/**`], { dot: true });
  return { path: folder, accepts: (file) => matches(relative(real, file)) };
}

function relative(from: string, to: string): string {
  return path.relative(from, to).replaceAll(path.sep, '/');
}
