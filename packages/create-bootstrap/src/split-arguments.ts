import { parseArgs } from 'node:util';

const OPTIONS = {
  template: { type: 'string', short: 't' },
  yes: { type: 'boolean', short: 'y' },
  install: { type: 'boolean' },
  git: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type Switch = Exclude<keyof typeof OPTIONS, 'template'>;

interface SplitArguments {
  readonly words: string[];
  readonly flags: { template?: string } & { [name in Switch]?: boolean };
  /** The first thing that is wrong with the flags. */
  readonly mistake: string | undefined;
}

/**
 * As in the `tscgen` command, cac prints the help and Node splits the arguments,
 * because cac's own parser turns the folder `007` into the number 7.
 */
export function splitArguments(args: readonly string[]): SplitArguments {
  const { tokens } = parseArgs({
    args: args.slice(),
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const words: string[] = [];
  const flags: SplitArguments['flags'] = {};
  let mistake: string | undefined;

  while (tokens.length > 0) {
    const token = tokens.shift()!;
    if (token.kind === 'positional') words.push(token.value);
    if (token.kind !== 'option') continue;
    const name = token.name.replace(/^no-/, '');
    if (!Object.hasOwn(OPTIONS, name)) {
      mistake ??= `Unknown option \`${token.rawName}\`.`;
    } else if (name === 'template') {
      // Node keeps the `=` of `-t=openapi`.
      flags.template = token.value?.replace(/^=/, '');
      if (!flags.template || flags.template.startsWith('-')) {
        mistake ??= `${token.rawName} takes a name, and that value is missing.`;
      }
    } else {
      // A switch may be spelled `--no-git`, `--git=false` or `--git false`.
      let value: string | undefined = token.value;
      const [next] = tokens;
      if (next?.kind === 'positional' && isBoolean(next.value) && !value) {
        value = next.value;
        tokens.shift();
      }
      if (value !== undefined && !isBoolean(value)) {
        mistake ??= `${token.rawName} takes no value but true or false.`;
      }
      flags[name as Switch] = name === token.name && value !== 'false';
    }
  }
  return { words, flags, mistake };
}

function isBoolean(text: string): boolean {
  return text === 'true' || text === 'false';
}
