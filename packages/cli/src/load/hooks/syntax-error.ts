import { positionAfter } from '../../disk/position';

/** A syntax error with its place. It is no TscgenError, as it may have to cross threads. */
export interface PlacedSyntaxError extends Error {
  readonly syntaxLocation: {
    readonly file: string;
    readonly line?: number;
    readonly column?: number;
    readonly hint?: string;
  };
}

/** `before` is the text up to the error. */
export function syntaxError(
  message: string,
  file: string,
  before?: string,
  hint?: string,
): PlacedSyntaxError {
  const syntaxLocation = {
    file,
    hint,
    ...(before !== undefined && positionAfter(before)),
  };
  return Object.assign(new SyntaxError(message), { syntaxLocation });
}
