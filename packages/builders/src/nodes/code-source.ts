import type { Code, Mode, Raw, Start } from './code';

/** Free text as it was typed, and where. */
export interface Typed {
  /** The text between the splices. An offset counts each splice as one character. */
  readonly pieces: readonly string[];
  /** Its `stack` leads to the call that gave the text. */
  readonly call: { readonly stack?: string };
  /** Whether that call is the `code` tag, so that the text stands right there. */
  readonly isTagged: boolean;
  /** Set where the splices are the items of a list, and the pieces its separators. */
  readonly list?: 'join' | 'when';
}

/** What the scanner found unpaired in a text, which explains most syntax errors. */
export interface Unpaired {
  /** How many more brackets and tags it opens than it closes. */
  readonly balance: number;
  readonly unmatched: number | undefined;
}

export interface SourceFields {
  readonly text: Typed & Unpaired;
  /** Nodes, and data that is no object. */
  readonly values: readonly unknown[];
  readonly start: Start;
  /** Why it can't stand as code, if it reads only as the children of JSX. */
  readonly refusal: Error | undefined;
}

/**
 * What free text was made from, so that it can be read again in another place.
 * It is private, so that equal code stays equal wherever it was typed.
 */
export class Source {
  readonly #fields: SourceFields;

  constructor(fields: SourceFields) {
    this.#fields = fields;
    Object.freeze(this);
  }

  get fields(): SourceFields {
    return this.#fields;
  }
}

const UNKNOWN: SourceFields = {
  text: {
    pieces: [''],
    call: {},
    isTagged: false,
    balance: 0,
    unmatched: undefined,
  },
  values: [],
  start: 'code',
  refusal: undefined,
};

/** Text from an older copy of this package has no source. */
export function sourceOf({ source }: Code | Raw): SourceFields {
  return (source as Source | undefined)?.fields ?? UNKNOWN;
}

/** Says which free text the output comes from, from some point on. */
export interface Trace {
  readonly text: Typed & Unpaired;
  readonly offset: number;
  /** Set where the output of the whole text starts. */
  readonly isStart?: boolean;
  /** Set at a splice that holds data: what it has to be inside of. */
  readonly mode?: Mode;
  /** The length of that data, where it is known. */
  readonly length?: number | undefined;
}

/** Records where a function was called from. The stack is put into words only if read. */
export function callOf(callee: (...args: never[]) => unknown): Typed['call'] {
  const call = {};
  const { stackTraceLimit } = Error;
  // Enough to reach the user's own code through `map` or a library.
  Error.stackTraceLimit = 4;
  Error.captureStackTrace?.(call, callee);
  Error.stackTraceLimit = stackTraceLimit;
  return call;
}
