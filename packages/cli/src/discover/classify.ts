import type { FileKind } from '../handoff/sources';

const SKIPPED = new Set(['node_modules', '.git', '.DS_Store']);
/** Vim's swap files, Emacs's locks and autosaves, and the backups of both. */
const EDITOR_FILE = /^\..+\.sw[m-p]$|^\.#|^#.+#$|.~$/;
const HELPER = /^\([^()]*\)(\.|$)/;
const STATIC = /\.static(?=\.[^/]+$)/i;
const TEMPLATE = /(?<=.)\.tpl\.([cm]?ts|tsx)$/i;
const TYPESCRIPT = /\.([cm]?ts|tsx)$/i;
const DECLARATION = /\.d(\.[cm]?ts|\.[^.]+\.ts)$/i;

/** Never an input, in a template folder or in a watched one. */
export function isSkipped(name: string): boolean {
  return SKIPPED.has(name) || EDITOR_FILE.test(name);
}

/** A file or folder for templates to import, which makes nothing itself. */
export function isHelper(name: string): boolean {
  return HELPER.test(name);
}

/** What a file is by its name, and what its output is called. */
export function classify(
  name: string,
  plainTypeScript: 'export' | 'asset',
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
