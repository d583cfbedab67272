import { createRequire } from 'node:module';
import type * as Oxc from 'oxc-parser';
import type * as Transformer from 'oxc-transform';

let oxc: typeof Oxc | undefined;
let transformer: typeof Transformer | undefined;

/** Parses by the file's extension. The parser is a native module, loaded at first use. */
export function parseModule(
  file: string,
  text: string,
  options?: Oxc.ParserOptions,
): Oxc.ParseResult {
  oxc ??= createRequire(import.meta.url)('oxc-parser') as typeof Oxc;
  return oxc.parseSync(parserNameOf(file), text, options);
}

/** A native module, so it is loaded only on the thread that needs it. */
export function loadTransformer(): typeof Transformer {
  return (transformer ??= createRequire(import.meta.url)(
    'oxc-transform',
  ) as typeof Transformer);
}

/** A name whose extension tells oxc the file's language. Plain JavaScript files often hold JSX. */
export function parserNameOf(file: string): string {
  return file.toLowerCase().replace(/\.js$/, '.jsx');
}

/**
 * To be awaited before the first parse. Yarn's Plug'n'Play keeps the parser in a zip
 * file, where `require` can't follow its imports before Node 22.15.
 */
export async function prepareParser(): Promise<void> {
  if (process.versions.pnp) await import('oxc-parser');
}
