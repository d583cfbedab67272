import { spawnSync } from 'node:child_process';
import { beforeAll, describe, expect, test } from 'vitest';
import { number, object, ref, string } from './project';
import { createJudge, generateZod } from './zod-project';

const integer = { type: 'integer' };
const array = (items, more = {}) => ({ type: 'array', items, ...more });
const closed = (schema) => ({ ...schema, additionalProperties: false });
const format = (name) => ({ type: 'string', format: name });
const kind = (value, more = {}) => object({ kind: { const: value }, ...more });

/** Each schema with values of its own. Ajv judges these, and `COMMON` too. */
const cases = {
  Pet: [
    object({ name: string, tag: { ...string, default: 'x' } }, ['name']),
    [{ name: 'a' }, { name: 'a', more: [1] }, { name: 'a', tag: null }],
  ],
  Whole: [integer, [2 ** 60, 1e300, 1.5]],
  Small: [{ ...integer, format: 'int32' }, [2 ** 31, 2 ** 31 - 1]],
  Range: [{ ...number, exclusiveMinimum: 0, maximum: 2 }, [2, 2.1]],
  Cents: [{ ...number, multipleOf: 0.01 }, [0.07, 19.99, 0.075]],
  Short: [{ ...string, minLength: 2, maxLength: 2 }, ['😀', '😀😀', 'abc']],
  Letters: [{ ...string, pattern: '^\\p{L}+/$' }, ['é/', '1/']],
  Choice: [{ enum: ['a', 1, null, true] }, []],
  Constant: [{ enum: [{ a: [1], b: 2 }, []] }, [{ b: 2, a: [1] }, { a: [1] }]],
  Unique: [
    array({}, { uniqueItems: true, minItems: 1, maxItems: 2 }),
    [
      [1, '1'],
      [1, 1],
      [1, 2, 3],
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ],
  ],
  Pair: [
    { type: 'array', prefixItems: [string, number], minItems: 1, items: false },
    [['a'], ['a', 1], ['a', 1, 2], ['a', 'b']],
  ],
  Closed: [closed(object({ a: number })), []],
  Counts: [
    { type: 'object', additionalProperties: number, maxProperties: 1 },
    [],
  ],
  Mixed: [
    { ...object({ a: string }, []), additionalProperties: number },
    [{ a: 'a', b: 1 }],
  ],
  Patterned: [
    closed({
      ...object({ a: number }, []),
      patternProperties: { '^x-': string },
    }),
    [{ 'x-a': 'a' }, { 'x-a': 1 }],
  ],
  Undeclared: [{ type: 'object', required: ['a'] }, [{ a: null }]],
  Dog: [
    { allOf: [ref('Pet'), object({ tag: { ...string, maxLength: 1 } })] },
    [{ name: 'a', tag: 'b' }, { name: 'a', tag: 'bb' }, { name: 'a' }],
  ],
  StillClosed: [{ allOf: [ref('Closed'), object({ b: number }, [])] }, []],
  Limited: [{ allOf: [ref('Whole')], minimum: 1 }, []],
  Exactly: [{ oneOf: [object({ a: number }), object({ b: number })] }, []],
  Either: [{ anyOf: [object({ a: number }), object({ b: number })] }, []],
  OneKey: [
    {
      ...object({ a: number, b: number }, []),
      oneOf: [{ required: ['a'] }, { required: ['b'] }],
    },
    [],
  ],
  Maybe: [{ oneOf: [ref('Pet'), { type: 'null' }] }, [{ name: 'a' }]],
  Typeless: [{ minLength: 2, minimum: 1, maxItems: 0, minProperties: 2 }, []],
  Not: [{ not: { required: ['a'] } }, []],
  If: [
    {
      type: 'object',
      if: { required: ['a'] },
      then: { required: ['b'] },
      else: { maxProperties: 0 },
    },
    [],
  ],
  Contains: [
    { type: 'array', contains: number, maxContains: 1 },
    [
      [1, 2],
      [1, 'a'],
    ],
  ],
  Names: [{ type: 'object', propertyNames: { const: 'a' } }, []],
  Dependent: [
    {
      type: 'object',
      dependentRequired: { a: ['b'] },
      dependentSchemas: { b: { required: ['a'] } },
    },
    [],
  ],
  Unevaluated: [
    {
      anyOf: [object({ a: number }), object({ b: string })],
      unevaluatedProperties: false,
    },
    [{ a: 1, b: 'b' }],
  ],
  Inherited: [
    object({ constructor: string, toString: number }, ['toString']),
    [
      { toString: 1 },
      { toString: 1, constructor: 'a' },
      { toString: 1, constructor: 1 },
    ],
  ],
  Tree: [
    object({ nodes: array(ref('Tree')) }),
    [{ nodes: [{ nodes: [] }] }, { nodes: [{}] }],
  ],
  Term: [
    { oneOf: [ref('Leaf'), ref('Sum'), ref('Named')] },
    [
      {
        kind: 'sum',
        terms: [
          { kind: 'leaf' },
          { kind: 'named', name: 'a', term: { kind: 'leaf' } },
        ],
      },
      { kind: 'sum', terms: [{ kind: 'named', term: { kind: 'leaf' } }] },
    ],
  ],
  Leaf: [kind('leaf'), [{ kind: 'leaf' }]],
  Sum: [
    kind('sum', { terms: array(ref('Term')) }),
    [{ kind: 'sum', terms: [] }],
  ],
  Named: [
    { allOf: [ref('Pet'), kind('named', { term: ref('Term') })] },
    [{ kind: 'named', name: 'a', term: { kind: 'leaf' } }],
  ],
  Json: [
    {
      anyOf: [
        number,
        array(ref('Json')),
        { type: 'object', additionalProperties: ref('Json') },
      ],
    },
    [[[{ a: 'a' }]]],
  ],
  DateTime: [
    format('date-time'),
    [
      '2024-02-29t10:00:00.123456+02:00',
      '2023-02-29T10:00:00Z',
      '2016-12-31T23:59:60Z',
      '2016-12-31T22:59:60Z',
      '2024-01-01T10:00:00',
      '2024-01-01 10:00:00+0200',
    ],
  ],
  Day: [format('date'), ['2024-02-29', '2023-02-29']],
  Uuid: [format('uuid'), ['11111111-1111-1111-1111-11111111111F', '1111']],
  Email: [format('email'), ['a{b}=c@d.e1', 'a@b', 'a..b@c.de']],
  Uri: [
    format('uri'),
    ['urn:a:b', 'http://[::1]:80/a?b#c', 'http://a/{b}', '/a', 'http://a/b c'],
  ],
  Relative: [format('uri-reference'), ['../a#b', 'a b']],
  Template: [format('uri-template'), ['http://a{/b,c}', 'a{b']],
  Duration: [format('duration'), ['P1DT2H', 'P2W', 'P', 'P1DT']],
  Bytes: [format('byte'), ['YQ==', 'YQ=']],
};
const COMMON = [
  null,
  true,
  0,
  1,
  '',
  'a',
  'ab',
  [],
  [1],
  {},
  { a: 1 },
  { b: 1 },
  { a: 1, b: 1 },
  { a: 'a' },
];
const judged = Object.fromEntries(
  Object.entries(cases).map(([name, [schema]]) => [name, schema]),
);

describe('with no other option', () => {
  let out, zod, errors;
  beforeAll(async () => {
    out = generateZod({
      ...judged,
      Account: closed(
        object({
          id: { ...number, readOnly: true },
          key: { ...string, writeOnly: true },
        }),
      ),
      Stored: {
        allOf: [ref('Pet'), { properties: { name: { readOnly: true } } }],
      },
      Proto: object({ ['__proto__']: object({ a: number }) }),
      Upload: format('binary'),
      Lax: { ...string, pattern: '^[\\w-.]+\\_$' },
      Foreign: { ...string, pattern: '^\\p{Alnum}++$' },
      Vehicle: {
        oneOf: [ref('Car'), ref('Van')],
        discriminator: { propertyName: 'kind' },
      },
      Car: object({ kind: string, seats: number }),
      Van: object({ kind: string, load: number }),
      // Written out in full, the type of the first would hold a million strings.
      ...Object.fromEntries(
        Array.from({ length: 21 }, (_, n) => [
          `Level${n}`,
          n < 20
            ? object({ a: ref(`Level${n + 1}`), b: ref(`Level${n + 1}`) })
            : string,
        ]),
      ),
      Index: string,
      z: string,
      Blob: object({ data: format('binary') }),
    });
    errors = out.compile(
      `zod.PetSchema.extend({}).pick({ name: true }).shape.name.max(1);
       zod.DogSchema.pick({ tag: true });
       // @ts-expect-error
       zod.PetSchema.parse({}).other;`,
      { declaration: true },
    );
    zod = await out.load();
  }, 60_000);

  test('each schema infers the type of its model', () => {
    expect(errors).toEqual([]);
  });

  const judge = createJudge(judged);
  test.each(Object.keys(cases))(
    '%s agrees with Ajv, and changes no value',
    (name) => {
      const verdicts = new Set();
      for (const value of [...cases[name][1], ...COMMON]) {
        const { success, data } = zod[`${name}Schema`].safeParse(value);
        expect(success, JSON.stringify(value)).toBe(judge(name, value));
        if (success) expect(JSON.parse(JSON.stringify(data))).toEqual(value);
        verdicts.add(success);
      }
      expect(verdicts.size).toBe(2);
    },
  );

  const takes = (name, value) => zod[`${name}Schema`].safeParse(value).success;

  test('objects can be extended and picked, also those from allOf', () => {
    expect(zod.DogSchema.pick({ tag: true }).parse({ tag: 'a' })).toEqual({
      tag: 'a',
    });
    expect(Object.keys(zod.PetSchema.shape)).toEqual(['name', 'tag']);
    expect(takes('Pet', { name: 'a', tag: undefined })).toBe(true);
  });

  test('a request needs nothing readOnly, and a response nothing writeOnly', () => {
    expect(takes('Account', { id: 1 })).toBe(true);
    expect(takes('Account', { key: 'a' })).toBe(false);
    expect(takes('AccountRequest', { key: 'a' })).toBe(true);
    expect(takes('AccountRequest', { key: 'a', id: 1 })).toBe(true);
    expect(takes('AccountRequest', { key: 'a', other: 1 })).toBe(false);
    expect([takes('Stored', {}), takes('StoredRequest', {})]).toEqual([
      false,
      true,
    ]);
  });

  test('a discriminator picks the member whose faults are told', () => {
    const { error } = zod.VehicleSchema.safeParse({ kind: 'Van', seats: 1 });
    expect(error.issues.map(({ path }) => path)).toEqual([['load']]);
    expect(takes('Vehicle', { kind: 'Car', seats: 1, load: 1 })).toBe(true);
  });

  test('a property named __proto__ is checked and kept', () => {
    const text = '{"__proto__":{"a":1}}';
    const data = zod.ProtoSchema.parse(JSON.parse(text));
    expect([JSON.stringify(data), data.a]).toEqual([text, undefined]);
    expect(takes('Proto', JSON.parse('{"__proto__":{}}'))).toBe(false);
    expect(takes('Proto', {})).toBe(false);
  });

  test('binary data is a Blob', () => {
    expect([takes('Upload', new Blob([])), takes('Upload', 'a')]).toEqual([
      true,
      false,
    ]);
  });

  test('a pattern that JavaScript cannot read gets a warning', () => {
    expect([takes('Lax', 'a-._'), takes('Lax', 'a b_')]).toEqual([true, false]);
    expect(takes('Foreign', 'a')).toBe(true);
    expect(out.stderr).toMatch(/cannot read this pattern[^]*Foreign\/pattern/);
    expect(out.stderr).not.toContain('Lax');
  });

  test.each(['Term', 'Sum', 'Named'])('a circle loads from %s', (name) => {
    const script = `import { ${name}Schema as it } from ${JSON.stringify(out.urlOf(`${name}Schema.js`))};
      it.parse(${JSON.stringify(cases[name][1][0])})`;
    const { stderr } = spawnSync(
      process.execPath,
      ['--input-type=module', '-e', script],
      { encoding: 'utf8' },
    );
    expect(stderr).toBe('');
  });
});

describe('with dates, int64 and typeFor', () => {
  const long = { ...integer, format: 'int64' };
  let zod, errors;
  beforeAll(async () => {
    const out = generateZod(
      {
        Event: object(
          {
            at: { ...format('date-time'), pattern: '^2' },
            day: format('date'),
            id: { ...long, minimum: 1, multipleOf: 2 },
            text: { ...format('int64'), maxLength: 19 },
            ids: array(long, { uniqueItems: true }),
            next: ref('Later'),
          },
          [],
        ),
        Later: {
          allOf: [ref('Event'), { required: ['at'] }],
          not: object({ id: { const: 4 } }),
        },
        Own: format('money'),
        When: { oneOf: [{ type: 'object' }, format('date')] },
      },
      `dates: true, int64: true, typeFor: (s) => s.format === 'money' && t.globalType('URL')`,
    );
    errors = out.compile('', {
      exactOptionalPropertyTypes: false,
      lib: ['es2022'],
      types: ['node'],
    });
    zod = await out.load();
  }, 60_000);

  test('each schema infers the type of its model', () => {
    expect(errors).toEqual([]);
  });

  test('the JSON form is converted, and the held form is kept', () => {
    const at = '2024-01-01T12:00:00+02:00';
    const json = {
      at,
      day: '2024-01-02',
      id: 2,
      text: '9007199254740993',
      ids: [1],
      next: { at },
    };
    const held = {
      at: new Date(at),
      day: new Date('2024-01-02'),
      id: 2n,
      text: 9007199254740993n,
      ids: [1n],
      next: { at: new Date(at) },
    };
    expect(zod.EventSchema.parse(json)).toEqual(held);
    expect(zod.EventSchema.parse(held)).toEqual(held);
    expect(zod.WhenSchema.parse(held.day)).toEqual(held.day);
  });

  test.each([
    { at: '1999-01-01T00:00:00Z' },
    { at: new Date(0) },
    { at: new Date(NaN) },
    { day: 'soon' },
    { id: 0 },
    { id: 0n },
    { id: 2.5 },
    { id: 2n ** 60n + 1n },
    { id: '2' },
    { text: 'a' },
    { text: 10n ** 19n },
    { ids: [1, 1n] },
    { next: {} },
    { next: { at: new Date(), id: 4n } },
  ])('the limits hold for both: %o', (value) => {
    expect(zod.EventSchema.safeParse(value).success).toBe(false);
  });
});
