import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json as readJson, text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { document, generate, json, number, object } from '../project';

const hasChromium = spawnSync('chromium', ['--version']).status === 0;

const get = (operationId, responses) => ({ get: { operationId, responses } });
const spec = document({
  security: [{ key: [] }],
  components: {
    securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'X-Key' } },
  },
  paths: {
    '/events': get('events', {
      200: {
        content: { 'text/event-stream': { schema: object({ n: number }) } },
      },
    }),
    '/echo': { post: { operationId: 'echo', requestBody: json({}) } },
    '/moved': get('moved'),
    '/silent': get('silent'),
  },
});

const page = `<link rel="icon" href="data:,"><script type="module">
  const report = (value) => fetch('/report', { method: 'POST', body: JSON.stringify(value) });
  try {
    const api = await import('/out/index.js');
    const middleware = [(request, next) => (request.headers.set('x-mark', 'm'), next(request))];
    const client = api.createClient({ baseUrl: '/', auth: { key: 'k' }, middleware });
    const seen = {};
    for await (const event of (await api.events(client)).data) {
      seen.event = event;
      break;
    }
    const retry = { methods: ['POST'], delay: 1 };
    seen.echo = (await api.echo(client, { body: [2n ** 63n], retry })).data;
    seen.moved = await api.moved(client).catch((error) => error.message);
    seen.silent = await api.silent(client, { timeout: 50 }).catch((error) => error.name);
    await report(seen);
  } catch (error) {
    await report(String(error.stack));
  }
</script>`;

test.skipIf(!hasChromium)('the client works in Chromium', async () => {
  const output = generate(spec);
  await output.load();

  let echoes = 0;
  let streamClosed;
  const server = createServer(async (request, response) => {
    const { url, headers } = request;
    const start = (type) => response.writeHead(200, { 'content-type': type });
    if (url === '/') start('text/html').end(page);
    if (url.startsWith('/out/'))
      start('text/javascript').end(
        readFileSync(join(output.folder, 'dist', url)),
      );
    if (url === '/events') {
      streamClosed = once(response, 'close');
      start('text/event-stream').write('id: 7\ndata: {"n":1}\n\n');
    }
    if (url === '/echo') {
      const echo = `${headers['x-key']} ${headers['x-mark']} ${await text(request)}`;
      if (echoes++ === 0) response.writeHead(503).end();
      else start('text/plain').end(echo);
    }
    if (url === '/moved') response.writeHead(302, { location: '/' }).end();
    if (url === '/report') server.emit('report', await readJson(request));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const browser = spawn(
    'chromium',
    [
      '--headless',
      // Chromium has no sandbox for root, which a container runs as.
      '--no-sandbox',
      '--no-proxy-server',
      '--disable-background-networking',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      `--user-data-dir=${join(output.folder, 'profile')}`,
      `http://127.0.0.1:${server.address().port}/`,
    ],
    { stdio: 'ignore' },
  );
  const ended = once(browser, 'exit');
  onTestFinished(async () => {
    browser.kill();
    await ended;
    server.closeAllConnections();
    server.close();
  });

  const [seen] = await once(server, 'report');
  expect(seen).toEqual({
    event: { event: 'message', id: '7', data: { n: 1 } },
    echo: 'k m [9223372036854775808]',
    moved: expect.stringContaining('the API key was not sent on'),
    silent: 'TimeoutError',
  });
  await streamClosed;
});
