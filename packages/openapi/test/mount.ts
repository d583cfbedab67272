import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createProject, outputOf } from './project';

const entry = new URL('../dist/index.js', import.meta.url).href;
const bin = fileURLToPath(
  new URL('../node_modules/@tscgen/cli/bin/tscgen.js', import.meta.url),
);

/**
 * Makes a client in `out/NAME` for each set of options, which are code. It does
 * not block, so a server in this process can answer the generator.
 */
export function generateEach(clients, files = {}) {
  const entries = Object.entries(clients).map(
    ([name, options]) => `${JSON.stringify(name)}: openapi(${options})`,
  );
  const folder = createProject({
    'api.tpl.ts': `
      import { defineDir } from '@tscgen/core';
      import { openapi } from ${JSON.stringify(entry)};
      export default defineDir({ ${entries.join(',\n')} });`,
    ...files,
  });
  const options = { cwd: folder, env: { ...process.env, NO_COLOR: '1' } };
  return new Promise((resolve) => {
    execFile(process.execPath, [bin, 'generate'], options, (error, _, stderr) =>
      resolve({ status: error?.code ?? 0, stderr, ...outputOf(folder) }),
    );
  });
}
