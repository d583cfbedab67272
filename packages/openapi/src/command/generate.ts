import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { templateFolder, tscgenBin } from '../package-layout';
import { type Arguments, misuse } from './arguments';
import { FLAGS } from './flags';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs `tscgen generate` on our templates, and gives its exit status. */
export async function generate(given: Arguments): Promise<number> {
  const args = [tscgenBin(), 'generate', ...translate(given)];
  const child = spawn(process.execPath, [...process.execArgv, ...args], {
    stdio: 'inherit',
  });
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  await once(child, 'exit');
  return child.exitCode ?? 128 + constants.signals[child.signalCode!];
}

function translate({ operands, flags }: Arguments): string[] {
  const [spec, surplus] = operands;
  if (!spec) throw misuse('Name the description: a file or a URL.');
  if (surplus !== undefined) {
    throw misuse(
      `It takes one description, but is given ${operands.length} arguments. A list has commas and no spaces.`,
    );
  }
  if (!flags.has('out-dir')) {
    throw misuse('Name the folder for the client, as in --out-dir src/api.');
  }
  const args = [`--project-dir=${templateFolder()}`, `--set=spec=${spec}`];
  for (const [name, value] of flags) {
    const { option, isPassedOn } = FLAGS[name]!;
    if (option) args.push(`--set=${option}=${value}`);
    if (isPassedOn)
      args.push(value === true ? `--${name}` : `--${name}=${value}`);
  }
  return args;
}
