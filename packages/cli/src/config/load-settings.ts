import path from 'node:path';
import { containsPath } from '../disk/ancestors';
import { remember } from '../values/remember';
import {
  baseUrlOf,
  outputFoldersOf,
  pathsOf,
  resolveOption,
} from './compiler-options';
import {
  isTemplate,
  tsconfigFinder,
  type TsconfigSearch,
} from './governing-tsconfig';
import type { Tsconfig } from './tsconfig';
import { folderOf } from './tsconfig-inputs';

/** What the module hooks start from. It is plain data, as it crosses threads and processes. */
export interface LoadSettings {
  /** Of the tsconfig at which the search starts. */
  readonly project: FileSettings;
  readonly search: TsconfigSearch;
}

/** What the module hooks take from one tsconfig. Paths are absolute. */
export interface FileSettings {
  readonly baseUrl: string | undefined;
  readonly paths: readonly { pattern: string; targets: readonly string[] }[];
  readonly conditions: readonly string[];
  /** The folders that the compiler writes to, and those where their sources may be. */
  readonly outputFolders: readonly string[];
  readonly sourceFolders: readonly string[];
  /** The compiler turns every import into a `require`. */
  readonly emitsCommonJs: boolean;
  readonly legacyDecorators: boolean;
  readonly decoratorMetadata: boolean;
  readonly strictNullChecks: boolean;
  /** Class fields are assignments, as before ES2022. */
  readonly assignFields: boolean;
  readonly jsx: {
    readonly mode: string | undefined;
    readonly importSource: string | undefined;
    readonly factory: string | undefined;
    readonly fragmentFactory: string | undefined;
  };
}

/** These pick a package's build for another runtime, which need not run on Node. Expo's tsconfig has one. */
const OTHER_RUNTIMES =
  /^(browser|react-native|bun|deno|worker|workerd|edge-light)$/;

/** `tsconfig` is the one that `search` names. */
export function loadSettingsFor(
  tsconfig: Tsconfig,
  search: TsconfigSearch = { file: tsconfig.files[0], isNamed: false },
): LoadSettings {
  return { project: fileSettingsFor(tsconfig), search };
}

/** For a file, the settings of the tsconfig that governs it. Nothing is read until the first call. */
export function settingsFinder(
  { project, search }: LoadSettings,
  onRead: (file: string) => void,
): (file: string) => FileSettings {
  let governing: ((file: string) => Tsconfig) | undefined;
  const settingsOf = remember(fileSettingsFor);
  return (file) => {
    governing ??= tsconfigFinder(search, onRead);
    const tsconfig = governing(file);
    const own = settingsOf(tsconfig);
    if (!containsPath(folderOf(tsconfig), search.file ?? '')) return own;
    // Within the project, the config's own tsconfig may ask for legacy decorators for all files.
    // A template only borrows the app's tsconfig, and not its old target.
    const decorators =
      project.legacyDecorators && !own.legacyDecorators ? project : own;
    return {
      ...own,
      legacyDecorators: decorators.legacyDecorators,
      decoratorMetadata: decorators.decoratorMetadata,
      assignFields: (isTemplate(search, file) ? project : own).assignFields,
    };
  };
}

function fileSettingsFor(tsconfig: Tsconfig): FileSettings {
  const { options } = tsconfig;
  const text = (name: string): string | undefined =>
    typeof options[name] === 'string' ? options[name] : undefined;
  const { target, useDefineForClassFields, customConditions } = options;
  const rootDir = text('rootDir');
  const home = path.dirname(tsconfig.files[0] ?? '');
  const namespace = text('reactNamespace');
  return {
    baseUrl: baseUrlOf(tsconfig),
    paths: pathsOf(tsconfig).map(([pattern, targets]) => ({
      pattern,
      targets,
    })),
    conditions: [customConditions ?? []]
      .flat()
      .map(String)
      .filter((name) => !OTHER_RUNTIMES.test(name)),
    outputFolders: outputFoldersOf(tsconfig),
    sourceFolders:
      rootDir === undefined
        ? [home, path.join(home, 'src')]
        : [resolveOption(tsconfig, tsconfig.folders.rootDir, rootDir)],
    emitsCommonJs: text('module')?.toLowerCase() === 'commonjs',
    legacyDecorators: options.experimentalDecorators === true,
    decoratorMetadata:
      options.experimentalDecorators === true &&
      options.emitDecoratorMetadata === true,
    strictNullChecks: (options.strictNullChecks ?? options.strict) === true,
    assignFields:
      typeof useDefineForClassFields === 'boolean'
        ? !useDefineForClassFields
        : /^es([356]|201\d|202[01])$/i.test(String(target)),
    jsx: {
      mode: text('jsx')?.toLowerCase(),
      importSource: text('jsxImportSource'),
      factory:
        text('jsxFactory') ?? (namespace && `${namespace}.createElement`),
      fragmentFactory:
        text('jsxFragmentFactory') ?? (namespace && `${namespace}.Fragment`),
    },
  };
}
