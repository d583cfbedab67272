import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { generateEach } from './mount';
import { createFolder, document } from './project';

/** Serves `[status, headers, body]` by path, and lists what was asked for. */
async function serve(routes) {
  const asked = [];
  const server = createServer(({ url, headers }, response) => {
    asked.push(`${url} ${headers.authorization ?? ''}`.trim());
    const [status, fields, body] = routes[url.split('?')[0]] ?? [404];
    response.writeHead(status, fields).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { host: `127.0.0.1:${server.address().port}`, asked };
}

async function publish() {
  const folder = createFolder({ 'local.json': { const: 'local' } });
  const other = await serve({
    '/far': [200, {}, 'const: far'],
    '/moved': [200, {}, 'const: moved'],
  });
  const spec = document({
    servers: [{ url: '../api' }],
    schemas: {
      Near: { $ref: 'parts/near.yaml' },
      Far: { $ref: `http://${other.host}/far?key=secret` },
      Local: { $ref: pathToFileURL(join(folder, 'local.json')).href },
      Moved: { $ref: 'moved' },
      Word: { const: 'word' },
    },
  });
  const home = await serve({
    '/latest': [302, { location: '/v2/spec?key=secret' }],
    '/v2/moved': [307, { location: `http://${other.host}/moved` }],
    '/v2/spec': [
      200,
      { 'content-type': 'text/html', 'content-encoding': 'gzip' },
      gzipSync(`\uFEFF${JSON.stringify(spec)}`),
    ],
    '/v2/parts/near.yaml': [
      200,
      {},
      "items: { $ref: '../spec#/components/schemas/Word' }",
    ],
  });
  const url = `http://ann:secret%21@${home.host}/latest?key=secret`;
  return { home, other, url };
}

test('a URL is fetched with its neighbours, and nothing else', async () => {
  const { home, other, url } = await publish();
  const output = await generateEach({ api: `{ spec: '${url}' }` });

  const login = `Basic ${btoa('ann:secret!')}`;
  expect(home.asked).toEqual([
    `/latest?key=secret ${login}`,
    `/v2/spec?key=secret ${login}`,
    `/v2/parts/near.yaml ${login}`,
    `/v2/moved ${login}`,
  ]);
  expect(other.asked).toEqual([]);
  expect(output.stderr).toContain('without the option remoteRefs');
  expect(output.read('api/models/Near.ts')).toContain('Word[]');
  expect(output.read('api/models/Far.ts')).toContain('unknown');
  expect(output.stderr).toContain('redirects to another server');
  expect(output.read('api/models/Moved.ts')).toContain('unknown');
  expect(output.read('api/client.ts')).toContain(
    `server: 'http://${home.host}/api'`,
  );

  const code = output
    .list('api')
    .filter((name) => name.endsWith('.ts'))
    .map((name) => output.read(`api/${name}`));
  expect(output.stderr + code).not.toContain('secret');
});

test('remoteRefs reaches other servers, but never a local file', async () => {
  const { other, url } = await publish();
  const output = await generateEach({
    api: `{ spec: new URL('${url}'), remoteRefs: true }`,
  });
  expect(other.asked).toEqual(['/far?key=secret', '/moved']);
  expect(output.read('api/models/Moved.ts')).toContain("'moved'");
  expect(output.read('api/models/Far.ts')).toContain("'far'");
  expect(output.read('api/models/Local.ts')).toContain('unknown');
  expect(output.stderr).toContain('may not refer to a local file');
});

test('the named URL may redirect to another server, which gets no login', async () => {
  const spec = JSON.stringify(document({ servers: [{ url: 'v1' }] }));
  const other = await serve({ '/docs/spec': [200, {}, spec] });
  const home = await serve({
    '/': [301, { location: `http://${other.host}/docs/spec` }],
  });
  const output = await generateEach({
    api: `{ spec: 'http://ann:secret@${home.host}/' }`,
  });
  expect(other.asked).toEqual(['/docs/spec']);
  expect(output.read('api/client.ts')).toContain(
    `server: 'http://${other.host}/docs/v1'`,
  );
});
