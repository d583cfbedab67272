import { TscgenError, type Statement } from '@tscgen/builders';
import { checkArguments, type ReferenceNode } from '@tscgen/builders/internal';
import { ownArguments } from '../messages/arguments';
import { describe } from '../messages/describe';
import { refMethod, type StaticImport } from '../template/reference';
import type { Awaitable, Template } from '../template/template';
import { createTemplate } from './create';
import {
  expectFunction,
  type DataOf,
  type Input,
  type Inputs,
  type ItemLike,
  type Mapped,
  ONE_LIST,
  type ParamsLike,
} from './inputs';
import { inputsMethod } from './request-inputs';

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

/**
 * TypeScript lets a callback return surplus keys, so their type is the message
 * to show. Keys that come from data can only be checked at run time.
 */
type Exactly<Key extends string, Exports> = Record<
  string extends keyof Exports ? string : Key,
  ExportValue
> & {
  [Extra in Surplus<Key, keyof Exports>]: 'Add this key to register().';
};

/** `{ 200: … }` has the key `'200'`, which TypeScript takes for a number. */
type Surplus<Key, Given extends PropertyKey> = string extends Given
  ? never
  : Exclude<Given, Key | NumberIn<Key>>;

type NumberIn<Key> = Key extends `${infer N extends number}` ? N : never;

type NoParams = Record<never, never>;

interface Referable<Key extends string, P> {
  /** Stands for an export wherever a type or a value may stand, and brings its import. */
  ref(
    key: Key,
    ...params: keyof P extends never ? [params?: P] : [params: ParamsLike<P>]
  ): ReferenceNode;
}

/** A finished template of TypeScript exports. */
export interface ExportsTemplate<Key extends string, P, Data = unknown>
  extends Template, Referable<Key, P>, Mapped<Data, P> {}

/** Export keys with their inputs. */
export interface MappedRegistration<Key extends string, Data, P>
  extends Referable<Key, P>, Mapped<Data, P> {
  /** Makes a file of each input. Return `null` for no file. */
  generateExports<Exports extends Exactly<Key, Exports>>(
    generate: (
      input: Input<Data, P>,
    ) => Awaitable<ExportsResult<Exports> | null>,
  ): ExportsTemplate<Key, P, Data>;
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

/** Names the one export of a TypeScript file. */
export function register<Key extends string>(key: Key): Registration<Key>;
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
): Registration<Key>;
export function register<Key extends string>(
  ...given: Key[]
): Registration<Key> {
  const keys = ownArguments('register', given);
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
      checkArguments('withInputs', arguments, 1, ONE_LIST);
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
    ref: refMethod(identity, keys),
    inputs: inputsMethod({ identity, list: inputs, provisions: [] }),
    generateExports(callback) {
      checkArguments(
        'generateExports',
        arguments,
        1,
        'Return all the exports from one function.',
      );
      const generate = expectFunction('generateExports', callback);
      const template: Template = createTemplate(
        { kind: 'exports', keys, inputs, generate },
        identities,
      );
      return template as ExportsTemplate<Key, P, Data>;
    },
  };
}
