/** `a.ts`, `a.tsx`, `a.mts`, `a.d.ts` and so on. The groups are the `.d` and the `m` or `c`. */
export const TYPESCRIPT = /(\.d)?\.([cm]?)tsx?$/i;

export function isJavaScript(path: string): boolean {
  return /\.([cm]?js|jsx)$/i.test(path);
}

/** `a.d.ts`, `a.d.mts`, or `a.d.css.ts`, which describes `a.css`. */
export function isDeclarationFile(path: string): boolean {
  return /\.d(\.[cm]?ts|\.[^./]+\.ts)$/i.test(path);
}

/** The module format that an extension fixes, if it does. */
export function formatOf(path: string): 'esm' | 'commonjs' | undefined {
  if (/\.m[jt]s$/i.test(path)) return 'esm';
  return /\.c[jt]s$/i.test(path) ? 'commonjs' : undefined;
}
