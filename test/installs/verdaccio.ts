import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { runServer } from 'verdaccio';

/** A registry on loopback. Our packages come from it alone, and the rest through it. */
export async function startVerdaccio(folder: string, upstream: string) {
  const own = { access: '$all', publish: '$all' };
  const server = await runServer({
    self_path: folder,
    configPath: path.join(folder, 'config.yaml'),
    storage: path.join(folder, 'storage'),
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
    uplinks: { upstream: { url: upstream, maxage: '1h', timeout: '120s' } },
    packages: {
      '@tscgen/*': own,
      'create-tscgen-app': own,
      '**': { access: '$all', proxy: 'upstream' },
    },
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://127.0.0.1:${port}/`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
