import type { Expression } from '@tscgen/builders';
import { Vars } from '@tscgen/core';
import type { OpenApiOptions } from '../(options)/options.js';
import { readOptions } from '../(options)/read-options.js';
import { readApi, type Api } from '../(read)/api.js';
import type { Operation } from '../(read)/operations.js';
import { concernOf, select } from '../(read)/select.js';
import { nameEverything, type Names } from './names.js';

/** What to generate. */
export interface Input {
  options: OpenApiOptions;
  api: Api;
  names: Names;
  /** With `dates` or `int64`, gives an operation's `Codec`, if it has a value to convert. */
  codecFor?: (operation: Operation) => Expression | undefined;
}

// By the `Vars` of a run, so that one project can have several clients.
const loading = new WeakMap<object, Promise<Input>>();
const loaded = new WeakMap<object, Input>();

/** Reads the document, once for all templates. */
export function loadInput(): Promise<Input> {
  const run = Vars.getContextValue();
  if (!loading.has(run)) loading.set(run, read(run));
  return loading.get(run)!;
}

/** The same, for the code that makes a file: all inputs are listed by then. */
export function input(): Input {
  return loaded.get(Vars.getContextValue())!;
}

async function read(run: object): Promise<Input> {
  const options = readOptions();
  const whole = await readApi(options);
  // Names are given out before the selection, so that it never changes one.
  const names = nameEverything(whole, options.nameFor);
  const wanted = select(whole, options, names.operation);
  whole.root.source.sources.warnings.report(concernOf(wanted, whole));

  const operations = wanted.operations.filter(({ isUsable }) => isUsable);
  const result: Input = { options, api: { ...wanted, operations }, names };
  loaded.set(run, result);
  if (options.dates || options.int64) {
    const { settleHeld } = await import('../(convert)/(plan)/settle.js');
    const { codecFor } = await import('../(convert)/(plan)/codec-for.js');
    settleHeld(whole);
    result.codecFor = codecFor;
  }
  return result;
}
