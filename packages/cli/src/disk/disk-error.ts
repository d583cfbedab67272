import { isTscgenError, TscgenError } from '@tscgen/core';
import { errorCode } from '@tscgen/core/internal';

const NO_SPACE = ['the disk is full', 'Free some space'] as const;
const DENIED = [
  'permission is denied',
  'Check the permissions of it and its folder',
] as const;
/** Windows gives one code for both. */
const DENIED_OR_OPEN = [
  'another program has it open, or permission is denied',
  'Close that program, or check the permissions',
] as const;

const CAUSES: Record<string, readonly [cause: string, remedy: string]> = {
  ENOSPC: NO_SPACE,
  EDQUOT: NO_SPACE,
  EACCES: DENIED,
  EPERM: process.platform === 'win32' ? DENIED_OR_OPEN : DENIED,
  EFBIG: ['a file is over the size limit', 'Raise the limit'],
  EROFS: ['the disk is read-only', 'Choose another outDir'],
  EBUSY: ['another program has it open', 'Close that program'],
  ENOTDIR: ['a file stands where a folder should be', 'Move that file'],
  ENAMETOOLONG: ['a name is too long', 'Shorten it'],
  EXDEV: [
    'it spans more than one disk',
    'Give the mounted folder an outDir of its own',
  ],
};

/** Turns an error of the file system into ours, in plain words. Other errors pass through. */
export function diskError(
  verb: 'read' | 'write',
  file: string,
  error: unknown,
): unknown {
  const code = errorCode(error);
  if (code === undefined || isTscgenError(error)) return error;
  const [cause, remedy] = CAUSES[code] ?? [
    'the system reported an error',
    'Fix that',
  ];
  const summary = `Can't ${verb} the output: ${cause} (${code}).`;
  const options = {
    location: { file },
    hint: `${remedy}, then run again. No file is left half written.`,
    cause: error,
  };
  return verb === 'read'
    ? new TscgenError('read-failed', summary, options)
    : new TscgenError('write-failed', summary, options);
}
