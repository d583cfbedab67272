import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { generateEach } from '../mount';
import { startServer } from '../server';

async function fetchFrom(...replies) {
  const server = await startServer();
  onTestFinished(() => server.close());
  replies.forEach(server.reply);
  const url = `${server.url.replace('//', '//ann:secret@')}/api?key=secret`;
  return generateEach({ api: `{ spec: '${url}' }` });
}

const redirect = (location) => ({
  act: (response) => response.writeHead(302, { location }).end(),
});

test.each([
  ['status 404', [{ status: 404, body: 'secret' }]],
  ['Check the credentials', [{ status: 401 }]],
  ['HTML', [{ status: 200, body: '\n<!doctype html><p>Sign in' }]],
  ['not an OpenAPI document', [{ status: 200, body: '{ "error": 1 }' }]],
  ['/api:1:', [{ status: 200, body: '{ "openapi" 3 }' }]],
  ['download failed', [{ act: (response) => response.destroy() }]],
  [
    'redirects more than 20 times',
    Array(25).fill(redirect('/again?key=secret')),
  ],
  ['download failed', [redirect('http://ann:secret@[')]],
  ['no answer for 30 seconds', [{ act() {} }]],
])(
  'a failed download says "%s", and shows no credentials',
  async (phrase, replies) => {
    const { status, stderr, wrote } = await fetchFrom(...replies);
    expect(stderr).toContain(phrase);
    expect(stderr).toMatch(/http:\/\/127\.0\.0\.1:\d+\/api/);
    expect(stderr).not.toContain('secret');
    expect({ status, wrote }).toEqual({ status: 1, wrote: false });
  },
  60_000,
);

test('a gzip file is unpacked', async () => {
  const body = gzipSync('swagger: "2.0"\ndefinitions: { A: { type: string } }');
  const output = await fetchFrom({ status: 200, body });
  expect(output.list('api/models')).toEqual(['A.ts']);
});

test('a URL that is not valid is not shown', async () => {
  const spec = 'http://ann:secret@[/api';
  const { stderr } = await generateEach({ api: `{ spec: '${spec}' }` });
  expect(stderr).toContain('not a valid http:, https: or file: URL');
  expect(stderr).not.toContain('secret');
});
