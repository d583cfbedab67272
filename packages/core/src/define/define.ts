import { TscgenError } from '@tscgen/builders';
import { describe } from '../messages/describe';
import type { ModuleExports } from '../template/recipe';
import type { Awaitable, FileContent, Template } from '../template/template';
import { createTemplate, withSource } from './create';

/** Settings of a file. */
export interface FileOptions {
  /** Permission bits, such as `0o755` for a script. */
  readonly mode?: number;
}

/** Names with their templates. An entry that is `null`, `undefined` or `false` is left out. */
export type DirEntries = Readonly<
  Record<string, Awaitable<Template | null | undefined | false>>
>;

/** Settings of an index. */
export interface IndexOptions {
  /** Keeps a file in the index or not, by its path from the index's folder. */
  readonly filter?: (path: string) => boolean;
}

/**
 * A file: text, bytes, data for a printer, builders, or a function that returns
 * one of them. `null` and `undefined` mean no file.
 *
 * @example
 * defineFile(() => ({ host: Site.getContextValue().host }));
 */
export function defineFile(
  content: FileContent | (() => Awaitable<FileContent>),
  options?: FileOptions,
): Template {
  return createTemplate({
    kind: 'file',
    generate: () => (typeof content === 'function' ? content() : content),
    mode: modeOf(options),
  });
}

/**
 * A folder. A name may hold `/`, end in `/`, or hold `[params]`.
 *
 * @example
 * defineDir({ 'conf/app.yaml': defineFile({ port: 80 }), 'docs/': docs });
 */
export function defineDir(
  entries:
    DirEntries | (() => Awaitable<DirEntries | Template | null | undefined>),
): Template {
  return createTemplate({
    kind: 'dir',
    entries: typeof entries === 'function' ? entries : () => entries,
  });
}

/** A file that re-exports the TypeScript files in its folder and below. */
export function defineIndex(options: IndexOptions = {}): Template {
  return createTemplate({ kind: 'index', filter: options.filter });
}

/** A folder in which a name may repeat, so that the clash is reported with both sources. */
export function defineEntries(
  entries: readonly (readonly [string, Template])[],
): Template {
  return createTemplate({ kind: 'dir', entries: () => entries });
}

/** A static file or an asset: no printer touches it. */
export function defineCopy(copy: {
  readonly file: string;
  readonly content: string | Uint8Array;
  readonly mode?: number | undefined;
  readonly readExports?: (() => ModuleExports) | undefined;
}): Template {
  const { file, content, mode, readExports } = copy;
  const template = createTemplate({
    kind: 'file',
    generate: () => content,
    mode,
    copy: { readExports },
  });
  return withSource(template, file);
}

export function modeOf({ mode }: FileOptions = {}): number | undefined {
  if (
    mode === undefined ||
    (Number.isInteger(mode) && mode >= 0 && mode <= 0o777)
  ) {
    return mode;
  }
  throw new TscgenError(
    'invalid-template',
    `${describe(mode)} is not a file mode.`,
    { hint: 'Give permission bits in octal, such as 0o755.' },
  );
}
