// All that depends on how this package is laid out on disk. Every built file
// lies in one folder, so these hold in whichever chunk this module lands.

/** A file of ours that Node loads by its path. */
export function ownFile(name: 'hooks.js' | 'child.js' | 'index'): URL {
  return new URL(`./${name}`, import.meta.url);
}

/** For one of our packages that the project has not installed: the copy to use instead, and where to resolve it from. */
export function suppliedPackage(
  specifier: string,
): { specifier: string; parentURL: string } | undefined {
  const isSupplied =
    /^(@tscgen\/(builders|core|cli)|@oxc-project\/runtime)(\/|$)/;
  return isSupplied.test(specifier)
    ? { specifier, parentURL: import.meta.url }
    : undefined;
}
