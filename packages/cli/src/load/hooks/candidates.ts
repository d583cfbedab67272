import path from 'node:path';
import { isInstalled } from '../../disk/file-names';
import type { LoadSettings } from '../../config/load-settings';

const ENDINGS = ['.ts', '.tsx', '.js', '.json', '.mts', '.cts', '.mjs', '.cjs'];

/** The files that the compiler would take a specifier for, best first. None for a package. */
export function candidatesFor(
  specifier: string,
  importer: string,
  { paths, baseUrl }: Pick<LoadSettings, 'paths' | 'baseUrl'>,
): string[] {
  const name = specifier.replaceAll('\\', '/');
  if (/^\.\.?(\/|$)/.test(name) || path.isAbsolute(name)) {
    const place = path.resolve(path.dirname(importer), name);
    return /(^|\/)\.{0,2}$/.test(name) ? indexesOf(place) : filesAt(place);
  }
  if (isInstalled(importer)) return [];
  const fromBase = baseUrl === undefined ? [] : [path.join(baseUrl, name)];
  return (aliased(name, paths) ?? fromBase).flatMap(filesAt);
}

export function filesAt(place: string): string[] {
  const [, stem, flavour] = /^(.*)\.([cm]?)jsx?$/s.exec(place) ?? [];
  const sources =
    stem === undefined
      ? []
      : [`${stem}.${flavour}ts`, ...(flavour ? [] : [`${stem}.tsx`])];
  const named = [...sources, place, ...ENDINGS.map((end) => place + end)];
  const shouted = named.map((file) =>
    file.replace(/\.\w+$/, (ending) => ending.toUpperCase()),
  );
  // `paths` may name declarations, which serve the compiler alone.
  return [...named, ...indexesOf(place), ...shouted].filter(
    (file) => !/\.d\.[cm]?ts$/i.test(file),
  );
}

function indexesOf(folder: string): string[] {
  return ENDINGS.map((ending) => path.join(folder, `index${ending}`));
}

/** An exact pattern wins, and then the one with the most text before its star. */
function aliased(
  name: string,
  paths: LoadSettings['paths'],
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
