import { TscgenError } from '@tscgen/core';
import { spawn } from 'node:child_process';
import { relative, resolve } from 'node:path';

/** Runs each command in the project. If one fails, the error says how to finish by hand. */
export async function runSteps(
  folder: string,
  commands: readonly string[],
): Promise<void> {
  for (const [index, command] of commands.entries()) {
    console.log(`\n> ${command}`);
    const { problem, isCancelled } = await run(command, folder);
    if (problem === undefined && !isCancelled) continue;
    const details = [
      "The project's files are in place. To finish:",
      ...showSteps(folder, commands.slice(index)),
    ];
    throw isCancelled
      ? new TscgenError('cancelled', `Cancelled "${command}".`, { details })
      : new TscgenError('install-failed', `"${command}" ${problem}.`, {
          details,
        });
  }
}

/** Commands as the user would type them from the working directory. */
export function showSteps(
  folder: string,
  commands: readonly string[],
): string[] {
  const near = relative('.', folder);
  const path = near.startsWith('..') ? resolve(folder) : near;
  const enter = path ? [`cd ${quote(path.replace(/^-/, './-'))}`] : [];
  return [...enter, ...commands].map((line) => `  ${line}`);
}

function quote(path: string): string {
  if (/^[\p{L}\d_./-]+$/u.test(path)) return path;
  return process.platform === 'win32'
    ? `"${path}"`
    : `'${path.replaceAll("'", "'\\''")}'`;
}

function run(
  command: string,
  cwd: string,
): Promise<{ problem: string | undefined; isCancelled: boolean }> {
  const options = { cwd, stdio: 'inherit', env: environment() } as const;
  const [program = '', ...args] = command.split(' ');
  // On Windows, package managers are batch files, which only a shell starts.
  const child =
    process.platform === 'win32'
      ? spawn(command, { ...options, shell: true })
      : spawn(program, args, options);

  let isCancelled = false;
  const cancel = (signal: NodeJS.Signals): void => {
    isCancelled = true;
    child.kill(signal);
  };
  process.on('SIGINT', cancel).on('SIGTERM', cancel);
  return new Promise((done) => {
    const end = (problem?: string): void => {
      process.off('SIGINT', cancel).off('SIGTERM', cancel);
      done({ problem, isCancelled });
    };
    child.on('error', ({ message }) => end(`could not start: ${message}`));
    child.on('exit', (status, signal) => {
      isCancelled ||= signal === 'SIGINT';
      end(status === 0 ? undefined : `failed with status ${status ?? signal}`);
    });
  });
}

function environment(): NodeJS.ProcessEnv {
  return {
    ...process.env,
    // `production` would leave out dev dependencies, and a starter has no others.
    NODE_ENV: undefined,
    // In CI, Yarn would refuse to write the first lockfile.
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
  };
}
