import { cac, type CAC, type Command } from 'cac';

/** Every flag of every command, as `readArguments` hands them over. */
export interface Flags {
  readonly config?: string;
  readonly tsconfig?: string;
  readonly projectDir?: string;
  readonly outDir?: string;
  readonly set?: string[];
  readonly check?: boolean;
  readonly dryRun?: boolean;
  readonly force?: boolean;
  /** The operands that follow `--force`. */
  readonly forcePaths?: readonly string[];
  readonly markers?: boolean;
  readonly watch?: boolean;
  readonly typecheck?: boolean;
  readonly json?: boolean;
  readonly quiet?: boolean;
  readonly help?: boolean;
  readonly version?: boolean;
}

export function defineCommands(): CAC {
  const cli = cac('tscgen');
  const config = [
    '-c, --config <file>',
    'The config (default: the nearest tscgen.yaml)',
  ] as const;
  const tsconfig = [
    '-p, --tsconfig <file>',
    "The tsconfig, in place of the config's",
  ] as const;
  const inProject = (usage: string, description: string): Command =>
    cli
      .command(usage, description)
      .usage(`${usage} [options]`)
      .option(...config)
      .option(...tsconfig)
      .option(
        '--project-dir <dir>',
        'The templates; then no config is read unless --config names one',
      )
      .option('--out-dir <dir>', "The output folder, in place of the config's");
  const json = ['--json', 'Print one JSON object on stdout'] as const;
  const quiet = ['--quiet', 'Print only errors and warnings'] as const;

  inProject('generate', 'Run the templates and bring the output up to date')
    .option(
      '--set <key=value>',
      "Set one of the config's vars; may be repeated",
      { type: [String] },
    )
    .option('--check', 'Write nothing; exit 1 if the output is out of date')
    .option('--dry-run', 'Write nothing; show the plan, with diffs')
    .option(
      '--force',
      'Overwrite files that were edited or are in the way, and keep copies; add paths to force only those',
    )
    .option(
      '--markers',
      "Write git's conflict markers where edits can't be merged",
    )
    .option('--watch', 'Run again whenever an input changes')
    .option('--typecheck', "Run the project's tsc on the output")
    .option(...json)
    .option(...quiet);

  cli
    .command('init', 'Set up tscgen in this folder; overwrites nothing')
    .option(...json)
    .option(...quiet);

  cli
    .command('new [name]', 'Make files from a scaffold; overwrites nothing')
    .usage('new [name] [answers] [options]')
    .option(...config)
    .option(...tsconfig)
    .option(
      '--set <key=value>',
      "Give an answer, or set one of the config's vars; may be repeated",
      { type: [String] },
    )
    .option('--dry-run', 'Write nothing; show the files and edits as diffs')
    .option(...json)
    .option(...quiet);

  inProject('clean', 'Remove the generated files that nobody has edited')
    .option('--dry-run', 'Remove nothing; show the plan')
    .option(...json)
    .option(...quiet);

  inProject(
    'explain <file>',
    'Say where a file came from, and whether it was edited',
  ).option(...json);

  return cli
    .option('-h, --help', 'Show this help')
    .option('-v, --version', 'Show the version');
}
