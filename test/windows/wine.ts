import { spawn } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

export const windowsNode = [
  path.join(checkout, '.ci/windows-node'),
  process.env.WINDOWS_NODE ?? '22',
];

/** A path of this disk, as Windows programs know it. */
export const onDriveZ = (file: string) => `Z:${file.replaceAll('/', '\\')}`;

/** Starts a program, without what a package manager added to the environment on its way here. */
export function start([program, ...args]: string[], cwd: string, more = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|NODE_(PATH|ENV)$|FORCE_COLOR$)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), NO_COLOR: '1', ...more };
  const child = spawn(program, args, {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name]
      .setEncoding('utf8')
      .on('data', (text) => (printed[name] += text));
  }
  const ended = new Promise<typeof printed & { status: number | null }>(
    (resolve, reject) => {
      child.on('error', reject);
      child.on('close', (status) => resolve({ status, ...printed }));
    },
  );
  return { ended, stop: () => (child.kill(), ended) };
}

/** Runs a program that must succeed, and gives what it printed. */
export async function succeed(command: string[], cwd: string) {
  const { status, stdout, stderr } = await start(command, cwd).ended;
  if (status === 0) return stdout;
  throw new Error(`${command.join(' ')} failed:\n${stdout}${stderr}`);
}
