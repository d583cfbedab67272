import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect } from 'vitest';
import { checkout, type Folder } from './sandbox';

export const SWAGGER = `swagger: '2.0'
info: { title: Pets, version: '1' }
host: 127.0.0.1:1
basePath: /v2
schemes: [http]
produces: [application/json]
securityDefinitions:
  key: { type: apiKey, in: header, name: X-Key }
security: [{ key: [] }]
paths:
  /pets/{id}:
    get:
      operationId: getPet
      parameters: [{ name: id, in: path, required: true, type: integer }]
      responses:
        200: { description: The pet., schema: { $ref: '#/definitions/Pet' } }
definitions:
  Pet: { type: object, required: [name], properties: { name: { type: string } } }
`;

/** Makes a client with this command, compiles it, and calls a loopback server with a key. */
export async function expectClientToWork(project: Folder, command: string) {
  project.write({ 'swagger.yaml': SWAGGER });
  await project.run(`${command} swagger.yaml --out-dir src/api`);

  const server = createServer(({ url, headers }, response) => {
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify({ name: `${url} ${headers['x-key']}` }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  project.write({
    'src/main.ts': `
      import { createClient, getPet } from './api/index.js';
      const baseUrl = 'http://127.0.0.1:${server.address().port}/v2';
      const client = createClient({ baseUrl, auth: { key: 'sesame' } });
      void getPet(client, { path: { id: 7 } }).then((result) => {
        if (result.ok) console.log(result.data.name);
      });`,
  });
  const tsc = join(checkout, 'node_modules/typescript/bin/tsc');
  try {
    await project.run(
      `node "${tsc}" --strict --module nodenext --outDir built src/main.ts`,
    );
    expect(await project.run('node built/main.js')).toBe('/v2/pets/7 sesame\n');
  } finally {
    server.close();
  }
}
