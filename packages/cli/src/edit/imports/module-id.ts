/** Equal for the ways to spell one relative module: `./a`, `./a.js`, `./a.ts` and `./a/index.js`. */
export function moduleId(specifier: string): string {
  if (!/^(\.\.?(\/|$)|[@~]\/)/.test(specifier)) return specifier;
  return specifier
    .replace(/\.[jt]sx?$/, '')
    .replace(/\.([cm])ts$/, '.$1js')
    .replace(/\/(index)?$/, '');
}
