import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { TestProject } from 'vitest/node';
import { checkout, start, succeed, windowsNode } from './wine';

declare module 'vitest' {
  interface ProvidedContext {
    /** For each system, a folder with our packages and the tools installed. */
    homes: { linux: string; windows: string };
    tarballs: string[];
  }
}

const TOOLS = [
  'prettier',
  'oxfmt',
  '@biomejs/biome',
  'typescript',
  'typescript-7',
];

export default async function setup({ provide }: TestProject) {
  const temp = fs.realpathSync(
    fs.mkdtempSync(path.join(os.tmpdir(), 'tscgen-windows-')),
  );
  const about = '`Node ${process.version} for ${process.platform}`';
  console.log((await succeed([...windowsNode, '-p', about], temp)).trim());

  const { devDependencies } = JSON.parse(
    fs.readFileSync(path.join(checkout, 'packages/cli/package.json'), 'utf8'),
  );
  const tarballs = await packAll(temp);
  provide('tarballs', tarballs);
  const wanted = [
    ...tarballs,
    ...TOOLS.map((name) => `${name}@${devDependencies[name]}`),
    '@types/node@20',
  ];
  async function install(system: string, ...flags: string[]) {
    const home = path.join(temp, system, 'Mes données');
    fs.mkdirSync(home, { recursive: true });
    fs.writeFileSync(path.join(home, 'package.json'), '{}');
    const quiet = [
      '--no-audit',
      '--no-fund',
      '--prefer-offline',
      '--ignore-scripts',
    ];
    await succeed(['npm', 'install', ...quiet, ...flags, ...wanted], home);
    return home;
  }
  provide('homes', {
    linux: await install('linux'),
    windows: await install('win32', '--os=win32', '--cpu=x64'),
  });

  // Wine shuts down with its last process, and takes seconds to start again.
  const idle = start(
    [...windowsNode, '-e', 'setTimeout(() => {}, 3.6e6)'],
    temp,
  );
  return async () => {
    await idle.stop();
    fs.rmSync(temp, { recursive: true, force: true });
  };
}

async function packAll(folder: string) {
  const pnpm = path.join(checkout, 'node_modules/.bin/pnpm');
  const tarballs = [];
  for (const name of fs.readdirSync(path.join(checkout, 'packages'))) {
    const tarball = path.join(folder, `${name}.tgz`);
    await succeed(
      [pnpm, 'pack', '--out', tarball],
      path.join(checkout, 'packages', name),
    );
    tarballs.push(tarball);
  }
  return tarballs;
}
