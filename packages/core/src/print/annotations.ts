import { TscgenError } from '@tscgen/builders';
import { checkArguments } from '@tscgen/builders/internal';
import { describe } from '../messages/describe';

// The mark is on `toJSON`, so that it outlasts a printer that copies the data key by key.
const MARK = Symbol.for('tscgen.annotation');

type Marked = { toJSON?: { [MARK]?: 'commented' | 'documents' } };

function dataAlone(mark: string): (this: { data: unknown }) => unknown {
  function toJSON(this: { data: unknown }): unknown {
    // `JSON.stringify` asks only once, and the data may be a date or have a second comment.
    const { toJSON } = Object(this.data) as { toJSON?: () => unknown };
    return typeof toJSON === 'function' ? toJSON.call(this.data) : this.data;
  }
  return Object.assign(toJSON, { [MARK]: mark });
}

const commentedToJson = dataAlone('commented');
const documentsToJson = dataAlone('documents');

export class Commented<Data = unknown> {
  readonly toJSON = commentedToJson;

  constructor(
    readonly comment: string,
    readonly data: Data,
  ) {}
}

export class Documents<Data = unknown> {
  readonly toJSON = documentsToJson;

  constructor(readonly data: readonly Data[]) {}
}

function markOf(value: unknown): string | undefined {
  return (value as Marked | null | undefined)?.toJSON?.[MARK];
}

export function isCommented(value: unknown): value is Commented {
  return markOf(value) === 'commented';
}

export function isDocuments(value: unknown): value is Documents {
  return markOf(value) === 'documents';
}

/**
 * Puts a comment above a value in a YAML or JSONC file: above its key, its item
 * in a list, or the whole file. The text may have several lines.
 *
 * @example
 * defineFile({ retries: commented('More would overload the server.', 3) });
 */
export function commented<Data>(
  text: string,
  data: Data,
): { readonly comment: string; readonly data: Data; toJSON(): unknown } {
  checkArguments('commented', arguments, 2, 'Put several values in a list.');
  if (typeof text !== 'string' || arguments.length < 2) {
    throw new TscgenError(
      'invalid-argument',
      `commented() takes a text and then the data, but got ${Array.from(arguments, describe).join(', ') || 'nothing'}.`,
      { hint: "For example, commented('In seconds.', 30)." },
    );
  }
  return Object.freeze(new Commented(text, data));
}

/**
 * The content of a YAML file that has a document for each item, with `---` between them.
 *
 * @example
 * defineFile(documents([service, deployment]));
 */
export function documents<Data>(list: readonly Data[]): {
  readonly data: readonly Data[];
  toJSON(): unknown;
} {
  const hint = 'Put the documents in one list: documents([first, second]).';
  checkArguments('documents', arguments, 1, hint);
  if (!Array.isArray(list)) {
    const summary = `documents() takes a list, not ${describe(list)}.`;
    throw new TscgenError('invalid-argument', summary, { hint });
  }
  return Object.freeze(new Documents<Data>(list));
}
