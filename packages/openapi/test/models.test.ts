import { expect, test } from 'vitest';
import { array, expectTypes, extend, optional } from './expect-types';
import {
  document,
  generate,
  json,
  number,
  object,
  ref,
  string,
} from './project';

test('scalars, enums, constants and lists of types', () => {
  expectTypes('3.1.0', [
    ['Count', { type: 'integer' }, ['1'], ['"1"', 'null']],
    [
      'Mixed',
      { type: ['string', 'boolean', 'null'] },
      ['""', 'true', 'null'],
      ['1'],
    ],
    ['Null', { type: 'null' }, ['null'], ['0', 'undefined']],
    ['Anything', {}, ['1', 'null', '[]']],
    ['Yes', true, ['1', 'null']],
    ['No', false, [], ['1', 'null']],
    [
      'Quality',
      { enum: ['4k', '', 'hd'] },
      ['"4k"', '""', '"hd"'],
      ['"sd"', 'null'],
    ],
    ['Maybe', { enum: ['hd', null] }, ['"hd"', 'null'], ['"null"']],
    ['Listed', { type: ['string', 'null'], enum: ['a'] }, ['"a"'], ['null']],
    [
      'Odd',
      { enum: [-1, 0.5, true, 'a\\\'"\n', [1], { a: 1 }] },
      ['-1', '0.5', 'true', JSON.stringify('a\\\'"\n'), '[1]', '{ a: 1 }'],
      ['1', 'false', '[2]', '{ a: 2 }'],
    ],
    ['Fixed', { const: 0 }, ['0'], ['1']],
    ['FixedNull', { const: null }, ['null'], ['0']],
    ['Bytes', { type: 'string', format: 'binary' }, ['new Blob()'], ['""']],
    ['Picture', { contentMediaType: 'image/png' }, ['new Blob()'], ['""']],
    [
      'Encoded',
      { ...string, contentMediaType: 'image/png', contentEncoding: 'base64' },
      ['""'],
      ['new Blob()'],
    ],
  ]);
});

test('nullable in 3.0 admits null, whether the enum lists it or not', () => {
  const tide = (...more) => ({
    ...string,
    nullable: true,
    enum: ['ebb', 'flood', ...more],
  });
  const output = expectTypes('3.0.3', [
    ['Tide', tide(), ['"ebb"', 'null'], ['"slack"']],
    ['Listed', tide(null), ['"flood"', 'null'], ['"slack"']],
    ['Box', object({ a: string }), [], ['null']],
    [
      'Own',
      { ...object({ a: string }), nullable: true },
      ['null', '{ a: "" }'],
      ['{}'],
    ],
    [
      'Wrapped',
      { allOf: [ref('Box')], nullable: true },
      ['null', '{ a: "" }'],
      ['{}'],
    ],
    [
      'Beside',
      { ...ref('Box'), required: ['b'], type: 'string' },
      ['{ a: "" }'],
    ],
  ]);
  expect(output.read('models/Tide.ts')).toBe(
    "export type Tide = 'ebb' | 'flood' | null;\n",
  );
  expect(output.read('models/Listed.ts')).toBe(
    "export type Listed = 'ebb' | 'flood' | null;\n",
  );
});

test('arrays and tuples', () => {
  const pair = { type: 'array', prefixItems: [string, number] };
  expectTypes('3.1.0', [
    [
      'List',
      array({ type: ['string', 'number'] }),
      ['[]', '["", 1]'],
      ['[true]', '""'],
    ],
    ['Loose', { type: 'array' }, ['[1, null]'], ['{}']],
    [
      'Pair',
      { ...pair, minItems: 2, items: false },
      ['["", 1]'],
      ['[""]', '[1, ""]', '["", 1, 1]'],
    ],
    [
      'Bounded',
      { ...pair, minItems: 1, maxItems: 2 },
      ['[""]', '["", 1]'],
      ['[]', '["", 1, 1]'],
    ],
    ['Open', pair, ['[]', '["", 1, null]'], ['[1]']],
    [
      'Tail',
      { ...pair, minItems: 2, items: { type: 'boolean' } },
      ['["", 1, true]'],
      ['["", 1, 1]'],
    ],
  ]);
});

test('objects, and additionalProperties in every form', () => {
  const named = object({ name: string, age: number }, ['name']);
  const odd = { ['__proto__']: string, 'a-b': number, '': string, 1: string };
  expectTypes('3.1.0', [
    [
      'Named',
      named,
      ['{ name: "" }'],
      ['{}', '{ name: 1 }', '{ name: "", x: 1 }'],
    ],
    ['Free', { type: 'object' }, ['{}', '{ a: 1 }'], ['1', 'null']],
    [
      'Empty',
      { type: 'object', additionalProperties: false },
      ['{}'],
      ['{ a: 1 }'],
    ],
    [
      'Closed',
      { ...named, additionalProperties: false },
      ['{ name: "" }'],
      ['{ name: "", x: 1 }'],
    ],
    [
      'Open',
      { ...named, additionalProperties: true },
      ['{ name: "", x: null }'],
      ['{ x: 1 }'],
    ],
    [
      'Blank',
      { ...named, additionalProperties: {} },
      ['{ name: "", x: null }'],
    ],
    ['Scores', { additionalProperties: number }, ['{ a: 1 }'], ['{ a: "" }']],
    [
      'Both',
      { ...named, additionalProperties: { type: 'boolean' } },
      ['{ name: "", x: true }'],
      ['{ name: true }', '{ name: "", x: [] }'],
    ],
    [
      'Patterned',
      { patternProperties: { '^x': number }, additionalProperties: false },
      ['{ x1: 1 }'],
      ['{ x1: "" }'],
    ],
    [
      'Needs',
      { required: ['a'], additionalProperties: number },
      ['{ a: 1, b: 2 }'],
      ['{ b: 2 }', '{ a: "" }'],
    ],
    [
      'Odd',
      object(odd),
      ['{ ["__proto__"]: "", "a-b": 1, "": "", 1: "" }'],
      ['{ "a-b": 1, "": "", 1: "" }'],
    ],
  ]);
});

test('allOf, oneOf and anyOf, with properties and required beside them', () => {
  const either = [{ required: ['mail'] }, { required: ['phone'] }];
  expectTypes(
    '3.1.0',
    [
      [
        'Draft',
        optional({ headline: string, notes: string, tags: array(string) }),
        ['{}'],
      ],
      [
        'Final',
        { allOf: [ref('Draft'), { required: ['headline'] }] },
        ['{ headline: "" }'],
        ['{}', '{ headline: undefined }', '{ headline: 1 }'],
      ],
      [
        'Tagged',
        { ...ref('Draft'), required: ['tags'] },
        ['{ tags: [""] }'],
        ['{}', '{ tags: [1] }', '{ tags: null }'],
      ],
      [
        'Signed',
        { allOf: [ref('Final')], ...object({ by: string }) },
        ['{ headline: "", by: "" }'],
        ['{ by: "" }', '{ headline: "" }'],
      ],
      [
        'Contact',
        { ...optional({ mail: string, phone: number }), anyOf: either },
        ['{ mail: "" }', '{ mail: "", phone: 1 }'],
        ['{}', '{ phone: "" }'],
      ],
      [
        'Shape',
        {
          ...object({ id: string }),
          oneOf: [object({ r: number }), object({ w: number })],
        },
        ['{ id: "", r: 1 }'],
        ['{ r: 1 }', '{ id: "" }'],
      ],
      [
        'Inner',
        {
          required: ['a'],
          oneOf: [optional({ a: string }), optional({ a: number })],
        },
        ['{ a: 1 }'],
        ['{}', '{ a: true }'],
      ],
      [
        'Twice',
        { oneOf: [string, number], anyOf: [number, { type: 'null' }] },
        ['1'],
        ['""', 'null'],
      ],
      [
        'Bare',
        { type: 'object', oneOf: [ref('Final')] },
        ['{ headline: "" }'],
        ['{ headline: "", typo: 1 }'],
      ],
      [
        'Formats',
        { ...string, anyOf: [{ format: 'date' }, { maxLength: 0 }] },
        ['""'],
        ['1'],
      ],
      [
        'Vague',
        { type: 'object', allOf: [{ description: 'Some object.' }] },
        ['{ a: 1 }'],
        ['1'],
      ],
    ],
    `same<api.Final['headline'], string>();
     same<api.Final['notes'], string | undefined>();`,
  );
});

test('a discriminator on a parent tags its heirs and narrows', () => {
  const mapping = { bus: '#/components/schemas/BusFare', rail: 'RailFare' };
  const discriminator = { propertyName: 'mode', mapping };
  const output = expectTypes(
    '3.0.3',
    [
      [
        'Fare',
        { ...object({ mode: string }), discriminator },
        ['{ mode: "bus", route: 1 }'],
        ['{ mode: "bus", coach: "" }', '{ mode: "air" }'],
      ],
      ['BusFare', extend('Fare', { route: number })],
      ['RailFare', extend('Fare', { coach: string })],
      [
        'Sleeper',
        extend('RailFare', { berth: number }),
        ['{ mode: "Sleeper", coach: "", berth: 1 }'],
        ['{ mode: "Sleeper", berth: 1 }'],
      ],
      ['Alias', ref('Fare'), ['{ mode: "rail", coach: "" }']],
      [
        'Maybe',
        { allOf: [ref('Fare')], nullable: true },
        ['null', '{ mode: "rail", coach: "" }'],
      ],
      [
        'Listed',
        {
          oneOf: [ref('BusFare'), ref('RailFare')],
          discriminator: { propertyName: 'mode' },
        },
        ['{ mode: "bus", route: 1 }'],
      ],
    ],
    `same<api.BusFare['mode'], 'bus'>();
     same<api.RailFare['mode'], 'rail'>();
     export const seat = (fare: api.Fare) => (fare.mode === 'bus' ? fare.route : fare.coach);`,
  );
  expect(output.read('models/Fare.ts')).toContain(
    'export type Fare = BusFare | RailFare | Sleeper;',
  );
});

test('a discriminator beside oneOf tags the members in that union alone', () => {
  const union = (names, mapping) => ({
    oneOf: names.map(ref),
    discriminator: { propertyName: 'kind', mapping },
  });
  expectTypes(
    '3.1.0',
    [
      [
        'Cat',
        object({ kind: string, lives: number }),
        ['{ kind: "other", lives: 1 }'],
      ],
      ['Dog', object({ bark: string })],
      ['Eel', object({ kind: { const: 'fish' } })],
      ['Pack', array(ref('Dog'))],
      ['One', object({ kind: { type: 'integer' } })],
      [
        'Pet',
        union(['Cat', 'Dog', 'Eel'], { Cat: 'Cat' }),
        ['{ kind: "Cat", lives: 1 }', '{ kind: "fish" }'],
        ['{ kind: "Dog", lives: 1 }', '{ bark: "" }'],
      ],
      [
        'Mapped',
        union(['Cat', 'Pack'], { puss: 'Cat', tom: 'Cat', many: 'Pack' }),
        ['{ kind: "tom", lives: 1 }', '[]'],
        ['{ kind: "Cat", lives: 1 }'],
      ],
      [
        'Numbered',
        union(['One'], { 1: 'One' }),
        ['{ kind: 1 }'],
        ['{ kind: 2 }'],
      ],
      [
        'Nested',
        union(['Mapped', 'Dog']),
        ['{ kind: "tom", lives: 1 }', '{ kind: "Dog", bark: "" }'],
      ],
    ],
    `export const say = (pet: api.Pet) => (pet.kind === 'Dog' ? pet.bark : pet.kind === 'Cat' ? pet.lives : 0);`,
  );
});

test('families with a parent that lists its heirs, maps itself, or has two levels', () => {
  const on = (propertyName, mapping) => ({
    discriminator: { propertyName, mapping },
  });
  expectTypes('3.1.0', [
    [
      'Pet',
      {
        ...object({ name: string }),
        oneOf: [ref('Cat'), ref('Dog')],
        ...on('kind'),
      },
      ['{ kind: "Cat", name: "", lives: 1 }'],
      ['{ kind: "Cat", lives: 1 }'],
    ],
    [
      'Cat',
      extend('Pet', { lives: number }),
      [],
      ['{ kind: "Dog", name: "", lives: 1 }'],
    ],
    [
      'Dog',
      extend('Pet', {}, on('breed')),
      ['{ kind: "Dog", breed: "Pug", name: "" }'],
      ['{ kind: "Cat", breed: "Pug", name: "" }'],
    ],
    ['Pug', extend('Dog'), ['{ kind: "Dog", breed: "Pug", name: "" }']],
    [
      'Owned',
      extend('Cat', { owner: string }),
      ['{ kind: "Cat", name: "", lives: 1, owner: "" }'],
    ],
    [
      'Note',
      { ...object({ t: string }), ...on('t', { plain: 'Note', memo: 'Memo' }) },
      ['{ t: "plain" }', '{ t: "memo", to: "" }', '{ t: "Urgent", to: "" }'],
      ['{ t: "memo" }'],
    ],
    [
      'Memo',
      extend('Note', { to: string }, on('t')),
      ['{ t: "memo", to: "" }'],
      ['{ t: "plain", to: "" }'],
    ],
    [
      'Urgent',
      extend('Memo', {}, on('t')),
      ['{ t: "Urgent", to: "" }'],
      ['{ t: "memo", to: "" }'],
    ],
    [
      'Plain',
      { ...object({ id: string }), oneOf: [ref('Kid'), object({ x: number })] },
      ['{ id: "", x: 1 }', '{ id: "", y: 1 }'],
      ['{ id: "" }'],
    ],
    ['Kid', extend('Plain', { y: number }), ['{ id: "", y: 1 }'], ['{ y: 1 }']],
  ]);
});

test('cycles', () => {
  const output = expectTypes('3.1.0', [
    [
      'Tree',
      object({ children: array(ref('Tree')) }),
      ['{ children: [{ children: [] }] }'],
      ['{ children: [{}] }'],
    ],
    [
      'Json',
      {
        oneOf: [
          string,
          array(ref('Json')),
          { additionalProperties: ref('Json') },
        ],
      },
      ['{ a: [""] }'],
      ['{ a: [1] }'],
    ],
    [
      'Link',
      { allOf: [optional({ next: { ...ref('Link'), required: ['next'] } })] },
      ['{}'],
    ],
    ['Self', ref('Self'), ['1']],
    ['Ping', ref('Pong'), ['1']],
    ['Pong', ref('Ping'), ['1']],
    ['Hen', extend('Egg', { a: string }), ['{ a: "", b: "" }'], ['{}']],
    ['Egg', extend('Hen', { b: string }), [], ['{}']],
    ['Choice', { anyOf: [ref('Choice'), string] }, ['""']],
  ]);
  expect(output.stderr).toContain('makes a schema out of itself');
});

test('readOnly and writeOnly give a request type only where it differs', () => {
  const readOnly = { ...string, readOnly: true };
  const locker = object({
    serial: readOnly,
    pin: { ...string, writeOnly: true },
    label: string,
  });
  const output = expectTypes('3.0.3', [
    [
      'Locker',
      locker,
      ['{ serial: "", label: "" }'],
      ['{ label: "" }', '{ serial: "", label: "", pin: "" }'],
    ],
    [
      'LockerRequest',
      null,
      ['{ pin: "", label: "" }'],
      ['{ label: "" }', '{ pin: "", label: "", serial: "" }'],
    ],
    [
      'Hall',
      object({ lockers: array(ref('Locker')), next: ref('Hall') }, ['lockers']),
    ],
    [
      'HallRequest',
      null,
      ['{ lockers: [{ pin: "", label: "" }] }'],
      ['{ lockers: [{ serial: "", label: "" }] }'],
    ],
    ['Id', readOnly],
    [
      'Row',
      { allOf: [optional({ id: ref('Id'), a: string }), { required: ['id'] }] },
      ['{ id: "" }'],
      ['{}'],
    ],
    ['RowRequest', null, ['{}'], ['{ id: "" }']],
    ['Plain', object({ id: string, a: string })],
    ['Stored', extend('Plain', { id: readOnly }), ['{ id: "", a: "" }']],
    ['StoredRequest', null, ['{ a: "" }'], ['{}']],
  ]);
  expect(output.read('models/Plain.ts')).not.toContain('Request');
  expect(output.read('models/Id.ts')).not.toContain('Request');

  const body = { required: true, ...json(ref('Locker')) };
  const paths = {
    '/': {
      post: { operationId: 'add', requestBody: body, responses: { 201: body } },
    },
  };
  const errors = generate(document({ paths, schemas: { Locker: locker } }))
    .check(`
    const result = await api.add(client, { body: { pin: '', label: '' } });
    if (result.ok) same<keyof typeof result.data, 'serial' | 'label'>();
  `);
  expect(errors).toEqual([]);
});

test('descriptions and deprecations become comments', () => {
  const bin = {
    ...string,
    description: 'Scans shelves/*/bins nightly',
    deprecated: true,
  };
  const schemas = {
    Shelf: {
      ...object({ bin }),
      description: 'One.\n\nTwo.',
      deprecated: true,
    },
  };
  const output = generate(document({ schemas }));
  expect(output.check()).toEqual([]);
  expect(output.read('models/Shelf.ts')).toMatchInlineSnapshot(`
    "/**
     * One.
     *
     * Two.
     *
     * @deprecated
     */
    export interface Shelf {
      /**
       * Scans shelves/*\\/bins nightly
       *
       * @deprecated
       */
      bin: string;
    }
    "
  `);
});

test('a chain of references grows the output linearly', () => {
  const levels = Array.from({ length: 41 }, (_, n) => [
    `L${n}`,
    n === 40
      ? object({ end: { ...string, readOnly: true } })
      : object({ a: ref(`L${n + 1}`), b: ref(`L${n + 1}`) }),
  ]);
  const output = generate(document({ schemas: Object.fromEntries(levels) }));
  const sizes = output
    .list('models')
    .map((file) => output.read(`models/${file}`).length);
  expect(sizes).toHaveLength(41);
  expect(Math.max(...sizes)).toBeLessThan(250);
  expect(output.check()).toEqual([]);
});

test('a readOnly schema stays so when it is joined with null', () => {
  const id = { anyOf: [ref('Id'), { type: 'null' }] };
  expectTypes('3.1.0', [
    ['Id', { ...string, readOnly: true }],
    [
      'Note',
      object({ id, text: string }),
      ["{ id: null, text: '' }"],
      ["{ text: '' }"],
    ],
    ['NoteRequest', null, ["{ text: '' }"], ["{ id: '', text: '' }"]],
  ]);
});
