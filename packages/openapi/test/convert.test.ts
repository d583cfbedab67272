import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import {
  createProject,
  document,
  generate,
  json,
  number,
  object,
  ref,
  runIn,
  string,
} from './project';

const moment = { type: 'string', format: 'date-time' };
const day = { type: 'string', format: 'date' };
const long = { type: 'integer', format: 'int64' };
const digits = { type: 'string', format: 'int64' };
const integer = { type: 'integer' };
const list = (items) => ({ type: 'array', items });
const some = (properties) => object(properties, []);

const BIG = 9007199254740993n;
const AT = '2030-01-15T10:20:30.400Z';
const at = new Date(AT);

const SECONDS = '2030-01-15T10:20:30';
const whole = new Date(`${SECONDS}Z`);
const noFraction = { pattern: '^[^.]+$' };
const offset = { pattern: '[+-]\\d\\d:\\d\\d$' };

/** For each: a schema, its type, and pairs of JSON and the value that it stands for. */
const cases = {
  bare: [
    long,
    'bigint',
    [`${BIG}`, BIG],
    ['-9223372036854775808', -(2n ** 63n)],
  ],
  moment: [moment, 'Date', [`"${AT}"`, at]],
  day: [day, 'Date', ['"0050-02-28"', new Date('0050-02-28')]],
  digits: [digits, 'bigint', [`"${BIG}"`, BIG]],
  plain: [
    object({
      a: string,
      b: integer,
      c: long,
      d: { type: 'integer', format: 'date-time' },
    }),
    '{ a: string; b: number; c: bigint; d: number }',
    [`{"a":"${AT}","b":1,"c":${BIG},"d":2}`, { a: AT, b: 1, c: BIG, d: 2 }],
    [
      `{"a":"\\\\\\" ${BIG},\\\\","b":1,"c":${BIG},"d":2}`,
      { a: `\\" ${BIG},\\`, b: 1, c: BIG, d: 2 },
    ],
  ],
  nullable: [
    list({ anyOf: [ref('Moment'), { type: 'null' }] }),
    '(Date | null)[]',
    [`[null,"${AT}"]`, [null, at]],
  ],
  several: [
    { type: ['string', 'boolean'], format: 'date-time' },
    'Date | boolean',
    [`"${AT}"`, at],
    ['true', true],
  ],
  tuple: [
    { type: 'array', prefixItems: [string, day], minItems: 2, items: digits },
    '[string, Date, ...bigint[]]',
    ['["1","2030-01-15","1"]', ['1', new Date('2030-01-15'), 1n]],
  ],
  map: [
    {
      properties: { name: string },
      patternProperties: { '^n_': digits },
      additionalProperties: moment,
    },
    '{ name?: string; [key: string]: string | bigint | Date | undefined }',
    [
      `{"name":"1","n_1":"1","__proto__":"${AT}","constructor":"${AT}"}`,
      { name: '1', n_1: 1n, ['__proto__']: at, constructor: at },
    ],
  ],
  inherited: [
    ref('Inherited'),
    'api.Inherited',
    [
      `{"constructor":"${AT}","toString":{"valueOf":[1]},"hasOwnProperty":{"kind":"valueOf","a":1}}`,
      {
        constructor: at,
        toString: { valueOf: [1n] },
        hasOwnProperty: { kind: 'valueOf', a: 1n },
      },
    ],
  ],
  recursive: [
    ref('Tree'),
    'api.Tree',
    [
      `{"forest":[{"id":${BIG},"forest":[{"id":1}]}]}`,
      { forest: [{ id: BIG, forest: [{ id: 1n }] }] },
    ],
  ],
  formatApart: [
    { allOf: [ref('Text'), { format: 'date-time' }] },
    'Date',
    [`"${AT}"`, at],
  ],
  typeApart: [{ allOf: [ref('Long'), integer] }, 'bigint', [`${BIG}`, BIG]],
  formatAlone: [{ format: 'int64' }, 'bigint', [`${BIG}`, BIG]],
  formatAround: [
    { format: 'int64', anyOf: [integer, { type: 'null' }] },
    'bigint | null',
    [`${BIG}`, BIG],
    ['null', null],
  ],
  dayOrMoment: [
    { type: 'string', oneOf: [{ format: 'date' }, { format: 'date-time' }] },
    'Date',
    [`"${AT}"`, at],
    ['"2030-01-15"', new Date('2030-01-15')],
  ],
  restated: [
    { allOf: [ref('Base'), object({ id: integer, at: moment })] },
    '{ id: bigint; at: Date }',
    [`{"id":${BIG},"at":"${AT}"}`, { id: BIG, at }],
  ],
  restatedMap: [
    {
      allOf: [
        { additionalProperties: long },
        { additionalProperties: integer },
      ],
    },
    'Record<string, bigint>',
    [`{"a":${BIG}}`, { a: BIG }],
  ],
  restatedItem: [
    { allOf: [{ prefixItems: [integer], minItems: 1 }, list(long)] },
    '[bigint, ...unknown[]] & bigint[]',
    [`[${BIG},1]`, [BIG, 1n]],
  ],
  restatedRest: [
    {
      allOf: [
        { prefixItems: [string], minItems: 1, items: moment },
        list(string),
      ],
    },
    '[string, ...Date[]] & [string?, ...Date[]]',
    [`["a","${AT}"]`, ['a', at]],
  ],
  restatedPattern: [
    {
      allOf: [
        { patternProperties: { '^a': long } },
        { additionalProperties: integer },
      ],
    },
    'Record<string, number>',
    ['{"a":1,"b":2}', { a: 1, b: 2 }],
  ],
  restatedInHeir: [
    ref('Heir'),
    'api.Heir',
    ['{"id":1,"next":{"id":2}}', { id: 1n, next: { id: 2n } }],
  ],
  restatedForEver: [
    { allOf: [ref('LongChain'), ref('Chain')] },
    'api.Chain',
    ['{"id":1,"next":{"id":2}}', { id: 1, next: { id: 2 } }],
  ],
  parent: [
    ref('Base'),
    '{ id: bigint; at: string }',
    [`{"id":1,"at":"${AT}"}`, { id: 1n, at: AT }],
  ],
  listed: [{ ...long, enum: [1, 2] }, '1 | 2', ['2', 2]],
  listedLarge: [
    { ...long, enum: [1, 'BIG'] },
    `1n | ${BIG}n`,
    ['1', 1n],
    [`${BIG}`, BIG],
  ],
  narrowed: [{ allOf: [ref('Long'), { enum: [1, 2] }] }, '1 | 2', ['2', 2]],
  tagged: [
    {
      oneOf: [ref('Note'), ref('Alarm')],
      discriminator: { propertyName: 'kind' },
    },
    "{ kind: 'Note'; value: string } | { kind: 'Alarm'; value: Date }",
    [`{"kind":"Note","value":"${AT}"}`, { kind: 'Note', value: AT }],
    [`{"kind":"Alarm","value":"${AT}"}`, { kind: 'Alarm', value: at }],
  ],
  optionalTag: [
    {
      anyOf: [
        some({ a: moment, b: long }),
        some({ kind: { const: 'note' }, a: string }),
      ],
    },
    "{ a?: Date; b?: bigint } | { kind?: 'note'; a?: string }",
    [`{"kind":"note","a":"${AT}"}`, { kind: 'note', a: AT }],
  ],
  untagged: [
    {
      oneOf: [
        object({ a: moment, b: object({ c: string }) }),
        object({ a: string, b: object({ c: number }) }),
      ],
    },
    '{ a: Date; b: { c: string } } | { a: string; b: { c: number } }',
    [`{"a":"${AT}","b":{"c":""}}`, { a: at, b: { c: '' } }],
    [`{"a":"${AT}","b":{"c":1}}`, { a: AT, b: { c: 1 } }],
  ],
  both: [
    { anyOf: [some({ a: moment }), some({ b: long })] },
    '{ a?: Date } | { b?: bigint }',
    [`{"a":"${AT}","b":${BIG}}`, { a: at, b: BIG }],
  ],
  byFormat: [
    {
      oneOf: [
        object({ t: { ...string, format: 'uuid' }, v: long }),
        object({ t: { ...string, format: 'email' }, v: digits }),
      ],
    },
    '{ t: string; v: bigint }',
    ['{"t":"a@b.co","v":"12"}', { t: 'a@b.co', v: 12n }],
  ],
  byOwnLimit: [
    list({
      oneOf: [{ ...digits, maxLength: 2 }, { ...long, minimum: 100 }, string],
    }),
    '(bigint | string)[]',
    ['["12",123,"123"]', [12n, 123n, '123']],
  ],
  seconds: [
    { ...moment, ...noFraction },
    'Date',
    [`"${SECONDS}Z"`, whole],
    [`"${AT}"`, at],
  ],
  dayOrSeconds: [
    { oneOf: [day, { ...moment, ...noFraction }] },
    'Date',
    [`"${SECONDS}Z"`, whole],
    [`"${AT}"`, at],
  ],
  short: [
    { ...moment, maxLength: 20 },
    'Date',
    [`"${SECONDS}Z"`, whole],
    [`"${AT}"`, at],
  ],
  offset: [
    { ...ref('Moment'), ...offset },
    'Date',
    [`"${SECONDS}.400+00:00"`, at],
  ],
  micros: [
    { anyOf: [ref('Moment'), { type: 'null' }], pattern: '\\.\\d{6}$' },
    'Date | null',
    [`"${SECONDS}.400000"`, at],
  ],
  limitsApart: [
    {
      allOf: [
        object({ a: offset }),
        object({ a: { ...string, ...noFraction } }),
        object({ a: moment }),
      ],
    },
    '{ a: Date }',
    [`{"a":"${SECONDS}+00:00"}`, { a: whole }],
  ],
  padded: [
    list({ ...digits, pattern: '^-?\\d{3}$' }),
    'bigint[]',
    ['["007","-012","000","1234"]', [7n, -12n, 0n, 1234n]],
  ],
  scalars: [
    list({ oneOf: [string, number, moment, long] }),
    '(string | number | Date | bigint)[]',
    [
      `["soon",1.5,"${AT}",${BIG},"2030-01-15"]`,
      ['soon', 1.5, at, BIG, '2030-01-15'],
    ],
  ],
};

const echo = (operationId, schema) => ({
  post: {
    operationId,
    requestBody: json(schema),
    responses: { 200: json(schema) },
  },
});
const form = { schema: object({ on: day, id: long }) };
const event = (name, data) =>
  object({
    event: { const: name },
    data: {
      contentMediaType: 'application/json',
      contentSchema: object({ data }),
    },
  });

/** For each: a schema, a value within it, and one outside. */
const limits = {
  pattern: [{ ...string, pattern: '\\A\\p{Lu}' }, 'É', 'é'],
  length: [{ ...string, maxLength: 1 }, '😀', 'ab'],
  format: [{ ...string, format: 'ipv4' }, '127.0.0.1', '::1'],
  range: [{ ...number, exclusiveMinimum: 0 }, 1, 0],
  step: [{ ...number, multipleOf: 0.1 }, 0.3, 0.35],
  whole: [integer, 1, 1.5],
  items: [{ type: 'array', minItems: 1 }, [1], []],
  keys: [{ type: 'object', maxProperties: 0 }, {}, { a: 1 }],
};
const limited = Object.entries(limits).map(([name, [t]]) => [
  name,
  { anyOf: [object({ t, v: moment }), object({ t: {}, v: string })] },
]);

const spec = document({
  schemas: {
    Text: string,
    Long: long,
    Moment: moment,
    Tree: some({ id: long, forest: ref('Forest') }),
    Forest: list(ref('Tree')),
    Base: object({ id: long, at: string }),
    Note: object({ kind: string, value: string }),
    Alarm: object({ kind: string, value: moment }),
    Link: some({ id: long, next: ref('Link') }),
    Heir: { allOf: [ref('Link'), some({ id: integer, next: ref('Heir') })] },
    Chain: some({ id: integer, next: ref('Chain') }),
    LongChain: some({ id: long, next: ref('LongChain') }),
    Date: object({ name: string }),
    Inherited: object({
      constructor: moment,
      toString: { patternProperties: { valueOf: list(long) } },
      hasOwnProperty: {
        oneOf: ['valueOf', 'toLocaleString'].map((kind) =>
          object({ kind: { const: kind }, a: long }),
        ),
      },
    }),
  },
  paths: {
    ...Object.fromEntries(
      Object.entries(cases).map(([name, [schema]]) => [
        `/${name}`,
        echo(name, schema),
      ]),
    ),
    '/limited': echo('limited', some(Object.fromEntries(limited))),
    '/sides': echo('sides', {
      oneOf: [
        object({ id: { ...long, readOnly: true }, a: day }),
        object({ a: string }),
      ],
    }),
    '/search': {
      get: {
        operationId: 'search',
        parameters: [
          {
            in: 'querystring',
            name: 'all',
            content: { 'application/x-www-form-urlencoded': form },
          },
        ],
      },
    },
    '/places/{p}': {
      post: {
        operationId: 'places',
        parameters: [
          { in: 'path', name: 'p', schema: day },
          { in: 'query', name: 'q', schema: list(day) },
          { in: 'query', name: 'id', schema: long },
          { in: 'header', name: 'x-on', schema: day },
          { in: 'cookie', name: 'c', schema: day },
        ],
        requestBody: {
          content: {
            'application/json': { schema: object({ on: moment }) },
            'application/x-www-form-urlencoded': form,
            'multipart/form-data': form,
          },
        },
        responses: {
          200: {
            content: {
              'application/json': { schema: string },
              'application/vnd.a+json': { schema: digits },
              'text/event-stream': {
                itemSchema: {
                  oneOf: [event('note', string), event('id', digits)],
                },
              },
            },
          },
          404: json(string),
          '4XX': json(digits),
          default: json(list(digits)),
        },
      },
    },
  },
});

let output, api;
beforeAll(async () => {
  // JSON.stringify can't write this number.
  const text = JSON.stringify(spec).replaceAll('"BIG"', `${BIG}`);
  output = generate(text, '--set', 'dates=true', '--set', 'int64=true');
  api = await output.load();
});
afterEach(() => vi.unstubAllEnvs());

/** Makes a call that is answered with `body`, and gives the request too. */
async function call(
  name,
  options,
  body = '',
  status = 200,
  type = 'application/json',
) {
  let request;
  const fetch = async (url, init) => {
    request = new Request(url, init);
    return new Response(body, { status, headers: { 'content-type': type } });
  };
  const client = api.createClient({ baseUrl: 'http://127.0.0.1', fetch });
  const { data } = await api[name](client, options);
  return { data, request };
}
const read = async (name, text) => (await call(name, {}, text)).data;
const write = async (name, body) => (await call(name, { body })).request.text();

it('has Date and bigint in the types where the schema says so', () => {
  const lines = Object.entries(cases).map(
    ([name, [, type]]) => `same<Data<typeof api.${name}>, ${type}>();`,
  );
  const Data = `type Data<Call extends (...args: never) => unknown> =
    Extract<Awaited<ReturnType<Call>>, { ok: true; data: unknown }>['data'];`;
  const options = { lib: ['es2022'], types: ['node'] };
  expect(output.check([Data, ...lines].join('\n'), options)).toEqual([]);
});

it.each(Object.keys(cases))('converts both ways: %s', async (name) => {
  for (const [text, value] of cases[name].slice(2)) {
    const before = structuredClone(value);
    expect(await read(name, text)).toEqual(value);
    expect(await write(name, value)).toBe(text);
    expect(value).toEqual(before);
  }
});

it('warns of a value whose schemas cannot be made to agree', () => {
  expect(output.stderr).toContain('This value is not converted');
  expect(output.stderr).toContain('/LongChain/properties/id');
  expect(output.stderr).not.toContain('/Link/');
});

it('gives a shape only to a model that needs one', () => {
  expect(output.list('runtime/convert/shapes')).toEqual(
    [
      'Alarm',
      'Base',
      'Forest',
      'Heir',
      'Inherited',
      'Link',
      'Long',
      'Moment',
      'Tree',
    ].map((n) => `${n}.ts`),
  );
});

it('tells members apart by what the side requires', async () => {
  const a = new Date('2030-01-15');
  expect(await write('sides', { a })).toBe('{"a":"2030-01-15"}');
  expect(await read('sides', '{"a":"2030-01-15"}')).toEqual({
    a: '2030-01-15',
  });
  expect(await read('sides', '{"id":1,"a":"2030-01-15"}')).toEqual({
    id: 1n,
    a,
  });
});

it.each(Object.keys(limits))('tells members apart by %s', async (name) => {
  const [, within, outside] = limits[name];
  const v = '2030-01-15T12:20:30.4+02:00';
  const readWith = async (t) =>
    (await read('limited', JSON.stringify({ [name]: { t, v } })))[name].v;
  expect(await readWith(within)).toEqual(at);
  expect(await readWith(outside)).toBe(v);
});

it('sends what toJSON gives, converted', async () => {
  class Alarm {
    kind = 'Alarm';
    value = at;
    secret = 1;
    toJSON() {
      return { kind: this.kind, value: this.value };
    }
  }
  expect(await write('tagged', new Alarm())).toBe(
    `{"kind":"Alarm","value":"${AT}"}`,
  );
});

describe('places', () => {
  const on = new Date('2030-01-15');
  const path = { p: on };

  it('writes parameters, forms and parts', async () => {
    const options = {
      path,
      query: { q: [on, on], id: BIG },
      headers: { 'x-on': on },
      cookies: { c: on },
      body: { on },
    };
    const { request } = await call('places', options);
    expect(request.url).toBe(
      `http://127.0.0.1/places/2030-01-15?q=2030-01-15&q=2030-01-15&id=${BIG}`,
    );
    expect(request.headers.get('x-on')).toBe('2030-01-15');
    expect(request.headers.get('cookie')).toBe('c=2030-01-15');
    expect(await request.json()).toEqual({ on: '2030-01-15T00:00:00.000Z' });

    for (const contentType of [
      'application/x-www-form-urlencoded',
      'multipart/form-data',
    ]) {
      const sent = await call('places', {
        path,
        contentType,
        body: { on, id: BIG },
      });
      expect([...(await sent.request.formData())]).toEqual([
        ['on', '2030-01-15'],
        ['id', `${BIG}`],
      ]);
    }
  });

  it.each([
    [200, 'application/json', '"1"', '1'],
    [200, 'application/vnd.a+json; charset=utf-8', '"1"', 1n],
    [404, 'application/json', '"1"', '1'],
    [409, 'application/problem+json', '"1"', 1n],
    [500, 'application/json', '["1"]', [1n]],
  ])(
    'reads a %i of %s by its own schema',
    async (status, type, body, value) => {
      expect((await call('places', { path }, body, status, type)).data).toEqual(
        value,
      );
    },
  );

  it('reads an event by the schema of its name', async () => {
    const accept = 'text/event-stream';
    const body = ['note', 'id']
      .map((name) => `event: ${name}\ndata: {"data":"1"}\n\n`)
      .join('');
    const { data } = await call('places', { path, accept }, body, 200, accept);
    const values = [];
    for await (const item of data) values.push(item.data.data);
    expect(values).toEqual(['1', 1n]);
  });

  it('writes a query string that is one value', async () => {
    const { request } = await call('search', { query: { on, id: BIG } });
    expect(new URL(request.url).search).toBe(`?on=2030-01-15&id=${BIG}`);
  });
});

describe('integers', () => {
  it.each([
    ['1e3', 1000n],
    ['-0', 0n],
    ['1.0', 1n],
    [` ${BIG}.000 `, BIG],
    ['9.007199254740993E+15', BIG],
    ['1234567890123e6', 1234567890123000000n],
    ['18446744073709551615', 2n ** 64n - 1n],
    [`"${BIG}"`, BIG],
  ])('reads %s', async (text, value) => {
    expect(await read('bare', text)).toBe(value);
  });

  it('leaves other large numbers to JSON.parse, and keys as they are', async () => {
    const text = `{"b":${BIG},"${BIG}":1e400,"c":1,"c":${BIG}}`;
    expect(await read('plain', text)).toEqual({ ...JSON.parse(text), c: BIG });
  });

  it.each(['1.5', `${BIG}.5`, '1e400', '""', 'true'])(
    'refuses %s',
    async (text) => {
      await expect(read('plain', `{"c":${text}}`)).rejects.toThrow(
        "The response's data.c should be a whole number",
      );
    },
  );

  it.each([`0${BIG}`, `{${BIG}:1}`])(
    'fails on the invalid JSON %s as ever',
    async (text) => {
      await expect(read('bare', text)).rejects.toMatchObject({
        name: 'SyntaxError',
        text,
      });
    },
  );
});

describe('dates', () => {
  it.each([
    ['2030-01-15t10:20:30.4z', AT],
    ['2030-01-15 10:20:30.400999999', AT],
    ['2030-01-15T15:50:30.400+05:30', AT],
    ['2030-01-15T02:20:30,4-0800', AT],
    ['2030-01-15 12:20:30.4+02', AT],
    ['2030-01-15T10:20Z', '2030-01-15T10:20:00.000Z'],
    ['2016-12-31T23:59:60.5Z', '2016-12-31T23:59:59.999Z'],
    ['0001-01-01T00:00:00', '0001-01-01T00:00:00.000Z'],
    ['2028-02-29', '2028-02-29T00:00:00.000Z'],
  ])('reads the moment %s', async (text, expected) => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    expect((await read('moment', `"${text}"`)).toISOString()).toBe(expected);
  });

  it.each([
    '',
    '0000-00-00',
    '2030-02-30',
    '2030-13-01',
    '2030-01-15T25:00:00Z',
    'May 1',
    5,
  ])('names the field that holds %j', async (value) => {
    const text = JSON.stringify([null, value]);
    await expect(read('nullable', text)).rejects.toMatchObject({
      message: `The response's data[1] should be a date, but is ${JSON.stringify(value)}.`,
      response: { status: 200 },
      text,
    });
  });

  it('quotes no part of a long value', async () => {
    await expect(read('moment', `"${'s3cret'.repeat(9)}"`)).rejects.toThrow(
      "The response's data should be a date, but is a long value.",
    );
  });

  it.each([NaN, 8e15])('refuses to send new Date(%d)', async (time) => {
    await expect(
      write('tagged', { kind: 'Alarm', value: new Date(time) }),
    ).rejects.toThrow(
      'options.body.value must be a valid Date in the years 0 to 9999.',
    );
  });

  it.each(['Pacific/Kiritimati', 'Asia/Tokyo', 'America/Los_Angeles'])(
    'keeps a day in %s',
    async (zone) => {
      vi.stubEnv('TZ', zone);
      expect(new Date(2030, 0, 15).getTimezoneOffset()).not.toBe(0);
      const day = await read('day', '"2030-01-15"');
      expect(day.toISOString()).toBe('2030-01-15T00:00:00.000Z');
      expect(await read('day', '"2030-01-15T00:00:00+09:00"')).toEqual(day);
      for (const date of [day, new Date(2030, 0, 15), at]) {
        expect(await write('day', date)).toBe('"2030-01-15"');
      }
    },
  );
});

it('converts only what its option names, and nothing for typeFor', async () => {
  const schema = object({ a: moment, b: long, c: { ...moment, title: 'Own' } });
  const small = document({ paths: { '/': echo('echo', schema) } });
  const typeFor = `({ title }) => title === 'Own' && t.stringType()`;
  const project = createProject(
    { 'api.json': small },
    `{ dates: true, typeFor: ${typeFor} }`,
  );
  const own = await runIn(project).load();
  const fetch = async () => Response.json({ a: AT, b: 1, c: AT });
  const { data } = await own.echo(own.createClient({ baseUrl: '/', fetch }));
  expect(data).toEqual({ a: at, b: 1, c: AT });

  const plain = generate(small);
  expect(plain.list('runtime')).not.toContain('convert');
  expect(plain.read('operations/echo.ts')).not.toContain('codec');
});
