import path from 'node:path';

/** Resolves a path that a person typed, with either slash. */
export function resolveTyped(base: string, typed: string): string {
  return path.resolve(base, typed.replaceAll('\\', '/'));
}
