import path from 'node:path';
import { candidatesFor } from '@tscgen/core/internal';
import type { FileSettings } from '../../config/load-settings';
import { containsPath } from '../../disk/ancestors';
import { isDeclarationFile, isInstalled } from '../../disk/file-names';
import { statOf } from '../../disk/follow-links';

const ENDINGS = [
  '.ts',
  '.tsx',
  '.js',
  '.json',
  '.mts',
  '.cts',
  '.mjs',
  '.cjs',
  '.jsx',
];

/** The files that the compiler would take a specifier for, best first. None for a package. */
export function filesForImport(
  specifier: string,
  importer: string,
  settings: readonly FileSettings[],
): string[] {
  const name = specifier.replaceAll('\\', '/');
  if (/^\.\.?(\/|$)/.test(name) || path.isAbsolute(name)) {
    const place = path.resolve(path.dirname(importer), name);
    const namesFolder = /(^|\/)\.{0,2}$/.test(name);
    return filesAt(namesFolder ? `${place}/` : place);
  }
  if (isInstalled(importer)) return [];
  const places = settings.flatMap(
    ({ paths, baseUrl }) =>
      aliased(name, paths) ??
      (baseUrl === undefined ? [] : [path.join(baseUrl, name)]),
  );
  return [...new Set(places)].flatMap(filesAt);
}

/** The files that we can load for an import of this absolute path, best first. */
export function filesAt(place: string): string[] {
  const withJsx = place.endsWith('.js') ? [`${place}x`] : [];
  const files = [...candidatesFor(place, ENDINGS), ...withJsx]
    .map((file) => path.normalize(file))
    // Declarations serve the compiler alone.
    .filter((file) => !isDeclarationFile(file));
  const inUpperCase = files.map((file) =>
    file.replace(/\.\w+$/, (ending) => ending.toUpperCase()),
  );
  return [...files, ...inUpperCase];
}

/** The declaration file that an import of this absolute path means, if there is one. */
export function declarationsAt(place: string): string | undefined {
  return candidatesFor(place).find(
    (file) => isDeclarationFile(file) && statOf(file),
  );
}

/** The files that the compiler may build a file from. */
export function sourcesOfBuilt(
  file: string,
  { outputFolders, sourceFolders }: FileSettings,
): string[] {
  return outputFolders
    .filter((folder) => containsPath(folder, file))
    .flatMap((folder) =>
      sourceFolders.map((to) => path.join(to, path.relative(folder, file))),
    )
    .flatMap(filesAt);
}

/** An exact pattern wins, and then the one with the most text before its star. */
function aliased(
  name: string,
  paths: FileSettings['paths'],
): readonly string[] | undefined {
  const exact = paths.find(({ pattern }) => pattern === name);
  if (exact) return exact.targets;
  const [best] = paths
    .flatMap(({ pattern, targets }) => {
      const [before = '', after] = pattern.split('*');
      const rest = name.slice(before.length);
      if (after === undefined || !name.startsWith(before)) return [];
      if (!rest.endsWith(after)) return [];
      const star = rest.slice(0, rest.length - after.length);
      return { before, star, targets };
    })
    .sort((a, b) => b.before.length - a.before.length);
  return best?.targets.map((target) =>
    path.normalize(target.replace(/\*(?=[^*]*$)/, () => best.star)),
  );
}
