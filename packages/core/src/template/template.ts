import type { Context } from '../context/create-context';

export type Awaitable<T> = T | PromiseLike<T>;

/** The values for the `[names]` in a path. */
export type Params = Readonly<Record<string, string | number>>;

/** Text, bytes, builders, or data for a printer. `null` and `undefined` mean no file. */
export type FileContent =
  string | Uint8Array | object | number | boolean | null | undefined;

/** How imports between generated files are written. */
export interface MaterializeOptions {
  /** What ends a relative specifier. The default is `none`. */
  readonly importExtension?: 'none' | 'js' | 'ts';
  /** Marks listed imports of types with `type`, as that compiler option demands. */
  readonly verbatimModuleSyntax?: boolean;
  /** Imports the classes in decorated signatures as values, as that compiler option needs. */
  readonly emitDecoratorMetadata?: boolean;
}

/** Where an output file came from. */
export interface Origin {
  /** The source file, from the config's folder or else the working directory. */
  readonly template?: string;
  readonly params?: Params;
  /** For each top-level name in the file, the export key that made it. */
  readonly declarations?: Readonly<Record<string, string>>;
  /** Set for a static file or an asset. */
  readonly copied?: true;
}

/** A finished file. */
export interface OutputFile {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly content: string | Uint8Array;
  readonly mode?: number;
  /** Set when the file is to be written only if it is absent. */
  readonly once?: true;
  /** Set when people may edit the file. Never set together with `once`. */
  readonly editable?: true;
  readonly origin: Origin;
}

/** The paths that `write()` wrote, and those that it left as they were. */
export interface WriteResult {
  readonly written: readonly string[];
  readonly unchanged: readonly string[];
}

/** A file, a set of files or a folder, not yet made. Every method returns a new value. */
export interface Template {
  readonly kind: 'file' | 'dir' | 'exports' | 'index';
  /**
   * Gives contexts values here and in all children. The innermost value wins,
   * and of two on one template, the later.
   */
  withContext(...contexts: Context[]): this;
  /** Gives one context a value here and in all children. */
  withContext(context: Context): this;
  /** Its files are written only if absent; from then on they are the user's. */
  once(): this;
  /**
   * People may edit its files: the command and `writeManaged` merge their edits
   * with each new output. `write()` does not, and `once()` goes before it.
   */
  editable(): this;
  /** Makes the files in memory, sorted by path. */
  materialize(options?: MaterializeOptions): Promise<OutputFile[]>;
  /** Writes a folder into `path`, or a file as `path`, over what is there. */
  write(path: string | URL): Promise<WriteResult>;
  /**
   * Writes a folder into `path`, or a file as `path`. Each file is written whole
   * or not at all, unchanged ones are skipped, and nothing is deleted. It is a plain
   * overwrite: a file of the same name is replaced even if a person edited it.
   */
  write(path: string | URL, options?: MaterializeOptions): Promise<WriteResult>;
}
