import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type MaterializeOptions,
  type Template,
  TscgenError,
} from '@tscgen/core';
import { isTemplate } from '@tscgen/core/internal';
import { managedTarget } from '../config/managed-target';
import type { Plan } from '../handoff/plan';
import { prepareParser } from '../outline/parse';
import type { PublishOptions } from '../pipeline/options';
import { publishTree } from '../pipeline/publish-tree';
import { planOrFailure } from '../report/failure';

/** The keys of the config that concern the output, and the flags of `tscgen generate`. */
export interface WriteManagedOptions
  extends MaterializeOptions, Omit<PublishOptions, 'typecheck'> {
  /** Sets this tree's record apart from others in the same folder. */
  readonly name?: string;
  /** Globs, from `outDir`, of the files that people may edit. */
  readonly editable?: string | readonly string[];
  readonly banner?: string;
  /** Found from the working directory. */
  readonly format?: 'prettier' | 'biome' | 'oxfmt';
  /** With `false`, free code is not parsed before it is written. */
  readonly verify?: boolean;
}

/**
 * Writes a tree as `tscgen generate` would: it removes stale files, merges or
 * protects people's edits, and survives a crash. It returns and rejects as
 * `generate()` does.
 *
 * @example
 * const tree = defineDir({ 'notes.md': defineFile('# Notes\n').editable() });
 * await writeManaged(tree, 'out', { name: 'notes' });
 */
export async function writeManaged(
  template: Template,
  outDir: string | URL,
  options: WriteManagedOptions = {},
): Promise<Plan> {
  const folder = outDir instanceof URL ? fileURLToPath(outDir) : outDir;
  if (
    !isTemplate(template) ||
    typeof folder !== 'string' ||
    folder.trim() === ''
  ) {
    throw new TscgenError(
      'usage',
      'writeManaged() takes a template, then the output folder.',
      { hint: "Write writeManaged(defineDir({ … }), 'out')." },
    );
  }
  await prepareParser();
  const target = managedTarget(resolve(folder), options);
  const outcome = await publishTree(template, target, options);
  return planOrFailure(outcome, target.root, options);
}
