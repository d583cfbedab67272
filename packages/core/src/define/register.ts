import { TscgenError, type Statement } from '@tscgen/builders';
import type { ReferenceNode } from '@tscgen/builders/internal';
import { describe } from '../messages/describe';
import { referTo, type StaticImport } from '../template/reference';
import type { Awaitable, Params, Template } from '../template/template';
import { createTemplate } from './create';
import {
  expectFunction,
  type DataOf,
  type Input,
  type Inputs,
  type ItemLike,
  type ParamsLike,
} from './inputs';

/**
 * What an export key holds: a statement; several, of which a reference means
 * the first declaration; or `null` for nothing in this file.
 */
export type ExportValue = Statement | readonly Statement[] | null;

/** The content of one export file. */
export interface ExportsResult<Exports> {
  /** Printed as listed. References need no entry here: they bring their own. */
  readonly imports?: readonly (
    Extract<Statement, { kind: 'import' }> | StaticImport
  )[];
  readonly exports: Exports;
}

/** TypeScript lets a callback return surplus keys, so their type is the message to show. */
type Exactly<Key extends string, Exports> = Record<Key, ExportValue> & {
  [Extra in Exclude<keyof Exports, Key>]: 'Add this key to register().';
};

type NoParams = Record<never, never>;

interface Referable<Key extends string, P> {
  /** Stands for an export wherever a type or a value may stand, and brings its import. */
  ref(
    key: Key,
    ...params: keyof P extends never ? [params?: P] : [params: ParamsLike<P>]
  ): ReferenceNode;
}

/** A finished template of TypeScript exports. */
export interface ExportsTemplate<Key extends string, P>
  extends Template, Referable<Key, P> {}

/** Export keys with their inputs. */
export interface MappedRegistration<
  Key extends string,
  Data,
  P,
> extends Referable<Key, P> {
  /** Makes a file of each input. Return `null` for no file. */
  generateExports<Exports extends Exactly<Key, Exports>>(
    generate: (
      input: Input<Data, P>,
    ) => Awaitable<ExportsResult<Exports> | null>,
  ): ExportsTemplate<Key, P>;
}

/** Export keys. With no inputs, they make one file. */
export interface Registration<Key extends string> extends MappedRegistration<
  Key,
  undefined,
  NoParams
> {
  /** Makes one file for each input, with its `params` put into the path. */
  withInputs<Item extends ItemLike<Item>>(
    inputs: Inputs<Item>,
  ): MappedRegistration<Key, DataOf<Item>, Item['params']>;
}

/**
 * Names the exports of a TypeScript file, in the order that they print.
 *
 * @example
 * export default register('Id').generateExports(() => ({
 *   exports: { Id: t.typeAliasBuilder('Id').markExport().addUnion(t.stringType()) },
 * }));
 */
export function register<Key extends string = never>(
  ...keys: Key[]
): Registration<Key> {
  if (
    keys.some((key) => typeof key !== 'string') ||
    new Set(keys).size < keys.length
  ) {
    throw new TscgenError(
      'invalid-template',
      `register() takes distinct names, not ${describe(keys)}.`,
      { hint: "Write register('First', 'Second')." },
    );
  }
  const identity = {};
  return {
    ...registration(keys, [identity], undefined),
    withInputs(inputs) {
      expectFunction('withInputs', inputs);
      return registration(keys, [identity, {}], inputs);
    },
  };
}

function registration<Key extends string, Data, P>(
  keys: readonly Key[],
  identities: readonly object[],
  inputs: (() => unknown) | undefined,
): MappedRegistration<Key, Data, P> {
  const identity = identities.at(-1)!;
  return {
    ref: (key: Key, params?: unknown) =>
      referTo(identity, keys, key, params as Params | undefined),
    generateExports(callback) {
      const generate = expectFunction('generateExports', callback);
      const template: Template = createTemplate(
        { kind: 'exports', keys, inputs, generate },
        identities,
      );
      return template as ExportsTemplate<Key, P>;
    },
  };
}
