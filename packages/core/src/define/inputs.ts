import { TscgenError } from '@tscgen/builders';
import { describe } from '../messages/describe';
import type { JobInput } from '../template/recipe';
import type { Awaitable, FileContent, Template } from '../template/template';
import { createTemplate } from './create';
import { modeOf, type FileOptions } from './define';

/** What one output file is made from: any `data`, and the `params` for its path. */
export interface Input<Data, P> {
  readonly data: Data;
  readonly params: P;
}

/** Lists the inputs of a mapped template. */
export type Inputs<Item> = () => Awaitable<Iterable<Item>>;

/**
 * The constraint on an input. Its type is inferred as a whole, because with one
 * type parameter each for `data` and `params`, the first item of a literal list
 * would decide the type of all the others.
 */
export interface ItemLike<Item extends { readonly params: unknown }> {
  readonly data?: unknown;
  readonly params: ParamsLike<Item['params']>;
}

export type DataOf<Item> = Item extends unknown
  ? 'data' extends keyof Item
    ? Item['data']
    : undefined
  : never;

/** Unlike `Params`, this admits interfaces, which have no index signature. */
export type ParamsLike<P> = Readonly<Record<keyof P, string | number>>;

/** Inputs that wait for the function that makes a file of each. */
export interface FileInputs<Data, P> {
  generateFile(
    generate: (input: Input<Data, P>) => Awaitable<FileContent>,
    options?: FileOptions,
  ): Template;
}

/**
 * Starts a mapped file of any format, such as `docs/[name].md.tpl.ts`.
 *
 * @example
 * withInputs(() => pages.map((page) => ({ data: page, params: { name: page.slug } })))
 *   .generateFile(({ data }) => `# ${data.title}\n`);
 */
export function withInputs<Item extends ItemLike<Item>>(
  inputs: Inputs<Item>,
): FileInputs<DataOf<Item>, Item['params']> {
  expectFunction('withInputs', inputs);
  return {
    generateFile: (generate, options) =>
      createTemplate({
        kind: 'file',
        inputs,
        generate: expectFunction('generateFile', generate),
        mode: modeOf(options),
      }),
  };
}

export function expectFunction(
  caller: string,
  value: unknown,
): (input: JobInput) => unknown {
  if (typeof value === 'function') return value as (input: JobInput) => unknown;
  throw new TscgenError(
    'invalid-template',
    `${caller}() takes a function, not ${describe(value)}.`,
    { hint: `Write ${caller}(() => …).` },
  );
}
