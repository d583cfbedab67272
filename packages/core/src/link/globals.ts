import { isDeclarationFile } from '../paths/file-kind';
import type { Binding } from './bindings';
import type { Module } from './module';
import { codeIn, topLevelOf } from './source-text';

const DECLARE_GLOBAL = /\bdeclare\s+global\s*\{/;
const DECLARE_MODULE = /\bdeclare\s+module\s+(['"])(.*?)\1/g;

/** A file declares these only to add to the built-in ones. */
const BUILT_IN_INTERFACE =
  /\binterface\s+(?:Window|ImportMeta|ImportMetaEnv|(?:Window|Document|HTMLElement)EventMap|HTMLElementTagNameMap)\b/;

/** Whether a file with no import or export of its own is there to declare things for other files. */
export function declaresGlobals(
  module: Module,
  text: string,
  imported: readonly Binding[],
): boolean {
  const top = topLevelOf(text);
  if (DECLARE_GLOBAL.test(top) || augmentsModules(text, imported)) return false;
  if (isDeclarationFile(module.job.path)) return true;
  const hasOtherStatements =
    /(?:^|[;}][ \t]*)(?!(?:declare|interface|type)\s)[\p{L}_$@(['"`]/mu.test(
      top,
    );
  return (
    !hasOtherStatements &&
    (/^declare\s/m.test(top) || BUILT_IN_INTERFACE.test(top))
  );
}

/**
 * `declare module 'x'` adds to a package in a module, and stands for the whole
 * package in a script. An addition names a real package or file, and declares
 * no value.
 */
function augmentsModules(text: string, imported: readonly Binding[]): boolean {
  const [, ...parts] = codeIn(text).split(DECLARE_MODULE);
  // Each block gives three parts: its quote, its name, and the text after that.
  for (let at = 0; at < parts.length; at += 3) {
    const [name, rest] = [parts[at + 1]!, parts[at + 2]!];
    if (
      name.startsWith('.') ||
      imported.some(({ specifier }) => specifier === name)
    )
      return true;
    if (/\*|^(?!node:)[^/]*:/.test(name)) continue;
    const body = /^\s*\{([^]*)\}/.exec(firstBlockOf(rest))?.[1] ?? '';
    const members = topLevelOf(body);
    const hasValues =
      /\b(?:const|let|var|function|class|default)\s|\bexport\s*[={*]/;
    if (!hasValues.test(members)) return true;
  }
  return false;
}

function firstBlockOf(code: string): string {
  let depth = 0;
  for (const { 0: brace, index } of code.matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1;
    if (depth === 0) return code.slice(0, index + 1);
  }
  return '';
}
