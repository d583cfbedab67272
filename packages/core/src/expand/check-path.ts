import { TscgenError } from '@tscgen/builders';
import { describe } from '../messages/describe';
import { leavesOutput } from './path-pattern';

const ESCAPES = /^([/\\]|[a-z]:[/\\])|(^|[/\\])\.\.([/\\]|$)/i;

const PROBLEMS: readonly (readonly [RegExp, string])[] = [
  [/(^|\/)\.?(\/|$)/, "has a part that is empty or '.'"],
  [/\\/, 'has a backslash, which separates folders only on Windows'],
  [/[\p{Cc}\p{Cs}]/u, 'has a control character or half a surrogate pair'],
  [/^\.tscgen/i, "starts with '.tscgen', which is reserved for the manifest"],
];

const WINDOWS_PROBLEMS: typeof PROBLEMS = [
  [/[<>:"|?*]|[. ](\/|$)/, 'has a character that Windows forbids there'],
  [/(^|\/)(con|prn|aux|nul|com\d|lpt\d)([./]|$)/i, 'names a device on Windows'],
];

const problems =
  process.platform === 'win32' ? [...PROBLEMS, ...WINDOWS_PROBLEMS] : PROBLEMS;

const LONGEST_NAME = 255;

/** Refuses a path that leaves the output folder, or that a disk can't hold. */
export function checkPath(path: string): void {
  if (ESCAPES.test(path)) throw leavesOutput(path);
  const problem =
    problems.find(([test]) => test.test(path))?.[1] ?? lengthProblem(path);
  if (problem === undefined) return;
  throw new TscgenError(
    'invalid-path',
    `The path ${describe(path)} ${problem}.`,
    {
      hint: 'Choose another name; toIdentifier() makes a safe one of any text.',
    },
  );
}

function lengthProblem(path: string): string | undefined {
  // A code unit takes three bytes at most.
  const isTooLong =
    path.length * 3 > LONGEST_NAME &&
    path.split('/').some((name) => Buffer.byteLength(name) > LONGEST_NAME);
  return isTooLong ? `has a name of over ${LONGEST_NAME} bytes` : undefined;
}
