import { TscgenError } from '@tscgen/builders';
import { checkArguments } from '@tscgen/builders/internal';
import { describe } from '../messages/describe';
import { lastObject } from '../template/last-object';
import type { CopyDetails } from '../template/recipe';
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

/** A file: text, bytes, data for a printer, builders, or a function that returns one of them. */
export function defineFile(
  content: FileContent | (() => Awaitable<FileContent>),
): Template;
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
): Template;
export function defineFile(
  content: FileContent | (() => Awaitable<FileContent>),
): Template {
  return createTemplate({
    kind: 'file',
    generate: () => (typeof content === 'function' ? content() : content),
    mode: modeIn('defineFile', arguments),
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
  checkArguments(
    'defineDir',
    arguments,
    1,
    'Put all the entries in one object.',
  );
  return createTemplate({
    kind: 'dir',
    entries: typeof entries === 'function' ? entries : () => entries,
  });
}

/** A file that re-exports the TypeScript files in its folder and below. */
export function defineIndex(options?: IndexOptions): Template;
export function defineIndex(): Template {
  const options = lastObject<IndexOptions>(
    'defineIndex',
    arguments,
    0,
    '{ filter }',
  );
  return createTemplate({ kind: 'index', filter: options?.filter });
}

/** A folder in which a name may repeat, so that the clash is reported with both sources. */
export function defineEntries(
  entries: readonly (readonly [string, Template])[],
): Template {
  return createTemplate({ kind: 'dir', entries: () => entries });
}

/** A static file or an asset: no printer touches it. */
export function defineCopy(
  copy: CopyDetails & {
    readonly file: string;
    readonly content: string | Uint8Array;
    readonly mode?: number | undefined;
  },
): Template {
  const { file, content, mode, ...details } = copy;
  const template = createTemplate({
    kind: 'file',
    generate: () => content,
    mode,
    copy: details,
  });
  return withSource(template, file);
}

/** The mode in the options that are a call's second argument. */
export function modeIn(caller: string, args: IArguments): number | undefined {
  const mode = lastObject<FileOptions>(
    caller,
    args,
    1,
    '{ mode: 0o755 }',
  )?.mode;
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
