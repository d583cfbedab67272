import * as t from '@tscgen/builders';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { defineDir, defineFile, PrinterContext } from '../src';
import { contents, failure } from './trees';

const printed = async (name, data) =>
  (await contents({ [name]: defineFile(data) }))[name];

describe('the built-in printers', () => {
  it('go by extension, in any letter case, and leave text alone', async () => {
    const data = { kind: 'interface', at: new Date(0), gone: undefined };
    expect(await printed('a.JSON', data)).toBe(
      '{\n  "kind": "interface",\n  "at": "1970-01-01T00:00:00.000Z"\n}\n',
    );
    expect(await printed('a.yml', data)).toBe(
      'kind: interface\nat: "1970-01-01T00:00:00.000Z"\n',
    );
    expect(await printed('a.json', '{"a":1}')).toBe('{"a":1}');
  });

  it('quote what YAML 1.1 would misread, and write no anchors', async () => {
    const shared = { heater: 'off', country: 'NO', axis: 'y' };
    const data = { a: shared, b: shared, '<<': '=', at: '12:30', big: 1e21 };
    expect(await printed('a.yaml', data)).toMatchInlineSnapshot(`
      "a:
        heater: "off"
        country: "NO"
        axis: "y"
      b:
        heater: "off"
        country: "NO"
        axis: "y"
      "<<": "="
      at: "12:30"
      big: 1.0e+21
      "
    `);
  });

  it('write YAML that reads back the same under 1.1 and 1.2', async () => {
    const pieces = [
      ...[
        'on',
        'No',
        '~',
        'null',
        '0o7',
        '017',
        '1_000',
        '0b1',
        '1e3',
        '.5',
        '1:20',
      ],
      ...[
        '2001-01-01',
        '<<',
        '=',
        '---',
        '...',
        '%',
        '#',
        ': ',
        '- ',
        '? ',
        '|',
        '>',
      ],
      ...['&a', '*a', '!', '"', "'", '\\', ' ', '\t', '\n', '\r', '\0', '\x7f'],
      ...[
        '\x85',
        '\u2028',
        '\ufeff',
        '\ud800',
        '😀',
        'word',
        '__proto__',
        'x'.repeat(60),
      ],
    ];
    const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 });
    const { data } = fc.letrec((tie) => ({
      data: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(text, text, fc.double(), fc.boolean(), fc.constant(null)),
        fc.array(tie('data'), { maxLength: 3 }),
        fc
          .array(fc.tuple(text, tie('data')), { maxLength: 3 })
          .map(Object.fromEntries),
      ),
    }));
    await fc.assert(
      fc.asyncProperty(data, async (value) => {
        const yaml = await printed('a.yaml', [value]);
        expect(yaml).not.toMatch(/[\x7f-\x9f\u2028\ufeff]/);
        expect(parse(yaml, { version: '1.1' })).toEqual([value]);
        expect(parse(yaml, { version: '1.2' })).toEqual([value]);
      }),
      { seed: 4, numRuns: Number(process.env.PROPERTY_RUNS ?? 1000) },
    );
  });

  const cycle = { list: [] };
  cycle.list.push(cycle);

  it.each([
    ['a.json', { a: [1, NaN] }, "JSON can't hold NaN, at data['a'][1]"],
    ['a.json', [undefined], "can't hold undefined"],
    ['a.json', { a: new Date(NaN) }, 'Invalid Date'],
    ['a.json', { a: Buffer.from('a') }, 'Buffer'],
    ['a.json', { a: t.stringType() }, 'a builder'],
    ['a.json', defineFile('a'), 'a template'],
    ['a.yaml', { a: new Map() }, "YAML can't hold Map"],
    ['a.yaml', { a: Promise.resolve() }, 'Promise'],
    ['a.yaml', { a() {} }, 'Function'],
    ['a.yaml', cycle, "a cycle, at data['list'][0]"],
    ['a.toml', { a: 1 }, 'No printer takes'],
    ['a.txt', 5, 'No printer takes'],
  ])('refuse what %s would lose (%#)', async (name, data, words) => {
    const { message } = await failure({ [`conf/${name}`]: defineFile(data) });
    expect(message).toContain(words);
    expect(message).toContain(`conf/${name}`);
  });
});

describe('a custom printer', () => {
  const suffix = (name) => ({
    name,
    print: async (fileName, getData) => `${getData()}${name} ${fileName};`,
  });
  const stamp = {
    name: 'stamp',
    print: (_, getData) => ({ ...getData(), stamped: true }),
  };

  it('sees the data as those before it left it, in its subtree alone', async () => {
    const file = defineFile({ a: 1 });
    const inner = defineDir({ 'x.yaml': file })
      .withContext(PrinterContext.appendedBy(suffix('second')))
      .withContext(PrinterContext.appendedBy(suffix('third')))
      .withContext(PrinterContext.prependedBy(stamp));
    expect(
      await contents({
        a: defineDir({ inner }).withContext(
          PrinterContext.appendedBy(suffix('first')),
        ),
        'b.yaml': file,
      }),
    ).toEqual({
      'a/inner/x.yaml':
        'a: 1\nstamped: true\nfirst x.yaml;second x.yaml;third x.yaml;',
      'b.yaml': 'a: 1\n',
    });
  });

  it('may have a third parameter for callers of its own', async () => {
    const print = (_, getData, end) => `${getData()}${end ?? '!'}`;
    const loud = PrinterContext.appendedBy({ name: 'loud', print });
    expect(await contents({ a: defineFile('a').withContext(loud) })).toEqual({
      a: 'a!',
    });
  });

  it('is named when it reads the data and returns nothing', async () => {
    const forgetful = PrinterContext.appendedBy({
      name: 'ini',
      print: (_, getData) => void getData(),
    });
    const error = await failure({
      'a.txt': defineFile('a').withContext(forgetful),
    });
    expect(error.message).toMatch(/'ini' returned undefined.*a\.txt/s);
  });
});
