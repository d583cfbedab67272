import path from 'node:path';
import { foldersUpward } from './ancestors';
import { statOf } from './follow-links';

/** The `package.json` in a folder, or else the nearest above it. */
export function nearestPackageFile(folder: string): string | undefined {
  return [...foldersUpward(folder)]
    .map((above) => path.join(above, 'package.json'))
    .find((file) => statOf(file)?.isFile());
}
