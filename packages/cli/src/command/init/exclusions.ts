// A tsconfig with no `include` takes in every folder. New ones would join the project's build, and move its output.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { outputFoldersOf } from '../../config/compiler-options';
import type { TsProjects } from '../../config/governing-tsconfig';
import { NO_TSCONFIG, type Tsconfig } from '../../config/tsconfig';
import { folderOf, inputListsOf, takesIn } from '../../config/tsconfig-inputs';
import { relativeTo } from '../../disk/ancestors';
import type { FileContent } from '../../disk/hash';
import { encodeLike, readEditable } from '../../disk/text-file';
import { BUILD_TSCONFIG, CHECK_TSCONFIG } from './contents';

/** A tsconfig of the project's, with more under `exclude`. */
export interface Exclusion {
  readonly file: string;
  readonly content: FileContent;
}

/** The changes that keep these folders out of each of the project's builds. */
export async function exclusionsFor(
  root: string,
  projects: TsProjects,
  folders: readonly string[],
): Promise<Exclusion[]> {
  const all = tsconfigsAt(root, projects);
  const exclusions: Exclusion[] = [];
  for (const tsconfig of all.filter((one) => isBuild(one, all, projects))) {
    const taken = folders.filter((folder) =>
      takesIn(tsconfig, path.join(folder, 'any.ts')),
    );
    if (taken.length > 0)
      exclusions.push(await excluding(taken, tsconfig, all));
  }
  return exclusions;
}

/** The nearest tsconfig, those that it refers to, and the likes of `tsconfig.build.json`. */
function tsconfigsAt(root: string, projects: TsProjects): Tsconfig[] {
  const beside = readdirSync(root)
    .filter((name) => /^tsconfig\b.*\.json$/i.test(name))
    .filter((name) => name !== CHECK_TSCONFIG && name !== BUILD_TSCONFIG)
    .flatMap((name) => projects.read(path.join(root, name)) ?? []);
  const all = new Set([...projects.withReferences(projects.start), ...beside]);
  all.delete(NO_TSCONFIG);
  return [...all];
}

/** A base of others builds nothing, and nor does one that is there for a linter. */
function isBuild(
  tsconfig: Tsconfig,
  all: readonly Tsconfig[],
  projects: TsProjects,
): boolean {
  if (projects.withReferences(projects.start).includes(tsconfig)) return true;
  const isBase = heirsOf(tsconfig, all).length > 0 && !tsconfig.options.outDir;
  return !isBase && tsconfig.options.noEmit !== true;
}

function heirsOf({ files }: Tsconfig, all: readonly Tsconfig[]): Tsconfig[] {
  return all.filter((other) => other.files.indexOf(files[0]!) > 0);
}

async function excluding(
  folders: readonly string[],
  tsconfig: Tsconfig,
  all: readonly Tsconfig[],
): Promise<Exclusion> {
  const file = tsconfig.files[0]!;
  const saved = readEditable(readFileSync(file))!;
  const { exclude } = tsconfig.lists;
  const named = (paths: readonly string[]): string[] => [
    ...new Set(paths.map((to) => relativeTo(folderOf(tsconfig), to))),
  ];

  // A new list takes the place of an inherited one, or of the default, for its heirs too.
  const replaced = exclude
    ? inputListsOf(tsconfig).exclude
    : [tsconfig, ...heirsOf(tsconfig, all)].flatMap(outputFoldersOf);
  const keys: [keys: (string | number)[], value: unknown][] =
    exclude?.file === file
      ? named(folders).map((name, at) => [
          ['exclude', exclude.entries.length + at],
          name,
        ])
      : [[['exclude'], named([...replaced, ...folders])]];

  const { editFile } = await import('../../edit/edit-file');
  const { text } = editFile({
    file,
    text: saved.text,
    edits: keys.map(([keys, value]) => ({ kind: 'setKey', keys, value })),
    recorded: [],
    force: true,
  });
  return { file, content: encodeLike(text, saved) ?? text };
}
