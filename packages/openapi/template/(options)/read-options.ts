import { TscgenError, Vars } from '@tscgen/core';
import type { OpenApiOptions } from './options.js';

/** What an option takes. `read` gives `undefined` for a value that it can't. */
interface Kind {
  wanted: string;
  read(value: unknown): unknown;
}

const aSwitch: Kind = {
  wanted: 'true or false',
  read: (value) => (typeof value === 'boolean' ? value : undefined),
};

const aFunction: Kind = {
  wanted: 'a function',
  read: (value) => (typeof value === 'function' ? value : undefined),
};

const patterns: Kind = {
  wanted: 'a pattern or a list of patterns',
  read: oneOrMany((item) =>
    item instanceof RegExp || typeof item === 'function' ? item : asText(item),
  ),
};

const KINDS: Record<keyof OpenApiOptions, Kind> = {
  spec: {
    wanted: 'a path or a URL',
    read: (value) => (value instanceof URL ? value : asText(value)),
  },
  remoteRefs: aSwitch,
  zod: aSwitch,
  query: aSwitch,
  mocks: aSwitch,
  dates: aSwitch,
  int64: aSwitch,
  tags: { wanted: 'a tag or a list of tags', read: oneOrMany(asText) },
  include: patterns,
  exclude: patterns,
  typeFor: aFunction,
  nameFor: aFunction,
};

/** The options of the running generator: those of `openapi()`, or else the config's `vars`. */
export function readOptions(): OpenApiOptions {
  const given = Object.entries(Vars.getContextValue())
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([name, value]) => [name, readOption(name, value)]);
  const options = Object.fromEntries(given) as Partial<OpenApiOptions>;
  if (options.spec) return { ...options, spec: options.spec };
  throw invalid(
    'The option spec must name a file or a URL.',
    'Pass it to openapi(), set it under vars in tscgen.yaml, or add --set spec=openapi.yaml.',
  );
}

function readOption(name: string, value: unknown): unknown {
  if (!Object.hasOwn(KINDS, name)) {
    throw invalid(
      `There is no option "${name}".`,
      `The options are ${Object.keys(KINDS).join(', ')}.`,
    );
  }
  const { wanted, read } = KINDS[name as keyof OpenApiOptions];
  const result = read(value);
  if (result !== undefined) return result;
  throw invalid(
    `The option ${name} takes ${wanted}, not ${describe(value)}.`,
    'Correct it, or leave it out.',
  );
}

/** YAML and `--set` read a name such as 2024 as a number. */
function asText(value: unknown): string | undefined {
  return /string|number/.test(typeof value) ? String(value) : undefined;
}

function oneOrMany(read: Kind['read']): Kind['read'] {
  return (value) => {
    if (!Array.isArray(value)) return read(value);
    const items = value.map(read);
    return items.includes(undefined) ? undefined : items;
  };
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return 'this list';
  if (typeof value === 'object') return 'an object';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

function invalid(summary: string, hint: string): TscgenError {
  return new TscgenError('openapi-vars', summary, { hint });
}
