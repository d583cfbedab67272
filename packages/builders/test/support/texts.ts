import fc from 'fast-check';

/** Pieces of text that have broken code generators. */
// prettier-ignore
export const AWKWARD = [
  '', ' ', "'", '"', '`', '\\', '${', '$', '{', '}', '*/', '/*', '*', '/', '//',
  '\n', '\r', '\r\n', '\t', '\0', '\x7f', '\x85', '\u2028', '\u2029', '\ufeff',
  '\u202e', '\ud800', '\udfff', '😀', '👩‍👩‍👧', '©', '漢字', 'é', 'e\u0301', '𠮷', '\u200d',
  '</script>', '<!--', '@ts-ignore', '#x', '0', '1', '-1', '1e3', '01', '1.5',
  '__proto__', 'constructor', 'prototype', 'toString', 'new', 'get', 'set',
  'static', 'async', 'readonly', 'default', 'class', 'in', 'type', 'this', 'kind',
  'a', 'content-type', 'a fairly long piece of text',
];

export const awkwardText = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc
    .array(fc.constantFrom(...AWKWARD), { maxLength: 4 })
    .map((parts) => parts.join('')),
  fc.string({ unit: 'binary', maxLength: 6 }),
);

/** `PROPERTY_RUNS=100000` makes a long search; `PROPERTY_SEED` tries other cases. */
export function runs(usual: number) {
  return {
    numRuns: Number(process.env.PROPERTY_RUNS ?? usual),
    seed: Number(process.env.PROPERTY_SEED ?? 20),
  };
}

/** A long search may take as long as it needs. */
export const timeout = process.env.PROPERTY_RUNS ? 0 : undefined;
