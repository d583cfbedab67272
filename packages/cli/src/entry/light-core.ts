// Takes the place of `@tscgen/core/internal` on the hooks' thread, which would
// otherwise load all of core a second time. Its two readers take plain UTF-8 and
// JSON with comments themselves, and leave the rest, and every error, to core.
import type * as Core from '@tscgen/core/internal';
import { parse, type ParseError } from 'jsonc-parser';
import { createRequire } from 'node:module';

export * from '@tscgen/core/internal';

const core = (): typeof Core =>
  createRequire(import.meta.url)('@tscgen/core/internal') as typeof Core;

export function decodeText(bytes: Uint8Array, file: string): string {
  try {
    if (!bytes.includes(0)) {
      return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    }
  } catch {
    // It may be UTF-16.
  }
  return core().decodeText(bytes, file);
}

export function parseData(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    const data: unknown = parse(text, errors, { allowTrailingComma: true });
    const isSound = errors.length === 0 && !text.includes('__proto__');
    return isSound ? data : core().parseData(text, file);
  }
}
