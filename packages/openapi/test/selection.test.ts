import { beforeAll, expect, test } from 'vitest';
import { generateEach } from './mount';
import { document, json, object, ref, string } from './project';

const operation = (operationId, model, more) => ({
  operationId,
  responses: { 200: json(ref(model)) },
  ...more,
});
const files = {
  'api.json': document({
    paths: {
      '/kites': {
        get: operation('kites/list', 'Kite', { tags: ['a, b'] }),
        post: operation('browse', 'Kite', { 'x-name': 'Kite' }),
      },
      '/kites/{id}': { get: operation('browse', 'Kite', { 'x-name': 'Kite' }) },
      '/admin': { get: operation('audit', 'Log', { callbacks: { a: {} } }) },
    },
    schemas: { Kite: string, Log: object({ a: ref('Gone') }) },
  }),
};
const withOptions = (options) => `{ spec: 'api.json', ${options} }`;

const cases = [
  [`include: 'kites/list'`, 'kitesList'],
  [`include: 'kitesList, browse2'`, 'browse2 kitesList'],
  [`include: ['/kites']`, 'browse kitesList'],
  [`include: 'get /kites*'`, 'browse2 kitesList'],
  [`include: /^GET .k/g, exclude: ['*{id}', 'typo']`, 'kitesList'],
  [`exclude: (o) => o.method === 'GET'`, 'browse'],
  [`tags: 'a, b', spec: new URL('api.json', import.meta.url)`, 'kitesList'],
  [
    `exclude: 'audit', nameFor: (o) => o['x-name'] ?? (o.tags[0] && 'list_all')`,
    'Kite2 Kite3 list_all',
  ],
  [
    `include: '/kites', nameFor: (o) => (o.method === 'GET' ? o.path + ' all' : 'delete')`,
    'delete_ kitesAll',
  ],
].map(([options, names], index) => ({ options, names, folder: `c${index}` }));

let output;
beforeAll(async () => {
  const clients = cases.map((c) => [c.folder, withOptions(c.options)]);
  output = await generateEach(Object.fromEntries(clients), files);
  expect(output.status, output.stderr).toBe(0);
});

test.each(cases)('$options gives $names', ({ folder, names }) => {
  const made = output.list(`${folder}/operations`);
  expect(made.join(' ').replaceAll('.ts', '')).toBe(names);
  expect(output.list(`${folder}/models`)).toEqual(['Kite.ts']);
});

test('an idle exclude gets a warning, and what is left out gets none', () => {
  expect(output.stderr.match(/^warning.*/gm)).toEqual([
    expect.stringContaining('exclude has "typo"'),
  ]);
});

test.each([
  [`include: 'kiteList'`, /"kiteList"[^]*nearest names and paths: kitesList/],
  [`nameFor: (o) => o.summary.trim()`, /nameFor threw[^]*for GET \/kites/],
  [`nameFor: () => 1`, /nameFor returned a value of type number/],
])('%s is refused', async (options, message) => {
  const { status, stderr } = await generateEach(
    { api: withOptions(options) },
    files,
  );
  expect(stderr).toMatch(message);
  expect(status).toBe(1);
});
