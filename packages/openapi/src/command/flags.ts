export interface Flag {
  /** What stands for its value in the help. A switch has none. */
  readonly value?: string;
  readonly help: string;
  readonly short?: string;
  /** It may be repeated. */
  readonly isList?: boolean;
  /** The generator's option that it sets. */
  readonly option?: string;
  /** It goes to `tscgen generate` as it is. */
  readonly isPassedOn?: boolean;
}

export const FLAGS: Readonly<Record<string, Flag>> = {
  'out-dir': {
    value: 'dir',
    short: 'o',
    help: 'Where the client goes',
    isPassedOn: true,
  },
  zod: { option: 'zod', help: 'Add Zod schemas' },
  query: { option: 'query', help: 'Add options for TanStack Query' },
  mocks: { option: 'mocks', help: 'Add fake data and handlers for MSW' },
  dates: { option: 'dates', help: 'Make dates Date objects' },
  int64: { option: 'int64', help: 'Make 64-bit integers bigints' },
  tags: {
    option: 'tags',
    value: 'a,b',
    isList: true,
    help: 'Keep only the operations that have one of these tags',
  },
  include: {
    option: 'include',
    value: 'a,b',
    isList: true,
    help: 'Keep only these operations, by name or path; * stands for any text',
  },
  exclude: {
    option: 'exclude',
    value: 'a,b',
    isList: true,
    help: 'Leave out these operations',
  },
  'remote-refs': { option: 'remoteRefs', help: 'Follow a $ref that is a URL' },
  tsconfig: {
    value: 'file',
    short: 'p',
    help: 'The tsconfig that imports follow (default: the nearest)',
    isPassedOn: true,
  },
  check: {
    help: 'Write nothing; exit 1 if the client is out of date',
    isPassedOn: true,
  },
  'dry-run': {
    help: 'Write nothing; show the plan, with diffs',
    isPassedOn: true,
  },
  force: {
    help: 'Overwrite files that were edited or are in the way, and keep copies',
    isPassedOn: true,
  },
  watch: {
    help: 'Run again whenever the description changes',
    isPassedOn: true,
  },
  typecheck: { help: "Run the project's tsc on the client", isPassedOn: true },
  json: { help: 'Print one JSON object on stdout', isPassedOn: true },
  quiet: { help: 'Print only errors and warnings', isPassedOn: true },
  eject: { value: 'dir', help: 'Copy the templates there, for you to own' },
  help: { short: 'h', help: 'Show this help' },
  version: { short: 'v', help: 'Show the version' },
};

export function helpText(command: string): string {
  const rows = Object.entries(FLAGS).map(([name, { short, value, help }]) => {
    const usage = `${short ? `-${short},` : '   '} --${name}${value ? ` <${value}>` : ''}`;
    return `  ${usage.padEnd(23)}${help}`;
  });
  return [
    'Makes a typed client from a Swagger or OpenAPI description.',
    '',
    'Usage:',
    `  ${command} <file or URL> --out-dir <dir> [options]`,
    `  ${command} --eject <dir>`,
    '',
    'Options:',
    ...rows,
  ].join('\n');
}
