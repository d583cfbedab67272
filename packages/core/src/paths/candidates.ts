const TYPESCRIPT_ENDINGS = ['.ts', '.tsx', '.d.ts'];

/**
 * The files that an import of `path` may mean, in the compiler's order: the
 * source of a `.js` name, the path itself, the path with each of `endings`, and
 * a folder's index. A path that ends in a slash can only mean an index.
 */
export function candidatesFor(
  path: string,
  endings: readonly string[] = TYPESCRIPT_ENDINGS,
): string[] {
  if (path.endsWith('/')) return endings.map((end) => `${path}index${end}`);
  return [
    ...sourcesOf(path),
    path,
    ...endings.map((end) => path + end),
    ...candidatesFor(`${path}/`, endings),
  ];
}

/** `a.ts`, `a.tsx` and `a.d.ts` for `a.js`; `a.mts` and `a.d.mts` for `a.mjs`. */
function sourcesOf(path: string): string[] {
  const [, stem, format] = /^(.*)\.([cm]?)jsx?$/s.exec(path) ?? [];
  if (stem === undefined) return [];
  const endings = format
    ? [`.${format}ts`, `.d.${format}ts`]
    : TYPESCRIPT_ENDINGS;
  return endings.map((end) => stem + end);
}
