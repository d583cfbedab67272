import path from 'node:path';
import { inject } from 'vitest';
import { openFolder } from './sandbox';

export interface Manager {
  readonly command: string;
  /** Its makers' package. */
  readonly package: string;
  /** Keeps it to our registry, and its files in `home`. */
  settings(registry: string, home: string): Record<string, string>;
}

export const YARN_1: Manager = {
  command: 'yarn',
  package: 'yarn@1.22.22',
  settings: (registry, home) => ({
    YARN_REGISTRY: registry,
    YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
    // It fetches the binaries of every platform, which a busy machine serves slowly.
    YARN_NETWORK_TIMEOUT: '600000',
    // `yarn create` installs globally.
    YARN_GLOBAL_FOLDER: path.join(home, 'global'),
    YARN_PREFIX: home,
  }),
};

export const YARN_4: Manager = {
  command: 'yarn',
  package: '@yarnpkg/cli-dist@4.18.1',
  settings: (registry, home) => ({
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
    YARN_GLOBAL_FOLDER: path.join(home, 'global'),
    YARN_ENABLE_TELEMETRY: 'false',
    YARN_HTTP_TIMEOUT: '600000',
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    // Our packages were published a moment ago.
    YARN_NPM_MINIMAL_AGE_GATE: '0',
  }),
};

export const BUN: Manager = {
  command: 'bun',
  package: 'bun@1.5.0',
  settings: (registry, home) => ({
    BUN_CONFIG_REGISTRY: registry,
    BUN_INSTALL: home,
    BUN_INSTALL_CACHE_DIR: path.join(home, 'cache'),
    // `bunx` keeps what it has fetched here.
    TMPDIR: home,
    DO_NOT_TRACK: '1',
  }),
};

export const NEWEST_PNPM: Manager = {
  command: 'pnpm',
  package: 'pnpm@12.30.1',
  settings: (registry) => ({
    pnpm_config_registry: registry,
    pnpm_config_update_notifier: 'false',
    // Our packages were published a moment ago.
    pnpm_config_minimum_release_age: '0',
  }),
};

/** Installs a manager, and gives a way to open folders whose commands use it. */
export async function installManager(manager: Manager, place: string) {
  const [temp, registry] = [inject('temp'), inject('registry')];
  const home = openFolder(temp, `${place}/manager`);
  home.write({ 'package.json': '{}' });
  await home.run(`npm install ${manager.package}`);
  return (name: string, settings: Record<string, string> = {}) =>
    openFolder(temp, `${place}/${name}`, {
      PATH: home.at('node_modules/.bin'),
      npm_config_registry: registry,
      ...manager.settings(registry, home.root),
      ...settings,
    });
}

export type Open = Awaited<ReturnType<typeof installManager>>;
