import { nearest } from '@tscgen/core/internal';
import { readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { foldersUpward } from '../disk/ancestors';
import { isInstalled } from '../disk/file-names';
import { statOf } from '../disk/follow-links';

/** The way out for an import that leads nowhere. */
export function hintForImport(importer: string, specifier: string): string {
  if (specifier.startsWith('.')) return offerFile(importer, specifier);
  const name = /^(@[^/]+\/)?[^/]*/.exec(specifier)![0];
  const folder = [...foldersUpward(path.dirname(importer))]
    .map((above) => path.join(above, 'node_modules', name))
    .find((place) => statOf(path.join(place, 'package.json')));
  if (folder === undefined)
    return "Install the package, or check its name and the tsconfig's paths.";
  return isInstalled(realpathSync.native(folder))
    ? `The package '${name}' is installed, but does not have that module. Check the path and the package's version.`
    : `The package '${name}' is linked, but that module is not there. Build the package, or name its source in its "exports" under one of the tsconfig's customConditions.`;
}

function offerFile(importer: string, specifier: string): string {
  const stem = (name: string): string => name.replace(/\.[cm]?[jt]sx?$/i, '');
  const { dir, base } = path.posix.parse(specifier);
  const folder = path.resolve(path.dirname(importer), dir);
  const names = statOf(folder)?.isDirectory() ? readdirSync(folder) : [];
  const others = names
    .sort()
    .map(stem)
    .filter((name) => name !== stem(base));
  const [closest] = nearest(stem(base), others);
  return closest ? `Did you mean '${dir}/${closest}'?` : 'Check the path.';
}
