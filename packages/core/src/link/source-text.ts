import {
  printStatement,
  type Names,
  type Statement,
} from '@tscgen/builders/internal';

// Core has no parser. The few questions that linking asks of free text concern
// its top level, which shows once comments, literals and blocks are gone.

const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[^]*?\*\/|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|`[^`\\]*(?:\\[^][^`\\]*)*`/g;

/** Statements as they will print, but with a stand-in for each reference. */
export function draftOf(
  statements: readonly { readonly statement: Statement }[],
  nameOf: Names['nameOf'] = () => '_',
): string {
  const names: Names = { nameOf, hides: () => false };
  return statements
    .map(({ statement }) => printStatement(statement, names))
    .join('\n');
}

/** Drops comments and empties literals, except for the name in `declare module 'name'`. */
export function codeIn(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (found, at: number) => {
    if (found.startsWith('/')) return '';
    return /\bmodule\s+$/.test(text.slice(Math.max(0, at - 16), at))
      ? found
      : "''";
  });
}

/** The same, with every block emptied: `interface A {}`. If the braces don't pair up, none is. */
export function topLevelOf(text: string): string {
  const code = codeIn(text);
  let top = '';
  let depth = 0;
  for (const part of code.split(/([{}])/)) {
    if (part === '}') depth--;
    if (depth < 0) return code;
    if (depth === 0) top += part;
    if (part === '{') depth++;
  }
  return depth === 0 ? top : code;
}

/** Whether text has an `import` or an `export` that makes it a module. */
export function hasModuleSyntax(text: string): boolean {
  const top = topLevelOf(text);
  if (/(?<![.\w$])(?:export(?![\w$])|import(?![\w$]|\s*\())/.test(top))
    return true;
  if (/\b(?:module|namespace|global)\b[^;={]*\{/.test(top)) return false;
  // A quote in a pattern or in JSX may have hidden it, so its place on a line counts too.
  return /^export\s/m.test(text.replace(/^[ \t]*\/\*[^]*?\*\//gm, ''));
}
