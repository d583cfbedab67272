import { execFileSync } from 'node:child_process';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadModules, seeds } from './mocks';
import {
  createProject,
  document,
  generate,
  number,
  object,
  ref,
  runIn,
  string,
} from './project';
import { createJudge } from './second-opinion';

const integer = { type: 'integer' };
const boolean = { type: 'boolean' };
const list = (items, more = {}) => ({ type: 'array', items, ...more });
const text = (pattern, more = {}) => ({ ...string, pattern, ...more });
const formats = `date date-time time duration uri uri-reference uri-template url
  email hostname ipv4 ipv6 regex uuid json-pointer json-pointer-uri-fragment
  relative-json-pointer byte password`.split(/\s+/);

/** Each has values that fit, though a simple search would miss them. */
const hard = {
  Steps: { ...number, exclusiveMinimum: 0.05, maximum: 0.09, multipleOf: 0.01 },
  TwoSteps: { allOf: [{ ...integer, multipleOf: 77 }, { multipleOf: 2.5 }] },
  Narrow: { ...number, exclusiveMinimum: 1e-9, exclusiveMaximum: 2e-9 },
  Negative: { ...integer, format: 'int32', maximum: -2147483640 },
  Formats: object(
    Object.fromEntries(
      formats.map((format) => [format, { ...string, format }]),
    ),
  ),
  ShortEmail: { ...string, format: 'email', maxLength: 8 },
  LongUri: { ...string, format: 'uri', minLength: 200, maxLength: 200 },
  OwnEmail: text('@corp\\.test$', { format: 'email' }),
  OwnUri: text('^https://git\\.', { format: 'uri' }),
  Millis: text('\\.\\d{3}Z$', { format: 'date-time' }),
  Groups: text('^(?:[A-F]{2}|x\\d+?)(-(?<n>[^\\W\\d]{3}))+\\.\\k<n>$'),
  Exact: text('^[a-z]+(-[a-z]+)*$', { minLength: 61, maxLength: 61 }),
  Prefix: text('^ab', { minLength: 30 }),
  BothEnds: { allOf: [text('^ab'), text('yz$', { minLength: 9 })] },
  Scripts: text('^\\p{Script=Greek}{2}\\p{Lu}[\\u{1F600}-\\u{1F60F}]😀$', {
    maxLength: 5,
  }),
  Password: text('^(?=.*[A-Z])(?=.*\\d)(?=.*[!#])(?!.*(.)\\1)\\S{8,12}$'),
  OldEscapes: text('^[\\w\\_]{3}\\-\\:$'),
  AllColours: list(
    { enum: ['r', 'g', 'b'] },
    { uniqueItems: true, minItems: 3 },
  ),
  AllDays: list(
    { ...integer, minimum: 1, maximum: 31 },
    { uniqueItems: true, minItems: 31 },
  ),
  AllPairs: list(object({ a: boolean, b: boolean }), {
    uniqueItems: true,
    minItems: 4,
  }),
  Tuple: {
    type: 'array',
    prefixItems: [string, integer],
    items: false,
    minItems: 2,
  },
  Contains: list(integer, {
    contains: { minimum: 5000 },
    minContains: 2,
    maxContains: 2,
  }),
  FewKeys: {
    ...object({ a: string, b: string, c: string }, ['c']),
    maxProperties: 2,
  },
  ManyKeys: { type: 'object', minProperties: 9, additionalProperties: integer },
  NamedKeys: {
    type: 'object',
    minProperties: 2,
    propertyNames: { pattern: '^[A-Z]{2}$' },
  },
  PatternKeys: {
    type: 'object',
    minProperties: 1,
    patternProperties: { '^x-': boolean },
    additionalProperties: false,
  },
  Undescribed: {
    type: 'object',
    required: ['a'],
    additionalProperties: integer,
  },
  OddKeys: object({
    ['__proto__']: integer,
    constructor: string,
    '*/\n': string,
  }),
  Merged: {
    allOf: [
      object({ n: { ...number, minimum: 7 }, s: { enum: ['a', 'b'] } }, []),
      object({ n: { ...integer, maximum: 8 }, s: { enum: ['b', 'c'] } }),
    ],
  },
  Closed: {
    allOf: [
      { ...object({ a: string }), unevaluatedProperties: false },
      object({ b: string }, []),
    ],
  },
  EitherKey: {
    ...object({ a: string, b: string, c: string }, []),
    oneOf: [{ required: ['a'] }, { required: ['b'] }, { required: ['c'] }],
  },
  Overlap: { oneOf: [object({ a: string }, []), object({ b: string }, [])] },
  Subset: { oneOf: [object({ a: string }), object({ a: string, b: string })] },
  Fraction: { oneOf: [integer, number] },
  Address: { oneOf: ['ipv4', 'ipv6'].map((format) => ({ ...string, format })) },
  Not: {
    ...object({ a: string, b: string }, []),
    not: { required: ['a', 'b'] },
  },
  NotText: { not: { type: ['string', 'number'] } },
  Condition: {
    ...object({ country: { enum: ['US', 'NL'] }, code: string }),
    if: { properties: { country: { const: 'US' } } },
    then: { properties: { code: text('^\\d{5}$') } },
    else: { properties: { code: text('^\\d{4} [A-Z]{2}$') } },
  },
  Dependent: {
    ...object({ card: string }, []),
    dependentRequired: { card: ['address'] },
    dependentSchemas: { address: object({ zip: integer }) },
  },
  BadExample: { ...integer, maximum: 5, example: 9, default: 'x' },
  Tree: object({ children: list(ref('Tree')), parent: ref('Tree') }, [
    'children',
  ]),
  Chain: object({ next: { oneOf: [ref('Chain'), { type: 'null' }] } }),
  Links: {
    ...object({ a: ref('Links'), b: ref('Links') }),
    type: ['object', 'null'],
  },
  Wrapped: object(
    Object.fromEntries(
      [...'abc'].map((key) => [key, { anyOf: [ref('Wrapped'), ref('Fork')] }]),
    ),
  ),
  Fork: {
    ...object({ a: ref('Fork'), b: ref('Fork'), c: ref('Fork') }),
    type: ['object', 'string'],
  },
  AllKinds: list(object({ kind: { enum: seeds(12) } }), {
    uniqueItems: true,
    minItems: 12,
  }),
  Sum: object({ left: ref('Term'), right: ref('Term') }),
  Term: {
    anyOf: [
      ref('Sum'),
      list(ref('Term'), { minItems: 3 }),
      object({ n: number }),
    ],
  },
  Cat: object({ kind: string, lives: integer }, ['kind']),
  Dog: object({ kind: string, tricks: list(string) }, ['kind']),
  Animal: {
    oneOf: [ref('Cat'), ref('Dog')],
    discriminator: {
      propertyName: 'kind',
      mapping: { cat: ref('Cat').$ref, dog: ref('Dog').$ref },
    },
  },
  ...Object.fromEntries(
    seeds(12).map((n) => [
      `Dense${n}`,
      object(
        Object.fromEntries(seeds(12).map((m) => [`to${m}`, ref(`Dense${m}`)])),
        [],
      ),
    ]),
  ),
};

const spec = document({
  schemas: {
    ...hard,
    Pet: object(
      {
        id: { ...integer, example: 7, readOnly: true },
        name: { ...string, example: 'Rex' },
        secret: { ...string, writeOnly: true },
        email: string,
        born: { ...string, format: 'date' },
        tags: list(string),
        shape: { const: { legs: [4] } },
      },
      ['id', 'name', 'secret', 'shape'],
    ),
    Nothing: object({
      rows: list(object({ n: { ...integer, minimum: 2, maximum: 1 } }), {
        minItems: 1,
      }),
    }),
    Ruby: text('\\A\\p{Lu}\\_\\d{3}\\z'),
    Twins: object({ twin: { oneOf: [string, string] } }),
    Endless: object({ a: ref('Endless'), b: ref('Endless') }),
    Spared: object({ a: ref('Nothing'), b: list(ref('Endless')) }, ['b']),
  },
});

describe('with no other option', () => {
  let output, fakes;
  beforeAll(async () => {
    output = generate(spec, '--set', 'mocks=true');
    fakes = await loadModules(
      output,
      ['mocks/fakes'],
      `import { fakePet, fakePetRequest } from './out/mocks/fakes.js';
      same<ReturnType<typeof fakePet>, api.Pet>();
      same<ReturnType<typeof fakePetRequest>, api.PetRequest>();`,
    );
  });
  const judge = createJudge(spec);

  test.each(Object.keys(hard))('a fake %s passes Ajv', (name) => {
    for (const seed of seeds(20)) {
      const value = fakes[`fake${name}`](seed);
      expect(judge(ref(name), value), JSON.stringify(value)).toEqual([]);
      expect(JSON.stringify(value).length).toBeLessThan(8000);
    }
  });

  test('a pattern in another dialect is read as Zod reads it', () => {
    expect(fakes.fakeRuby()).toMatch(/^\p{Lu}_\d{3}$/u);
  });

  test('a discriminator has the tag of its member', () => {
    const animals = seeds(20).map(fakes.fakeAnimal);
    for (const animal of animals) {
      expect(
        judge(ref({ cat: 'Cat', dog: 'Dog' }[animal.kind]), animal),
      ).toEqual([]);
    }
    expect(new Set(animals.map(({ kind }) => kind)).size).toBe(2);
  });

  test('each side has its own properties', () => {
    expect(fakes.fakePet()).toHaveProperty('id');
    expect(fakes.fakePet()).not.toHaveProperty('secret');
    expect(fakes.fakePetRequest()).toHaveProperty('secret');
    expect(fakes.fakePetRequest()).not.toHaveProperty('id');
  });

  test('fakes look real, and use the examples', () => {
    expect(fakes.fakePet()).toMatchObject({
      id: 7,
      name: 'Rex',
      email: expect.stringMatching(/@example\.com$/),
    });
    const pets = seeds(50).map(fakes.fakePet);
    expect(pets.filter(({ tags }) => tags?.length).length).toBeGreaterThan(35);
    expect(new Set(pets.map(({ id }) => id)).size).toBe(50);
  });

  test('a seed gives the same value in another process, time zone and year', () => {
    const script = `
      Date.now = () => 0;
      const { fakePet } = await import('./dist/out/mocks/fakes.js');
      console.log(JSON.stringify([fakePet(), fakePet(-1.5)]));`;
    const printed = execFileSync(
      process.execPath,
      ['--input-type=module', '-e', script],
      {
        cwd: output.folder,
        env: { TZ: 'Pacific/Kiritimati', LANG: 'tr_TR' },
      },
    );
    expect(JSON.parse(printed)).toEqual([fakes.fakePet(), fakes.fakePet(-1.5)]);
  });

  test('each call gives fresh objects', () => {
    fakes.fakePet().shape.legs.push(5);
    expect(fakes.fakePet().shape).toEqual({ legs: [4] });
  });

  test('where nothing fits, the error names the model and the place', () => {
    expect(fakes.fakeNothing).toThrow(
      /fake Nothing: .* at Nothing\/rows\/0\/n\./,
    );
    expect(fakes.fakeTwins).toThrow(/at Twins\/twin\./);
    expect(fakes.fakeEndless).toThrow(/at Endless\/a\/a\/a/);
    expect(fakes.fakeSpared()).toEqual({ b: [] });
  });
});

describe('with OpenAPI 3.0, dates, int64 and typeFor', () => {
  const moment = { ...string, format: 'date-time' };
  const orNull = (name) => ({ nullable: true, allOf: [ref(name)] });
  let fakes;
  beforeAll(async () => {
    const schemas = {
      Date: object({
        at: moment,
        counts: list({ ...integer, format: 'int64' }),
        top: { ...integer, format: 'int64', minimum: '9223372036854775800' },
        file: { ...string, format: 'binary' },
        own: { ...object({ at: moment }), title: 'own' },
        checked: { ...string, if: { minLength: 0 }, then: moment },
      }),
      Node: object({ a: orNull('Node'), b: orNull('Node'), c: orNull('Node') }),
      Level: object(
        {
          level: { ...string, enum: ['low'], nullable: true },
          twins: { nullable: true, oneOf: [string, string] },
        },
        ['level'],
      ),
      Vehicle: {
        ...object({ type: string }),
        discriminator: { propertyName: 'type' },
      },
      Car: { allOf: [ref('Vehicle'), object({ doors: integer })] },
      Van: { allOf: [ref('Vehicle'), object({ load: number })] },
      Same: object({ is: string }),
      Alike: object({ is: string }),
      Tagged: {
        oneOf: [ref('Same'), ref('Alike')],
        discriminator: { propertyName: 'is' },
      },
    };
    const output = runIn(
      createProject(
        { 'api.json': document({ schemas, openapi: '3.0.3' }) },
        `{ mocks: true, dates: true, int64: true,
          typeFor: ({ title }) => title === 'own' && t.globalType('URL') }`,
      ),
    );
    fakes = await loadModules(output, ['mocks/fakes']);
  });

  test('values are held as the types say', () => {
    const value = fakes.fakeDate();
    expect(value.at.getUTCFullYear()).toBeGreaterThan(2000);
    expect(value.counts[0]).toBeTypeOf('bigint');
    expect(value.top >= 9223372036854775800n && value.top < 2n ** 63n).toBe(
      true,
    );
    expect(value.file).toBeInstanceOf(Blob);
    expect(value.own.at).toBeTypeOf('string');
    expect(value.checked).toBeTypeOf('string');
  });

  test('a null that some validators refuse is used only to end a recursion', () => {
    for (const seed of seeds(40)) {
      expect(fakes.fakeLevel(seed)).toEqual({ level: 'low' });
      expect(JSON.stringify(fakes.fakeNode(seed)).length).toBeLessThan(3000);
    }
  });

  test('an heir, or a member that only a discriminator tells apart, has its tag', () => {
    expect(fakes.fakeCar()).toEqual({ type: 'Car', doors: expect.any(Number) });
    const vehicles = seeds(20).map(fakes.fakeVehicle);
    expect(
      new Set(vehicles.map((one) => `${one.type} ${Object.keys(one)}`)),
    ).toEqual(new Set(['Car doors,type', 'Van load,type']));
    const tags = seeds(20).map((seed) => fakes.fakeTagged(seed).is);
    expect(new Set(tags)).toEqual(new Set(['Same', 'Alike']));
  });
});
