import type { OutputSetting } from '../context/project';
import { formatOf, isDeclarationFile, isJavaScript } from '../paths/file-kind';
import type { MaterializeOptions } from '../template/template';

export interface LinkOptions extends MaterializeOptions {
  readonly output: OutputSetting | undefined;
}

/**
 * The options for each output path, as a run's files may lie in several projects.
 * `isOutput` tells whether the run makes a file at a path.
 */
export type OptionsByPath = (
  isOutput: (path: string) => boolean,
) => (path: string) => LinkOptions;

/** Whether the `import` statements of a file run as such, and not as `require` calls; unset if that is not known. */
export function runsAsEsm(
  path: string,
  { output, verbatimModuleSyntax }: LinkOptions,
): boolean | undefined {
  const format = formatOf(path);
  if (format) return format === 'esm';
  if (output?.isEsm !== undefined) return output.isEsm;
  return verbatimModuleSyntax || isJavaScript(path) ? true : undefined;
}

/** Whether the compiler takes a file for a module even if it has no import or export. */
export function isAlwaysModule(path: string, { output }: LinkOptions): boolean {
  if (isDeclarationFile(path)) return false;
  return formatOf(path) !== undefined || output?.isEveryFileModule === true;
}
