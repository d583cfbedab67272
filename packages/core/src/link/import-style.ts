import { formatOf, isJavaScript, TYPESCRIPT } from '../paths/file-kind';
import type { Binding } from './bindings';
import { declaresGlobals } from './globals';
import type { Module } from './module';
import { isAlwaysModule, type LinkOptions } from './options';
import { codeIn, draftOf, hasModuleSyntax } from './source-text';

/**
 * How a file can reach other modules and stay the kind of file that it is.
 *
 * - `statement`: `import { a } from './a'`.
 * - `require`: `const { a } = require('./a')`, in CommonJS.
 * - `inline`: `import('./a').A` at each use, in a script that declares globals.
 */
export type ImportStyle = 'statement' | 'require' | 'inline';

export function importStyleOf(
  module: Module,
  imported: readonly Binding[],
  options: LinkOptions,
): ImportStyle {
  const { path } = module.job;
  if (imported.length === 0 || hasModuleBuilders(module)) return 'statement';
  if (isJavaScript(path)) {
    const text = draftOf(module.outlines);
    const format = formatOf(path);
    const isCommonJs = format
      ? format === 'commonjs'
      : /^(?:module\.exports\b|exports\.)/m.test(codeIn(text));
    return isCommonJs && !hasModuleSyntax(text) ? 'require' : 'statement';
  }
  if (!TYPESCRIPT.test(path) || isAlwaysModule(path, options))
    return 'statement';
  if (module.listed.length > 0) return 'statement';
  const text = draftOf(module.outlines);
  return !hasModuleSyntax(text) && declaresGlobals(module, text, imported)
    ? 'inline'
    : 'statement';
}

function hasModuleBuilders({ listed, declared }: Module): boolean {
  for (const { exportedAs } of declared.byName.values()) {
    if (exportedAs !== undefined) return true;
  }
  return listed.some(({ kind }) => kind === 'import');
}
