import { TscgenError } from '@tscgen/builders';
import { describe } from '../messages/describe';
import { leavesOutput } from './path-pattern';

const ESCAPES = /^([/\\]|[a-z]:[/\\])|(^|[/\\])\.\.([/\\]|$)/i;

const FLAWS: readonly (readonly [RegExp, string])[] = [
  [/(^|\/)\.?(\/|$)/, "has a part that is empty or '.'"],
  [/\\/, 'has a backslash, which parts folders on Windows alone'],
  [/[\p{Cc}\p{Cs}]/u, 'has a control character or half a surrogate pair'],
  [/^\.tscgen/i, "starts with '.tscgen', which is kept for the manifest"],
];

const WINDOWS_FLAWS: typeof FLAWS = [
  [/[<>:"|?*]|[. ](\/|$)/, 'has a character that Windows forbids there'],
  [/(^|\/)(con|prn|aux|nul|com\d|lpt\d)([./]|$)/i, 'names a device on Windows'],
];

const flaws =
  process.platform === 'win32' ? [...FLAWS, ...WINDOWS_FLAWS] : FLAWS;

const LONGEST_NAME = 255;

/** Refuses a path that leaves the output folder, or that a disk can't hold. */
export function checkPath(path: string): void {
  if (ESCAPES.test(path)) throw leavesOutput(path);
  const flaw = flaws.find(([test]) => test.test(path))?.[1] ?? lengthFlaw(path);
  if (flaw === undefined) return;
  throw new TscgenError('invalid-path', `The path ${describe(path)} ${flaw}.`, {
    hint: 'Choose another name; toIdentifier() makes a safe one of any text.',
  });
}

function lengthFlaw(path: string): string | undefined {
  // A code unit takes three bytes at most.
  const isTooLong =
    path.length * 3 > LONGEST_NAME &&
    path.split('/').some((name) => Buffer.byteLength(name) > LONGEST_NAME);
  return isTooLong ? `has a name of over ${LONGEST_NAME} bytes` : undefined;
}
