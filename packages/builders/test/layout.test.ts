import fc from 'fast-check';
import { format } from 'prettier';
import { expect, it } from 'vitest';
import * as t from '../src';
import { runs, timeout } from './support/texts';
import { trees } from './support/trees';

const prettier = (text) =>
  format(text, { parser: 'typescript', singleQuote: true });

const words = (count) => Array.from({ length: count }, (_, at) => `word${at}`);
const object = (count) =>
  t.objectType(
    Object.fromEntries(words(count).map((key) => [key, t.stringType()])),
  );
const model = (type) => t.interfaceBuilder('Model').addBody({ key: type });
const constant = (data) => t.variableBuilder('value').setAssignment(data);

it.each([
  ['a union', (size) => model(t.stringType(...words(size)))],
  [
    'a list of unions',
    (size) => model(t.arrayType(t.stringType(...words(size)))),
  ],
  [
    'an object or null',
    (size) => model(t.unionType(object(size), t.nullType())),
  ],
  ['wide characters', (size) => model(t.stringType('漢字'.repeat(size), '😀'))],
  [
    'an alias',
    (size) => t.typeAliasBuilder('A').addUnion(object(size), object(1)),
  ],
  ['bases', (size) => t.interfaceBuilder('A').extends(...words(size))],
  [
    'parameters',
    (size) =>
      words(size).reduce(
        (f, name) => f.addParameter(name, object(1)),
        t.functionBuilder('f'),
      ),
  ],
  ['numbers', (size) => constant(Array(size * 5).fill(123))],
  ['a table', (size) => constant([words(size), words(size)])],
  [
    'a last argument',
    (size) => constant(t.call('f', 1, { list: words(size) })),
  ],
  [
    'a chain of calls',
    (size) =>
      constant(
        words(size).reduce(
          (from, name) => t.call(t.member(from, name), 1),
          'client',
        ),
      ),
  ],
  [
    'an import',
    (size) =>
      words(size).reduce(
        (from, name) => from.addNamed(name),
        t.importBuilder('m'),
      ),
  ],
])(
  'lays out %s as Prettier does, on one line and on several',
  async (_, make) => {
    for (let size = 1; size <= 18; size++) {
      const text = `${make(size)}\n`;
      expect(text).toBe(await prettier(text));
    }
  },
);

it('breaks a line at 81 columns, and not at 80', () => {
  const linesAt = (width) =>
    String(model(t.stringType('a'.repeat(width - 16), 'b'))).split('\n');
  expect(linesAt(80)[1]).toHaveLength(80);
  expect(linesAt(81)[1]).toBe('  key:');
});

it(
  'lays out at least 95% of random trees so that Prettier changes nothing',
  async () => {
    // Prettier would lay out free code, which stays as it was written.
    const text = fc.constantFrom(
      'a',
      'content-type',
      'a fairly long piece of text',
      "it's",
      '漢字',
    );
    const statements = fc.sample(
      trees({ text, free: false }).topLevel,
      runs(200),
    );
    let same = 0;
    for (const statement of statements) {
      try {
        const printed = `${statement}\n`;
        if (printed === (await prettier(printed))) same++;
      } catch {
        // A refusal by either printer counts against the share.
      }
    }
    expect(same / statements.length).toBeGreaterThanOrEqual(0.95);
  },
  timeout,
);
