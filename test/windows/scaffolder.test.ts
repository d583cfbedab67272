import fs from 'node:fs';
import path from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { startVerdaccio } from '../installs/verdaccio';
import { createTwins } from './twins';
import { onDriveZ, start, succeed, windowsNode } from './wine';

const CREATE = '../node_modules/create-tscgen-app/bin/create-tscgen-app.js';

test.each(['basic', 'openapi', 'scaffold'])(
  'the %s starter is made, and generates',
  async (starter) => {
    const twins = createTwins(starter);
    await twins.node([CREATE, '.', '-t', starter, '--no-install', '--no-git']);
    await twins.run('generate');
    expect(twins.exists('out/.tscgen/manifest.txt')).toBe(true);
  },
);

// Node can't open a connection under Wine 8, so npm there installs from a cache that Linux filled.
test("the scaffolder installs with Windows' own npm", async () => {
  const { linux, windows } = createTwins('npm');
  const cache = path.join(windows, 'cache');
  const registry = await fillCache(linux, cache);
  const { status, stdout, stderr } = await start(
    [...windowsNode, CREATE, 'Mon été', '--yes', '--no-git'],
    windows,
    {
      npm_config_registry: registry,
      npm_config_cache: onDriveZ(cache),
      npm_config_offline: 'true',
      npm_config_user_agent: undefined,
    },
  ).ended;
  expect(status, stdout + stderr).toBe(0);
  expect(stdout).toContain('> tscgen generate');

  // npm's tscgen.cmd does nothing in Wine's cmd.exe, so Node starts the installed command.
  const project = path.join(windows, 'Mon été');
  const bin = 'node_modules/@tscgen/cli/bin/tscgen.js';
  await succeed([...windowsNode, bin, 'generate'], project);
  for (const file of [
    'node_modules/.bin/tscgen.cmd',
    'out/.tscgen/manifest.txt',
  ]) {
    expect(fs.existsSync(path.join(project, file)), file).toBe(true);
  }
});

/** Installs a starter from a registry on loopback that has our packages, and gives its address. */
async function fillCache(folder: string, cache: string) {
  const npm = (...args: string[]) =>
    succeed(['npm', ...args], path.join(folder, 'app'));
  await succeed(
    [process.execPath, CREATE, 'app', '--yes', '--no-install', '--no-git'],
    folder,
  );
  const upstream = await npm('config', 'get', 'registry');
  const { url, stop } = await startVerdaccio(folder, upstream.trim());
  onTestFinished(stop);
  const flags = ['--registry', url, '--cache', cache, '--ignore-scripts'];
  // npm will not publish without a token, though this registry asks for none.
  const token = `--${url.replace('http:', '')}:_authToken=unused`;
  for (const tarball of inject('tarballs'))
    await npm('publish', tarball, token, ...flags);
  await npm('install', '--os=win32', '--cpu=x64', '--no-audit', ...flags);
  return url;
}
