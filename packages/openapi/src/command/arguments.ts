import { parseArgs } from 'node:util';
import { FLAGS } from './flags';
import { Refusal } from './refusal';

export interface Arguments {
  readonly operands: readonly string[];
  /** Each flag that was given, with its value. A list is joined by commas. */
  readonly flags: ReadonlyMap<string, string | true>;
}

const OPTIONS = Object.fromEntries(
  Object.entries(FLAGS).map(([name, { value, short }]) => [
    name,
    { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
  ]),
);

/** Node splits the arguments. We judge them, as its own messages name no way out. */
export function readArguments(args: string[]): Arguments {
  const { tokens, positionals } = parseArgs({
    args,
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const flags = new Map<string, string | true>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const flag = Object.hasOwn(FLAGS, name) ? FLAGS[name] : undefined;
    if (!flag) throw misuse(`There is no flag ${rawName}.`);
    if (!flag.value) {
      if (value !== undefined) throw misuse(`${rawName} takes no value.`);
      flags.set(name, true);
      continue;
    }
    if (!value || (!inlineValue && value.startsWith('-'))) {
      throw misuse(`${rawName} needs a value: ${rawName} <${flag.value}>.`);
    }
    const earlier = flags.get(name);
    if (earlier && !flag.isList) throw misuse(`${rawName} is given twice.`);
    flags.set(name, earlier ? `${earlier},${value}` : value);
  }
  return { operands: positionals, flags };
}

export function misuse(summary: string): Refusal {
  return new Refusal('usage', summary, 'Add --help to see the usage.');
}
