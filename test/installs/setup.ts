import { execSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { TestProject } from 'vitest/node';
import { checkout, openFolder, readJson } from './sandbox';
import { startVerdaccio } from './verdaccio';

declare module 'vitest' {
  interface ProvidedContext {
    temp: string;
    /** A registry on loopback, which has our packages, and the rest from the one that npm is configured with. */
    registry: string;
    packed: { name: string; version: string; tarball: string }[];
  }
}

/** Packs and publishes every package, in a temporary folder that goes at the end. */
export default async function setup({ provide }: TestProject) {
  const temp = fs.realpathSync.native(
    fs.mkdtempSync(path.join(os.tmpdir(), 'tscgen-installs-')),
  );
  const config = JSON.parse(
    execSync('npm config list --json', { encoding: 'utf8' }),
  );
  const network = ['registry', 'cafile', 'proxy', 'https-proxy']
    .filter((key) => config[key])
    .map((key) => `${key}=${config[key]}`);
  const economy = ['audit', 'fund', 'update-notifier'].map(
    (key) => `${key}=false`,
  );
  fs.writeFileSync(
    path.join(temp, 'npmrc'),
    [...network, ...economy, 'prefer-offline=true'].join('\n'),
  );

  // The checkout's own pnpm would bring a NODE_PATH into every project.
  const tools = openFolder(temp, 'tools');
  tools.write({ 'package.json': '{}' });
  await tools.run(
    `npm install ${readJson(checkout, 'package.json').packageManager}`,
  );

  const packed = [];
  for (const folder of fs.readdirSync(path.join(checkout, 'packages'))) {
    const home = path.join(checkout, 'packages', folder);
    const { name, version } = readJson(home, 'package.json');
    const tarball = path.join(temp, `${folder}.tgz`);
    await tools.run(`pnpm pack --out "${tarball}"`, home);
    packed.push({ name, version, tarball });
  }

  const registry = await startVerdaccio(
    openFolder(temp, 'verdaccio').root,
    config.registry,
  );
  // npm will not publish without a token, though this registry asks for none.
  tools.write({
    '.npmrc': `${registry.url.replace('http:', '')}:_authToken=unused`,
  });
  for (const { tarball } of packed) {
    await tools.run(`npm publish "${tarball}" --registry ${registry.url}`);
  }

  provide('temp', temp);
  provide('registry', registry.url);
  provide('packed', packed);
  return () => {
    registry.stop();
    // This takes many seconds, during which vitest must see its workers end.
    return fs.promises.rm(temp, {
      recursive: true,
      force: true,
      maxRetries: 5,
    });
  };
}
