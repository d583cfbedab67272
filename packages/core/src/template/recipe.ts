import type { Provision } from '../context/store';
import type { Params, Template } from './template';

export type ExportKind =
  | 'interface'
  | 'typeAlias'
  | 'class'
  | 'variable'
  | 'function'
  | 'enum'
  | 'namespace'
  | 'unknownType'
  | 'unknown';

/** What a copied module exports. The two unknown kinds are re-exports. */
export interface ModuleExports {
  readonly names: ReadonlyMap<string, readonly ExportKind[]>;
  /** The specifiers of its `export * from` statements. */
  readonly reexportsAll: readonly string[];
}

export interface JobInput {
  readonly data: unknown;
  readonly params: Params;
}

export interface FileRecipe {
  readonly kind: 'file';
  readonly inputs?: (() => unknown) | undefined;
  readonly generate: (input: JobInput) => unknown;
  readonly mode?: number | undefined;
  readonly copy?: CopyDetails;
}

/** What can be asked of a static file or an asset. */
export interface CopyDetails {
  readonly readExports?: (() => ModuleExports) | undefined;
  /** Gives the content with each import's specifier replaced. Only a portable folder's files have it. */
  readonly withImports?:
    ((replace: (specifier: string) => string) => Uint8Array) | undefined;
}

export interface ExportsRecipe {
  readonly kind: 'exports';
  readonly keys: readonly string[];
  readonly inputs?: (() => unknown) | undefined;
  readonly generate: (input: JobInput) => unknown;
}

export interface IndexRecipe {
  readonly kind: 'index';
  readonly filter?: ((path: string) => boolean) | undefined;
}

/** It has no `generate`, so that an older copy of core fails on it, and never writes over the file. */
export interface EditRecipe {
  readonly kind: 'edit';
  readonly edits: () => unknown;
}

export interface DirRecipe {
  readonly kind: 'dir';
  /** Gives names with their templates, as an object or as pairs. */
  readonly entries: () => unknown;
}

export type LeafRecipe = FileRecipe | ExportsRecipe | IndexRecipe | EditRecipe;
export type Recipe = LeafRecipe | DirRecipe;

/**
 * A template as the pipeline sees it. Another copy of core may have made it, so
 * fields may be added here but never changed.
 */
export interface TemplateNode extends Template {
  readonly recipe: Recipe;
  readonly provisions: readonly Provision[];
  readonly isOnce: boolean;
  readonly isEditable?: boolean | undefined;
  /** The absolute path of the file that it came from. */
  readonly source: string | undefined;
  /** What a reference may point at: its registration, and each template derived since. */
  readonly identities: readonly object[];
}

const keySets = new WeakMap<readonly string[], ReadonlySet<string>>();

/** The keys of a registration, for looking one up. */
export function keySetOf(keys: readonly string[]): ReadonlySet<string> {
  let set = keySets.get(keys);
  if (!set) {
    set = new Set(keys);
    keySets.set(keys, set);
  }
  return set;
}
