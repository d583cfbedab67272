import { TscgenError } from '@tscgen/core';

/** Whether this Node is older than the version given for its own major release. */
export function isNodeBefore(...versions: string[]): boolean {
  const [major, minor = 0, patch = 0] = numbersOf(process.versions.node);
  return versions
    .map(numbersOf)
    .some(
      ([line, laterMinor = 0, laterPatch = 0]) =>
        line === major && (minor - laterMinor || patch - laterPatch) < 0,
    );
}

/** The transformer and the parser are loaded by `require`, which must be able to load ES modules. */
export function checkNodeVersion(): void {
  // Bun has no module hooks, and a template that it loads would find `Vars` empty.
  if (process.versions.bun) {
    throw new TscgenError('usage', 'tscgen needs Node, and this is Bun.', {
      hint: 'Install Node, and leave out --bun: "bun run" and "bunx" then start tscgen with Node.',
    });
  }
  const [major = 0] = numbersOf(process.versions.node);
  if (major >= 20 && major !== 21 && !isNodeBefore('20.19', '22.12')) return;
  throw new TscgenError(
    'usage',
    `tscgen needs Node ^20.19 || >=22.12, and this is Node ${process.versions.node}.`,
    { hint: 'Install a later version of Node, then run again.' },
  );
}

function numbersOf(version: string): number[] {
  return version.split('.').map((part) => parseInt(part));
}
