// Which files a tsconfig takes in.
import type * as GetTsconfig from 'get-tsconfig';
import { createRequire } from 'node:module';
import path from 'node:path';
import { outputFoldersOf, resolveOption } from './compiler-options';
import type { Tsconfig } from './tsconfig';

/** Absolute paths and patterns, with the compiler's defaults filled in. */
export interface InputLists {
  readonly files: string[];
  readonly include: string[];
  readonly exclude: string[];
}

export function inputListsOf(tsconfig: Tsconfig): InputLists {
  const [files, include, exclude] = (
    ['files', 'include', 'exclude'] as const
  ).map((key) => {
    const list = tsconfig.lists[key];
    return list?.entries.map((entry) =>
      resolveOption(tsconfig, path.dirname(list.file), entry),
    );
  });
  const everything = path.join(folderOf(tsconfig), '**', '*');
  return {
    files: files ?? [],
    include: include ?? (files ? [] : [everything]),
    exclude: exclude ?? outputFoldersOf(tsconfig),
  };
}

export function folderOf({ files: [file = ''] }: Tsconfig): string {
  return path.dirname(file);
}

/** Whether a tsconfig only gathers others, as Vite's `tsconfig.json` does. */
export function isSolution(tsconfig: Tsconfig): boolean {
  const { files, include } = inputListsOf(tsconfig);
  return tsconfig.references.length > 0 && files.length + include.length === 0;
}

const matchers = new WeakMap<Tsconfig, GetTsconfig.FileMatcher>();

/** Whether `files` or `include` takes in a file. It need not exist. */
export function takesIn(tsconfig: Tsconfig, file: string): boolean {
  let matcher = matchers.get(tsconfig);
  if (!matcher) matchers.set(tsconfig, (matcher = matcherFor(tsconfig)));
  return matcher(file) !== undefined;
}

function matcherFor(tsconfig: Tsconfig): GetTsconfig.FileMatcher {
  // An import would move to the top of the built command, and load on every run.
  const { createFilesMatcher } = createRequire(import.meta.url)(
    'get-tsconfig',
  ) as typeof GetTsconfig;
  const { allowJs, checkJs } = tsconfig.options;
  const config = {
    ...inputListsOf(tsconfig),
    compilerOptions: { allowJs: (allowJs ?? checkJs) === true },
  };
  // Left to find this out, the library writes a file.
  const isCaseSensitive = !['win32', 'darwin'].includes(process.platform);
  return createFilesMatcher(
    { path: tsconfig.files[0]!, config },
    isCaseSensitive,
  );
}
