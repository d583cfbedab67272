export type FileKind = 'static' | 'export' | 'template' | 'asset';

/** A file or folder of templates. `name` is its output's, and `path` is free of links. */
export type SourceEntry = SourceFile | SourceFolder;

export interface SourceFile {
  readonly kind: FileKind;
  readonly name: string;
  readonly path: string;
  readonly mode: number;
  /** It lies under a `(portable)` file, so its imports follow the project's tsconfig. */
  readonly isPortable: boolean;
}

export interface SourceFolder {
  readonly kind: 'folder';
  readonly name: string;
  readonly entries: readonly SourceEntry[];
}
