// Takes the place of the cli's module of this name, which looks for separate packages.
import * as separate from '../../packages/cli/src/disk/own-files';

export const { ownFile } = separate;

/** Here `@tscgen/core` is `tscgen/core`, and so on. */
export const suppliedPackage: typeof separate.suppliedPackage = (specifier) => {
  const found =
    specifier === '@tscgen/openapi'
      ? { specifier, parentURL: import.meta.url }
      : separate.suppliedPackage(specifier);
  return (
    found && { ...found, specifier: specifier.replace(/^@(?=tscgen\/)/, '') }
  );
};
