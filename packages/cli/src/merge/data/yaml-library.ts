import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';

let library: typeof Yaml | undefined;

/** An import would move to the top of the built command, and load on every run. */
export function yaml(): typeof Yaml {
  return (library ??= createRequire(import.meta.url)('yaml') as typeof Yaml);
}

/** A key is the text that was typed, as it is for `parseData`. */
export function nameOfKey(key: unknown): string {
  return yaml().isScalar(key) ? (key.source ?? String(key.value)) : String(key);
}
