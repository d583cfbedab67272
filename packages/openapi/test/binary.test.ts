import { afterAll, beforeAll, expect, test } from 'vitest';
import { document, generate, json, object, ref } from './project';
import { startServer } from './server';

const binary = { type: 'string', format: 'binary' };
const as = (mediaType, schema) => ({ content: { [mediaType]: { schema } } });
const post = (operationId, requestBody) => ({
  post: { operationId, requestBody },
});
const get = (operationId, response) => ({
  get: {
    operationId,
    responses: { 200: response, 404: json({ type: 'string' }) },
  },
});
const schemas = {
  InJson: object({
    scan: binary,
    pages: { type: 'array', items: ref('Page') },
  }),
  Page: { type: 'string', contentMediaType: 'application/pdf' },
  InForm: object({ scan: binary }),
  InBoth: object({ scan: binary }),
};
const paths = {
  '/a': post('a', json(ref('InJson'))),
  '/b': post('b', as('multipart/form-data', ref('InForm'))),
  '/c': post('c', as('multipart/form-data', ref('InBoth'))),
  '/d': post('sendJson', json(ref('InBoth'))),
  '/any': get('anyFile', as('*/*', binary)),
  '/octets': get('octets', as('application/octet-stream')),
};

let output, api, server, client;
beforeAll(async () => {
  output = generate(document({ schemas, paths }));
  api = await output.load();
  server = await startServer();
  client = api.createClient({ baseUrl: server.url });
});
afterAll(() => server.close());

test('what is binary is a string inside JSON', () => {
  const errors = output.check(`
    same<api.InJson, { scan: string; pages: string[] }>();
    same<api.InForm, { scan: Blob }>();
    same<api.InBoth, { scan: Blob | string }>();
  `);
  expect(errors).toEqual([]);
});

test('a Blob inside JSON is refused, and nothing is sent', async () => {
  const sent = server.received.length;
  const call = api.sendJson(client, { body: { scan: new Blob(['a']) } });
  await expect(call).rejects.toThrow('the Blob at "scan"');
  expect(server.received).toHaveLength(sent);
});

test.each([
  ['anyFile', 'text/csv'],
  ['octets', 'application/json'],
])('%s keeps the bytes of a file that is %s', async (name, type) => {
  server.reply({ status: 200, type, body: Buffer.from([0x63, 0xe9]) });
  const { data } = await api[name](client);
  expect([...new Uint8Array(await data.arrayBuffer())]).toEqual([0x63, 0xe9]);

  server.reply({ status: 404, type: 'application/json', body: '"Gone"' });
  expect((await api[name](client)).data).toBe('Gone');
});
