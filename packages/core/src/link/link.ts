import type { Names } from '@tscgen/builders/internal';
import { runInFrame } from '../context/store';
import { blameErrorsOn, type Job } from '../job/job';
import type { DataResult } from '../run/run';
import { linkIndex } from './index-file';
import { linkCopy } from './link-copy';
import type { LinkContext } from './link-context';
import { linkModule, type LinkedCode } from './link-module';
import type { Module } from './module';

export type LinkedFile =
  | DataResult
  | { readonly kind: 'code'; readonly job: Job; readonly code: LinkedCode };

const NO_NAMES: Names = { nameOf: () => '', hides: () => false };

/**
 * Gives each file the local name of every reference, and its imports. Files
 * come one at a time, so that what is known of one can be dropped once it is
 * printed. Indexes come last, as their order depends on all other files.
 */
export function* link(context: LinkContext): Generator<LinkedFile> {
  const { modules } = context.catalogue;
  const madeModules = new Set<Module>();

  for (const module of modules) {
    const { job, result } = module;
    if (result.kind === 'data') yield linkCopy(module, result, context);
    if (result.kind !== 'code') continue;
    const code = blameErrorsOn(job, () => linkModule(module, context));
    if (code.imports.some(({ kind }) => kind === 'import'))
      madeModules.add(module);
    yield { kind: 'code', job, code };
  }
  context.graph.check();

  for (const module of modules) {
    const { job, result } = module;
    if (result.kind !== 'index') continue;
    const statements = blameErrorsOn(job, () =>
      runInFrame(job.mount.frame, () =>
        linkIndex(module, result.filter, madeModules, context),
      ),
    );
    const code = {
      imports: [],
      areImportsHoisted: true,
      statements,
      names: NO_NAMES,
      declarations: undefined,
      absentValues: [],
    };
    yield { kind: 'code', job, code };
  }
}
