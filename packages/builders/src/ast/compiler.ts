import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as ts from 'typescript';
import { TscgenError } from '../error';
import { checkArguments, isCountedCall, isMapCall } from '../make/arguments';
import { refuseArgument } from '../make/expect';

export type Compiler = typeof ts;

/** Options of `toNode`, `toNodes` and `fromNode`. */
export interface AstOptions {
  /** The compiler to use, in place of the installed `typescript`. */
  readonly typescript?: object | undefined;
}

let installed: Compiler | undefined;

/** The options among the arguments of a call that takes a node first. */
export function optionsIn(
  caller: string,
  args: ArrayLike<unknown>,
): AstOptions {
  if (isMapCall(args) || isCountedCall(caller, args)) return {};
  checkArguments(caller, args, 2);
  const options = args[1] === undefined ? {} : args[1];
  if (typeof options !== 'object' || options === null || 'kind' in options) {
    const hint = 'Convert one node in each call.';
    refuseArgument(caller, 'options (typescript)', options, hint);
  }
  return options;
}

export function compilerOf({ typescript }: AstOptions): Compiler {
  if (typescript) return expectUsable(typescript);
  return (installed ??= expectUsable(load()));
}

/** Loaded on first use: it is optional, and it takes a third of a second. */
function load(): unknown {
  let cause: unknown;
  for (const from of [import.meta.url, join(process.cwd(), 'package.json')]) {
    try {
      return createRequire(from)('typescript');
    } catch (error) {
      cause ??= error;
    }
  }
  throw unavailable('none could be loaded', cause);
}

function expectUsable(module: unknown): Compiler {
  const { version, factory } = module as Partial<Compiler>;
  if (typeof factory?.createImportAttributes === 'function') {
    return module as Compiler;
  }
  throw unavailable(`found ${version ?? 'another version'}`);
}

function unavailable(problem: string, cause?: unknown): TscgenError {
  return new TscgenError(
    'typescript-unavailable',
    `@tscgen/builders/ast needs TypeScript 5.3 to 6.x, but ${problem}.`,
    {
      hint: 'Install one. Beside TypeScript 7, install it under an alias, and pass it as { typescript }.',
      cause,
    },
  );
}
