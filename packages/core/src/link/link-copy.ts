import { blameErrorsOn } from '../job/job';
import type { DataResult } from '../run/run';
import type { LinkContext } from './link-context';
import type { Module } from './module';

/** Spells the imports of a portable static file as a generated file's are spelled. */
export function linkCopy(
  module: Module,
  result: DataResult,
  { catalogue, specifiers }: LinkContext,
): DataResult {
  const { recipe } = module.job.mount;
  const withImports = recipe.kind === 'file' && recipe.copy?.withImports;
  if (!withImports) return result;
  const data = blameErrorsOn(module.job, () =>
    withImports((specifier) => {
      const target = catalogue.importedAs(specifier, module);
      return target ? specifiers.of(module, target, true) : specifier;
    }),
  );
  return { ...result, data };
}
