import { TscgenError } from '@tscgen/core';
import { cac, type CAC } from 'cac';
import { version } from '../package.json';
import { splitArguments } from './split-arguments';
import { STARTER_NAMES, type StarterName } from './starters';

/** What the command was told. */
export interface ScaffoldRequest {
  readonly folder: string | undefined;
  readonly template: StarterName | undefined;
  readonly yes: boolean;
  readonly install: boolean;
  readonly git: boolean;
}

const EXAMPLE = 'npm create tscgen-app my-app -- --template openapi';

function defineCommand(): CAC {
  return cac('create-tscgen-app')
    .usage('[folder] [options]')
    .option('-t, --template <name>', `One of ${STARTER_NAMES.join(', ')}`)
    .option('-y, --yes', 'Ask nothing; take the default for what is missing')
    .option('--no-install', "Don't install the dependencies or generate")
    .option('--no-git', "Don't make a git repository")
    .option('-h, --help', 'Show this help')
    .option('-v, --version', 'Show the version')
    .example(`  ${EXAMPLE}`);
}

/** Returns `undefined` if the help or the version was asked for and has been printed. */
export function readArguments(
  argv: readonly string[],
): ScaffoldRequest | undefined {
  const cli = defineCommand();
  const { words, flags, mistake } = splitArguments(argv);
  if (flags.help) return void cli.outputHelp();
  if (flags.version) return void console.log(version);
  if (mistake) throw usage(mistake, 'Run with --help for a list.');

  // With no `--` before it, npm takes `--template` and passes on only its value.
  const swallowed = keptByNpm('template');
  const template =
    flags.template ?? (swallowed === 'true' ? words.pop() : swallowed);
  if (words.length > 1) {
    throw usage(
      `Expected one folder, but got ${words.length}: ${words.join(', ')}.`,
      `Put a name that has spaces in quotes, and flags after "--": ${EXAMPLE}`,
    );
  }
  return {
    folder: words[0]?.trim() ? words[0] : undefined,
    template: template === undefined ? undefined : starterNamed(template),
    yes: flags.yes === true || keptByNpm('yes') === 'true',
    install: flags.install !== false && !isOff(keptByNpm('install')),
    git: flags.git !== false && !isOff(keptByNpm('git')),
  };
}

/** `npm create` keeps the flags before a `--`, and hands them on as settings. */
function keptByNpm(flag: string): string | undefined {
  const { env } = process;
  return env.npm_command === 'init' ? env[`npm_config_${flag}`] : undefined;
}

function isOff(setting: string | undefined): boolean {
  return setting === '' || setting === 'false';
}

function starterNamed(name: string): StarterName {
  const found = STARTER_NAMES.find((known) => known === name);
  if (found) return found;
  throw usage(
    `There is no template called ${JSON.stringify(name)}.`,
    `The templates are ${STARTER_NAMES.join(', ')}.`,
  );
}

function usage(summary: string, hint: string): TscgenError {
  return new TscgenError('usage', summary, { hint });
}
