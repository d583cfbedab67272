/** A place in a file. Lines and columns count from 1. */
export interface SourceLocation {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

/** What an error says besides its code and its first sentence. */
export interface TscgenErrorOptions {
  /** Where it went wrong. */
  readonly location?: SourceLocation;
  /** The things involved, a line each. */
  readonly details?: readonly string[];
  /** The way out. */
  readonly hint?: string;
  /** The error underneath, if there is one. */
  readonly cause?: unknown;
}

/**
 * The one error that tscgen throws. A generator may throw it too, with codes of
 * its own, and the command shows it in the same way.
 */
export class TscgenError extends Error {
  override readonly name = 'TscgenError';
  /** A stable name for this kind of error, such as `path-collision`. */
  readonly code: string;
  /** The cause, in a sentence. `message` adds the place, details and hint. */
  readonly summary: string;
  readonly location: SourceLocation | undefined;
  readonly details: readonly string[];
  readonly hint: string | undefined;

  constructor(code: string, summary: string, options: TscgenErrorOptions = {}) {
    const { location, details = [], hint, cause } = options;
    const lines = [summary, location && formatLocation(location), ...details];
    super(
      [...lines, hint].filter((line) => line !== undefined).join('\n  '),
      cause === undefined ? undefined : { cause },
    );
    this.code = code;
    this.summary = summary;
    this.location = location;
    this.details = details;
    this.hint = hint;
  }
}

/** `file:line:column`, as far as they are known. */
export function formatLocation({ file, line, column }: SourceLocation): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}
