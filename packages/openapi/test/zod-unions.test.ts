import { beforeAll, expect, test } from 'vitest';
import { loadModules, seeds } from './mocks';
import { createProject, document, object, ref, runIn, string } from './project';

const format = (name, more = {}) => ({ ...string, format: name, ...more });
const moment = format('date-time');
const long = { type: 'integer', format: 'int64' };
const readOnly = (schema = string) => ({ ...schema, readOnly: true });
const writeOnly = { ...string, writeOnly: true };
const open = (properties) => object(properties, []);
const byKind = (...names) => ({
  oneOf: names.map(ref),
  discriminator: { propertyName: 'kind' },
});

const schemas = {
  Pay: byKind('Card', 'Bank'),
  Card: object({ kind: readOnly(), no: string }),
  Bank: object({ kind: readOnly(), iban: string }),
  Login: byKind('Pin', 'Key'),
  Pin: object({ kind: writeOnly, digits: string }),
  Key: object({ kind: writeOnly, bits: string }),
  Restated: { allOf: [ref('Card'), { required: ['kind'] }] },
  Follows: {
    ...open({ id: readOnly(), a: string, b: string }),
    dependentRequired: { a: ['id'] },
    if: { required: ['b'] },
    then: { required: ['id'] },
  },
  Content: {
    oneOf: [
      open({ email: string, joined: readOnly() }),
      open({ highs: readOnly({ type: 'integer' }), note: string }),
    ],
  },
  ById: { oneOf: [object({ id: readOnly() }), object({ slug: string })] },
  ByState: {
    oneOf: ['on', 'off'].map((state) =>
      object({ inner: object({ state: readOnly({ const: state }) }) }),
    ),
  },
  Apart: {
    oneOf: ['a', 'b'].map((key) => ({
      allOf: [ref('Card'), object({ [key]: string })],
    })),
  },
  Slot: {
    oneOf: [object({ start: format('date') }), object({ start: moment })],
  },
  Count: { oneOf: [object({ n: long }), object({ n: format('int64') })] },
  Exactly: { oneOf: [object({ a: moment }), object({ b: long })] },
  Both: { anyOf: [open({ a: moment }), open({ b: long })] },
  Crossed: {
    anyOf: [open({ a: string, b: moment }), open({ a: moment, b: string })],
  },
  Fuller: {
    anyOf: [open({ a: moment }), open({ a: string, b: string, c: string })],
  },
  Loose: { anyOf: [string, moment] },
  Chain: {
    anyOf: [open({ next: ref('Chain') }), open({ at: moment })],
  },
  Padded: format('int64', { pattern: '^\\d{3}$' }),
  Offset: format('date-time', { pattern: ':\\d\\d\\+00:00$' }),
  Micro: format('date-time', { pattern: '\\.\\d{6}Z$' }),
  Moment: moment,
  Signed: long,
  Unsigned: { ...long, format: 'uint64' },
  UnsignedText: format('uint64'),
};

const echoed = ['Both', 'Crossed', 'Fuller', 'Loose', 'Chain', 'Moment'];
const paths = Object.fromEntries(
  echoed.map((name) => {
    const content = { 'application/json': { schema: ref(name) } };
    const responses = { 200: { description: '', content } };
    return [`/${name}`, { get: { operationId: `get${name}`, responses } }];
  }),
);

let api;
beforeAll(async () => {
  const files = { 'api.json': document({ schemas, paths }) };
  const options = '{ zod: true, mocks: true, dates: true, int64: true }';
  const out = runIn(createProject(files, options));
  expect(out.status, out.stderr).toBe(0);
  const usage = Object.keys(schemas).flatMap((name) => [
    `export const to${name} = (v: typeof zod.${name}Schema._output): api.${name} => v;`,
    `export const from${name} = (v: api.${name}): typeof zod.${name}Schema._output => v;`,
  ]);
  api = await loadModules(
    out,
    ['index', 'zod/index', 'mocks/fakes'],
    ["import type * as zod from './out/zod/index.js';", ...usage].join('\n'),
  );
}, 60_000);

const takes = (name, value) => api[`${name}Schema`].safeParse(value).success;
const text = '2030-01-15T10:20:30Z';
const date = new Date(text);

test.each([
  ['PayRequest', { no: 'a' }, true],
  ['PayRequest', {}, false],
  ['Pay', { no: 'a' }, false],
  ['Login', { bits: 'a' }, true],
  ['LoginRequest', { bits: 'a' }, false],
  ['RestatedRequest', { no: 'a' }, true],
  ['FollowsRequest', { a: 'a', b: 'b' }, true],
  ['Follows', { a: 'a' }, false],
  ['Follows', { b: 'b' }, false],
])(
  'a key that a side leaves out is never demanded: %s %o',
  (name, value, is) => {
    expect(takes(name, value)).toBe(is);
  },
);

test.each([
  ['ContentRequest', { email: 'a' }, true],
  ['Content', { email: 'a' }, false],
  ['ByIdRequest', { slug: 'a' }, true],
  ['ById', { id: 'a', slug: 'a' }, false],
  ['ByStateRequest', { inner: {} }, true],
  ['ApartRequest', { no: 'a', a: 'a' }, true],
  ['ApartRequest', { no: 'a', a: 'a', b: 'b' }, false],
  ['Slot', { start: date }, true],
  ['Slot', { start: text }, true],
  ['Slot', { start: 'soon' }, false],
  ['Count', { n: 1n }, true],
  ['Exactly', { a: text, b: 1 }, false],
  ['Exactly', { a: date, b: 1n }, false],
])('a oneOf is exclusive where that can be told: %s %o', (name, value, is) => {
  expect(takes(name, value)).toBe(is);
});

test.each([
  ['Both', { b: 1 }, { b: 1n }],
  ['Both', { a: text, b: 1 }, { a: date, b: 1n }],
  ['Crossed', { a: text, b: text }, { a: text, b: date }],
  ['Fuller', { a: text, b: '', c: '' }, { a: text, b: '', c: '' }],
  ['Loose', text, date],
  ['Chain', { next: { at: text }, at: text }, { next: { at: date }, at: date }],
  ['Moment', '2016-12-31T23:59:60.5Z', new Date('2016-12-31T23:59:59.999Z')],
])('a parse gives what the client gives: %s %o', async (name, json, held) => {
  const client = api.createClient({
    baseUrl: 'http://127.0.0.1',
    fetch: async () => Response.json(json),
  });
  expect((await api[`get${name}`](client)).data).toEqual(held);
  expect(api[`${name}Schema`].parse(json)).toEqual(held);
  expect(api[`${name}Schema`].parse(held)).toEqual(held);
});

test.each([
  ['Padded', 7n, true],
  ['Padded', '7', false],
  ['Padded', 1000n, false],
  ['Offset', date, true],
  ['Micro', date, true],
  ['Micro', text, false],
  ['Signed', -(2n ** 63n), true],
  ['Signed', 2n ** 63n, false],
  ['Signed', 1e30, false],
  ['Unsigned', 2n ** 64n - 1n, true],
  ['Unsigned', -1n, false],
  ['UnsignedText', '18446744073709551615', true],
  ['UnsignedText', '-1', false],
])(
  'a held value needs a spelling that fits, and 64 bits: %s %o',
  (name, value, is) => {
    expect(takes(name, value)).toBe(is);
  },
);

test('the largest int64 passes, though JSON.parse rounds it up', () => {
  const rounded = JSON.parse('9223372036854775807');
  expect(api.SignedSchema.parse(rounded)).toBe(2n ** 63n - 1n);
});

test('every fake passes its schema', () => {
  const names = Object.keys(api).flatMap(
    (key) => key.match(/(?<=^fake).+/) ?? [],
  );
  expect(names).toContain('ByStateRequest');
  const refused = names.filter((name) =>
    seeds(10).some((seed) => !takes(name, api[`fake${name}`](seed))),
  );
  expect(refused).toEqual([]);
});
