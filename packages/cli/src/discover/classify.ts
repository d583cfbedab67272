import type { FileKind } from '../handoff/sources';

/** What a `.ts` file with no other mark is. */
export type PlainTypeScript = 'export' | 'asset';

const HELPER = /^\([^()]*\)(\.|$)/;
const STATIC = /\.static(?=\.[^/]+$)/i;
const TEMPLATE = /(?<=.)\.tpl\.([cm]?[jt]s|[jt]sx)$/i;
const TYPESCRIPT = /\.([cm]?ts|tsx)$/i;
const DECLARATION = /\.d(\.[cm]?ts|\.[^.]+\.ts)$/i;

/** A file or folder for templates to import, which makes nothing itself. */
export function isHelper(name: string): boolean {
  return HELPER.test(name);
}

/** What a file is by its name, and what its output is called. */
export function classify(
  name: string,
  plainTypeScript: PlainTypeScript,
): { kind: FileKind; output: string } {
  // The compiler does not accept `.TS`, so the output's extension is in lower case.
  const normal = name.replace(TYPESCRIPT, (ending) => ending.toLowerCase());
  if (STATIC.test(name)) return { kind: 'static', output: dropStatic(normal) };
  if (TEMPLATE.test(name)) {
    return { kind: 'template', output: name.replace(TEMPLATE, '') };
  }
  const isModule =
    TYPESCRIPT.test(name) && !DECLARATION.test(name) && !name.startsWith('.');
  return isModule && plainTypeScript === 'export'
    ? { kind: 'export', output: normal }
    : { kind: 'asset', output: name };
}

function dropStatic(name: string): string {
  return name.replace(STATIC, '');
}
