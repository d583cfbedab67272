import { expect, it } from 'vitest';
import { compiles } from '../../src/verify/compiles';
import { parseOutput } from '../../src/verify/parse-output';
import { randomProgram } from './programs';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 1000);
const EXTENSIONS = ['ts', 'tsx', 'mts', 'cts', 'd.ts', 'js', 'mjs', 'cjs'];

/** Faults that only the pass over scopes finds, or only some kinds of file have. */
const SAMPLES = [
  'let a; let a;',
  'interface A {} type A = 1;',
  'import { a } from "x"; const a = 1;',
  'export const a = 1; export { a };',
  'export default 1; export default 2;',
  'export { missing };',
  'break;',
  'return 1;',
  'await 1;',
  'function f() { await x; }',
  'function f(a, a) {} export {};',
  'class A { constructor() {} constructor() {} }',
  'class A { f() { this.#x; } }',
  'const a;',
  'with (a) {} export {};',
  'let a: number = <number>b;',
  'import.meta.url;',
  'enum A { B, B }',
];

it('passes no file that the parser refuses', () => {
  const texts = [...SAMPLES];
  for (let seed = 0; seed < RUNS; seed++) {
    let text;
    try {
      text = String(randomProgram(seed).main);
    } catch (error) {
      if (error.code === 'unsafe-splice') continue;
      throw error;
    }
    const at = (seed * 7919) % text.length;
    texts.push(text.slice(0, at) + text.slice(at + (seed % 4)));
  }

  const counts = { passed: 0, refused: 0 };
  for (const text of texts) {
    for (const path of EXTENSIONS.map((extension) => `a.${extension}`)) {
      const isRefused = parseOutput(path, text).error !== undefined;
      const isPassed = compiles(path, text);
      expect(isRefused && isPassed, `${path}\n${text}`).toBe(false);
      counts.passed += Number(isPassed);
      counts.refused += Number(isRefused);
    }
  }
  expect(counts.passed).toBeGreaterThan(RUNS / 2);
  expect(counts.refused).toBeGreaterThan(RUNS / 2);
});
