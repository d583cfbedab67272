import { TscgenError } from '@tscgen/builders';
import { checkArguments } from '@tscgen/builders/internal';
import { describe } from '../messages/describe';
import type { JobInput } from '../template/recipe';
import type { Awaitable, FileContent, Template } from '../template/template';
import { createTemplate } from './create';
import { modeIn, type FileOptions } from './define';
import { inputsMethod } from './request-inputs';

export const ONE_LIST = 'Return all the inputs from one function.';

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

/** Something that makes a file of each input. */
export interface Mapped<Data, P> {
  /**
   * The list that its files are made from. A template in several places answers
   * from the nearest, as `ref` does.
   *
   * @example
   * const names = (await pages.inputs()).map(({ params }) => params.name);
   */
  inputs(): Promise<Input<Data, P>[]>;
}

/** Inputs that wait for the function that makes a file of each. */
export interface FileInputs<Data, P> extends Mapped<Data, P> {
  /** Makes a file of each input. Return `null` for no file. */
  generateFile(
    generate: (input: Input<Data, P>) => Awaitable<FileContent>,
  ): Template & Mapped<Data, P>;
  /** Makes a file of each input, with a mode. */
  generateFile(
    generate: (input: Input<Data, P>) => Awaitable<FileContent>,
    options?: FileOptions,
  ): Template & Mapped<Data, P>;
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
  type Files = Mapped<DataOf<Item>, Item['params']>;
  checkArguments('withInputs', arguments, 1, ONE_LIST);
  expectFunction('withInputs', inputs);
  const identity = {};
  return {
    inputs: inputsMethod({ identity, list: inputs, provisions: [] }),
    generateFile(callback: unknown) {
      const generate = expectFunction('generateFile', callback);
      const mode = modeIn('generateFile', arguments);
      const template: Template = createTemplate(
        { kind: 'file', inputs, generate, mode },
        [identity],
      );
      return template as Template & Files;
    },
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
