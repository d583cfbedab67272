import { parseArgs } from 'node:util';
import { TscgenError } from '@tscgen/core';
import { nearest } from '@tscgen/core/internal';
import type { CAC, Command } from 'cac';
import type { Flags } from './commands';

type Option = Command['options'][number];
type Token = NonNullable<ReturnType<typeof parseArgs>['tokens']>[number];

export interface Invocation {
  readonly command: Command | undefined;
  readonly operands: readonly string[];
  readonly flags: Flags;
  /** What `new` leaves unread, as only the scaffold's questions give it a meaning. */
  readonly answers?: readonly string[];
}

/**
 * Reads the arguments against cac's definitions. Node splits them, because cac's
 * own parser turns `--out-dir 007` into 7 and `--force=no` into true.
 */
export function readArguments(cli: CAC, args: string[]): Invocation {
  const known = [cli.globalCommand, ...cli.commands].flatMap((c) => c.options);
  const { tokens, positionals } = split(args, known);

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
  if (command?.name === 'new') return readNew(args, command, options);
  const flags = readFlags(tokens, options, command);
  if (flags.force && operands.length > 0) {
    const forPaths = { ...flags, force: false, forcePaths: operands };
    return { command, operands: [], flags: forPaths };
  }
  if (command && !flags.help && !flags.version)
    checkOperands(command, operands);
  return { command, operands, flags };
}

/** The scaffold's name comes before its answers, since any of those may take a value. */
function readNew(
  args: string[],
  command: Command,
  options: readonly Option[],
): Invocation {
  const isOwn = (token: Token): boolean =>
    token.kind === 'option' &&
    options.some((option) => longName(option) === token.name);
  const { tokens } = split(args, options);
  const flags = readFlags(tokens.filter(isOwn), options, command);
  const others = tokens.filter(
    (token) => !isOwn(token) && token.kind !== 'option-terminator',
  );
  const commandAt = others.find(({ kind }) => kind === 'positional')?.index;
  const indexes = new Set(others.map(({ index }) => index));
  const rest = args.filter((_, at) => indexes.has(at) && at !== commandAt);
  const operands = rest[0]?.startsWith('-') ? [] : rest.splice(0, 1);
  if (flags.version && operands.length > 0) {
    throw new TscgenError('usage', '--version shows the version of tscgen.', {
      hint: 'To answer a question of that name, write --set version=….',
    });
  }
  return { command, operands, flags, answers: rest };
}

function split(
  args: string[],
  options: readonly Option[],
): { tokens: Token[]; positionals: string[] } {
  return parseArgs({
    args,
    options: Object.fromEntries(options.map(toNodeOption)),
    strict: false,
    tokens: true,
  });
}

function readFlags(
  tokens: readonly Token[],
  options: readonly Option[],
  command: Command | undefined,
): Flags {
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
  return flags;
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

export function longName({ rawName }: Option): string {
  return /--([\w-]+)/.exec(rawName)![1]!;
}
