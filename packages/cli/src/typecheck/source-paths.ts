// `exports` and `imports` often name what the compiler writes, which may be stale or not
// built yet. `tsc -b` would build it first. These `paths` lead to its source instead.
import path from 'node:path';
import { outputFoldersOf, resolveOption } from '../config/compiler-options';
import { readJsonOrEmpty } from '../config/dependencies';
import type { Tsconfig } from '../config/tsconfig';
import { folderOf, inputListsOf } from '../config/tsconfig-inputs';
import { containsPath, relativeTo } from '../disk/ancestors';
import { realPath } from '../disk/follow-links';
import { nearestPackageFile } from '../disk/package-file';
import { findPackage } from '../tools/project-package';
import { isMap } from '../values/is-map';

const CONDITIONS = ['types', 'import', 'require', 'node', 'default'];

/** The specifiers by which `user` reaches the output of `producer`, each with its source. */
export function sourcePaths(
  user: Tsconfig,
  producer: Tsconfig,
): [pattern: string, targets: string[]][] {
  const manifest = nearestPackageFile(folderOf(producer));
  if (manifest === undefined) return [];
  const home = path.dirname(manifest);
  const values = readJsonOrEmpty(manifest);
  const { name, imports } = values;

  const isOwn = nearestPackageFile(folderOf(user)) === manifest;
  const isLinked =
    typeof name === 'string' &&
    ((isOwn && 'exports' in values) ||
      findPackage(name, folderOf(user))?.folder === realPath(home));
  const entries = [
    ...(isOwn && isMap(imports) ? Object.entries(imports) : []),
    ...(isLinked ? exportsOf(name, values, home, producer) : []),
  ];
  const conditions = [...CONDITIONS, user.options.customConditions].flat();
  return entries.flatMap(([pattern, value]) => {
    const target = targetOf(value, conditions);
    const sources = target
      ? sourcesOf(path.resolve(home, target), producer)
      : [];
    return sources.length > 0 ? [[pattern, sources]] : [];
  });
}

/** The folder whose layout the compiler's output repeats. */
export function rootDirOf(tsconfig: Tsconfig): string {
  const { rootDir } = tsconfig.options;
  return typeof rootDir === 'string'
    ? resolveOption(tsconfig, tsconfig.folders.rootDir, rootDir)
    : folderOf(tsconfig);
}

function exportsOf(
  name: string,
  { exports, types, typings, main }: Record<string, unknown>,
  home: string,
  producer: Tsconfig,
): [specifier: string, target: unknown][] {
  if (isMap(exports) && Object.keys(exports)[0]?.startsWith('.')) {
    return Object.entries(exports).map(([key, to]) => [
      name + key.slice(1),
      to,
    ]);
  }
  if (exports) return [[name, exports]];
  // With no `exports`, any file of the package may be imported by its path.
  const deep = outputFoldersOf(producer).map((folder): [string, string] => {
    const inside = relativeTo(home, folder);
    return [path.posix.join(name, inside, '*'), path.join(folder, '*')];
  });
  return [[name, typings ?? types ?? main], ...deep];
}

function targetOf(value: unknown, conditions: unknown[]): string | undefined {
  if (typeof value === 'string') return value;
  const choices = isMap(value)
    ? Object.keys(value)
        .filter((key) => conditions.includes(key))
        .map((key) => value[key])
    : Array.isArray(value)
      ? value
      : [];
  return choices.map((choice) => targetOf(choice, conditions)).find(Boolean);
}

/** Each keeps a `.js` ending, for which the compiler finds the `.ts` or `.tsx` file. */
function sourcesOf(built: string, producer: Tsconfig): string[] {
  const folder = outputFoldersOf(producer)
    .reverse()
    .find((output) => containsPath(output, built));
  if (folder === undefined) return [];
  const inside = path
    .relative(folder, built)
    .replace(/\.d\.([cm]?)ts$/, '.$1js');
  // Where no option says, the output repeats the folder that all sources share.
  const { rootDir, composite } = producer.options;
  const shared =
    rootDir || composite
      ? []
      : [
          ...inputListsOf(producer).include.map((pattern) =>
            pattern.replace(/[\\/][^\\/]*[*?].*/, ''),
          ),
          path.join(folderOf(producer), 'src'),
        ];
  return [rootDirOf(producer), ...shared].map((root) =>
    path.join(root, inside),
  );
}
