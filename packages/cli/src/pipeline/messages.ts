// What passes between a process that renders and the one that started it.
import { isTscgenError, TscgenError, type OutputFile } from '@tscgen/core';
import { inspect } from 'node:util';
import type { Config } from '../config/load-config';
import type { LoadSettings } from '../config/load-settings';
import type { PackedEdits } from './pack-edits';

export type RenderRequest =
  | { readonly tscgen: 'prepare'; readonly settings: LoadSettings }
  | { readonly tscgen: 'render'; readonly config: Config };

export type RenderReply =
  | { readonly tscgen: 'read'; readonly path: string }
  | {
      readonly tscgen: 'files';
      readonly files: readonly OutputFile[];
      readonly edits: readonly PackedEdits[];
      readonly warnings: readonly string[] | undefined;
    }
  | { readonly tscgen: 'error'; readonly error: PackedError };

/** Cloning an error loses its own fields, and its cause may hold anything. */
interface PackedError {
  readonly own?: Pick<
    TscgenError,
    'code' | 'summary' | 'location' | 'details' | 'hint'
  >;
  readonly cause?: Pick<Error, 'name' | 'message' | 'stack'>;
}

export function packError(error: unknown): PackedError {
  if (!isTscgenError(error)) return { cause: packCause(error) };
  const { code, summary, location, details, hint, cause } = error;
  return {
    own: { code, summary, location, details, hint },
    cause: cause === undefined ? undefined : packCause(cause),
  };
}

function packCause(thrown: unknown): PackedError['cause'] {
  const { name, message, stack } =
    thrown instanceof Error
      ? thrown
      : { name: 'Error', message: inspect(thrown), stack: undefined };
  return { name, message, stack };
}

export function unpackError({ own, cause: packed }: PackedError): unknown {
  const cause = packed && Object.assign(new Error(), packed);
  return own
    ? new TscgenError(own.code, own.summary, { ...own, cause })
    : cause;
}
