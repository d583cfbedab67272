import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** A loopback server that records each request and gives the next reply. */
export async function startServer() {
  const received = [];
  const replies = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const bytes = await buffer(request);
    received.push({ method, url, headers, bytes, text: bytes.toString() });
    const { status = 204, type, body, act } = replies.shift() ?? {};
    if (act) return act(response);
    response.writeHead(status, type ? { 'content-type': type } : {}).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    received,
    reply: (reply) => replies.push(reply),
    /** Waits for a call, and gives what the server saw of it. */
    async saw(call) {
      await call;
      return received.at(-1);
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
