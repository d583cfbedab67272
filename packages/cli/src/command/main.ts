import { TscgenError } from '@tscgen/core';
import { version } from '../../package.json';
import { checkNodeVersion } from '../load/node-version';
import { onStrayFailure } from '../load/stray-failure';
import { prepareParser } from '../outline/parse';
import { Reporter } from '../report/reporter';
import { openTerminal, reserveStdout, type Terminal } from '../report/terminal';
import { readArguments } from './arguments';
import { defineCommands } from './commands';

/** Runs the command, and ends the process with its status. */
export async function main(args: string[]): Promise<never> {
  const terminal = openTerminal();
  // Known before parsing, so that wrong usage is reported as JSON too.
  const reporter = new Reporter(terminal, { json: args.includes('--json') });

  const onEarlyExit = (): void => {
    process.exitCode = reporter.error(unfinished());
  };
  process.on('exit', onEarlyExit);

  const status = await Promise.race([
    run(args, terminal),
    new Promise<never>((_, reject) => onStrayFailure(reject)),
  ]).catch((error: unknown) => reporter.error(error));
  process.off('exit', onEarlyExit);
  await Promise.all([terminal.out.flush(), terminal.err.flush()]);
  // A timer or a connection that a template left open must not keep us waiting.
  process.exit(status);
}

async function run(args: string[], terminal: Terminal): Promise<number> {
  const cli = defineCommands();
  const invocation = readArguments(cli, args);
  const { command, operands, flags } = invocation;
  if (flags.version) {
    terminal.out.print([version]);
    return 0;
  }
  // The help for one scaffold lists its questions, so that has to be loaded.
  const namesScaffold = command?.name === 'new' && operands.length > 0;
  if ((flags.help && !namesScaffold) || !command) {
    (command ?? cli.globalCommand).outputHelp();
    return flags.help ? 0 : 2;
  }

  checkNodeVersion();
  await prepareParser();
  if (flags.json) reserveStdout();
  const reporter = new Reporter(terminal, flags);
  switch (command.name) {
    case 'init':
      return (await import('./init/run-init')).runInit(reporter);
    case 'new':
      return (await import('./new/run-new')).runNew(
        { ...invocation, command },
        reporter,
        terminal,
      );
    case 'clean':
      return (await import('./clean')).runClean(flags, reporter);
    case 'explain':
      return (await import('./explain')).runExplain(
        operands[0]!,
        flags,
        reporter,
      );
    default:
      return (await import('./generate')).runGenerate(flags, reporter);
  }
}

function unfinished(): TscgenError {
  return new TscgenError(
    'template-failed',
    'The run ended before the templates had finished.',
    { hint: 'Look for a call of process.exit().' },
  );
}
