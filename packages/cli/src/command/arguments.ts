import { parseArgs } from 'node:util';
import { TscgenError } from '@tscgen/core';
import { nearest } from '@tscgen/core/internal';
import type { CAC, Command } from 'cac';
import type { Flags } from './commands';

type Option = Command['options'][number];

export interface Invocation {
  readonly command: Command | undefined;
  readonly operands: readonly string[];
  readonly flags: Flags;
}

/**
 * Reads the arguments against cac's definitions. Node splits them, because cac's
 * own parser turns `--out-dir 007` into 7 and `--force=no` into true.
 */
export function readArguments(cli: CAC, args: string[]): Invocation {
  const known = [cli.globalCommand, ...cli.commands].flatMap((c) => c.options);
  const { tokens, positionals } = parseArgs({
    args,
    options: Object.fromEntries(known.map(toNodeOption)),
    strict: false,
    tokens: true,
  });

  const [name, ...operands] = positionals;
  const command = cli.commands.find((candidate) => candidate.name === name);
  if (name !== undefined && !command) {
    const names = cli.commands.map((candidate) => candidate.name);
    throw misuse(
      `There is no command '${name}'.`,
      undefined,
      nearest(name, names),
    );
  }

  const options = [...(command?.options ?? []), ...cli.globalCommand.options];
  const flags: Record<string, unknown> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { rawName, value, inlineValue } = token;
    const option = options.find((one) => longName(one) === token.name);
    if (!option) {
      const where = command
        ? `tscgen ${command.name}`
        : 'Without a command, tscgen';
      const close = nearest(
        rawName,
        options.map((one) => `--${longName(one)}`),
      );
      throw misuse(`${where} has no flag ${rawName}.`, command, close);
    }
    if (option.isBoolean && value !== undefined) {
      throw misuse(`${rawName} takes no value.`, command);
    }
    if (!option.isBoolean && (!value || (!inlineValue && value[0] === '-'))) {
      throw misuse(`${rawName} needs a value: ${option.rawName}.`, command);
    }
    const earlier = (flags[option.name] ?? []) as string[];
    flags[option.name] = option.config.type
      ? [...earlier, value]
      : (value ?? true);
  }

  if (flags.force && operands.length > 0) {
    const forPaths = { ...flags, force: false, forcePaths: operands };
    return { command, operands: [], flags: forPaths };
  }
  if (command && !flags.help && !flags.version)
    checkOperands(command, operands);
  return { command, operands, flags };
}

export function misuse(
  summary: string,
  command?: Pick<Command, 'name'>,
  [closest]: readonly string[] = [],
): TscgenError {
  const help = `See tscgen ${command ? `${command.name} ` : ''}--help.`;
  return new TscgenError('usage', summary, {
    hint: closest === undefined ? help : `Did you mean ${closest}? ${help}`,
  });
}

function checkOperands(command: Command, operands: readonly string[]): void {
  const missing = command.args[operands.length];
  const extra = operands[command.args.length];
  if (missing) {
    throw misuse(`tscgen ${command.name} needs a ${missing.value}.`, command);
  }
  if (extra !== undefined) {
    throw misuse(
      `tscgen ${command.name} does not take the argument '${extra}'.`,
      command,
    );
  }
}

function toNodeOption(
  option: Option,
): [string, { type: 'boolean' | 'string'; short?: string }] {
  const type = option.isBoolean ? 'boolean' : 'string';
  const short = option.names.find((name) => name.length === 1);
  return [longName(option), short ? { type, short } : { type }];
}

function longName({ rawName }: Option): string {
  return /--([\w-]+)/.exec(rawName)![1]!;
}
