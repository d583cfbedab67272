// All that depends on how this package is laid out on disk. Every built file
// lies in one folder, so these hold in whichever chunk this module lands.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

/** What a person types to start our command. */
export const COMMAND = 'npx @tscgen/openapi';

/** What ejected templates import. */
export const PACKAGES = ['@tscgen/builders', '@tscgen/cli', '@tscgen/core'];

export function templateFolder(): string {
  return fileURLToPath(new URL('../template', import.meta.url));
}

/** The script of the `tscgen` command. */
export function tscgenBin(): string {
  const require = createRequire(import.meta.url);
  const manifest = require.resolve('@tscgen/cli/package.json');
  const { bin } = require(manifest) as { bin: { tscgen: string } };
  return createRequire(manifest).resolve(bin.tscgen);
}
