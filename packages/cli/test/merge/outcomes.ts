import { expect } from 'vitest';
import { mergeText } from '../../src/merge/merge';
import type { MergeResult } from '../../src/merge/result';

/** A side's text, or the replacements that make it from the base. */
export type Change = string | Record<string, string>;

export function changed(base: string, change: Change): string {
  if (typeof change === 'string') return change;
  return Object.entries(change).reduce((text, [old, replacement]) => {
    expect(text).toContain(old);
    return text.replace(old, () => replacement);
  }, base);
}

function merge(
  base: string,
  edited: Change,
  generated: Change,
  path: string,
): MergeResult {
  return mergeText({
    path,
    base,
    edited: changed(base, edited),
    generated: changed(base, generated),
  });
}

/** The text of a merge that must be clean. */
export function merged(
  base: string,
  edited: Change,
  generated: Change,
  path = 'file.ts',
): string {
  const result = merge(base, edited, generated, path);
  expect(result).toEqual({ kind: 'merged', text: expect.any(String) });
  return (result as { text: string }).text;
}

/** The result of a merge that must conflict. */
export function conflicted(
  base: string,
  edited: Change,
  generated: Change,
  path = 'file.ts',
): Extract<MergeResult, { kind: 'conflict' }> {
  const result = merge(base, edited, generated, path);
  if (result.kind === 'merged') expect.fail(`It merged:\n${result.text}`);
  expect(result.marked).toMatch(/^\uFEFF?<{7} yours\r?$/m);
  return result;
}

/** Checks that a merge gives the base with both sets of replacements. */
export function expectBoth(
  base: string,
  edited: Record<string, string>,
  generated: Record<string, string>,
  path = 'file.ts',
): void {
  const both = changed(changed(base, edited), generated);
  expect(merged(base, edited, generated, path)).toBe(both);
  expect(merged(base, generated, edited, path)).toBe(both);
}
