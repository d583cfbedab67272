// What the manifest keeps of each edit to a hand-written file. Every later
// release must read this. All text has LF between its lines, and nothing names
// an offset or a line number, which the next hand edit would make wrong.

/** What a name in recorded code stands for: `[local, imported, specifier]`. */
export type RecordedUse = readonly [string, string, string];

/** One list item, member or statement that we inserted. */
export interface CodeRecord {
  readonly kind: 'item' | 'member' | 'statement';
  /** A statement has none. */
  readonly target?: string;
  /** As the template gave it, before it took the file's style and aliases. */
  readonly code: string;
  readonly uses?: readonly RecordedUse[];
  /** The white space that stood between the brackets while they were empty. */
  readonly blank?: string;
  /** The hand-written code that `--force` replaced, which comes back. */
  readonly was?: string;
  /** A hand-written item had the same path, name or call, so that proves nothing. */
  readonly lookalike?: true;
}

/** One name that we imported. */
export interface ImportRecord {
  readonly kind: 'import';
  readonly from: string;
  /** The export's name, `default` or `*`. */
  readonly name: string;
  readonly type?: true;
}

/** One value that we set in JSON or YAML. */
export interface KeyRecord {
  readonly kind: 'key';
  readonly keys: readonly (string | number)[];
  readonly value: unknown;
  /** How many of its parents we made, counted from the innermost. */
  readonly made?: number;
  /** The white space that stood in the nearest other parent while it was empty. */
  readonly blank?: string;
  /** The hand-written value that `--force` replaced, which comes back. */
  readonly was?: { readonly value: unknown; readonly text: string };
  /** What tells the person's list item, in which the key was set, from its neighbours. */
  readonly host?: { readonly key: string; readonly value: unknown };
  /** How many of the person's items in the same list had this value too. */
  readonly twins?: number;
  /** A hand-written item in the same list had the same id or name, so that proves nothing. */
  readonly lookalike?: true;
}

/** One region that we filled. */
export interface RegionRecord {
  readonly kind: 'region';
  readonly name: string;
  readonly content: string;
  readonly uses?: readonly RecordedUse[];
  /** What stood between the markers before, which comes back. */
  readonly was?: string;
}

/** Lines that a text edit replaced. In a context, `null` is an end of the file. */
export interface RecordedHunk {
  readonly removed: readonly string[];
  readonly added: readonly string[];
  /** The nearest lines with text above and below, which show whether a later function puts it elsewhere. */
  readonly near: readonly [string | null, string | null];
  /** The added lines that also stood elsewhere in the file, and so can't be found alone. */
  readonly repeated?: readonly string[];
  /** Enough of the lines above to find the place, if `added` alone is not enough. */
  readonly above?: readonly (string | null)[];
  /** The same for the lines below. Either context will do. */
  readonly below?: readonly (string | null)[];
}

/** The patch of one text edit. */
export interface TextRecord {
  readonly kind: 'text';
  readonly template?: string;
  /** Which of the template's text edits in this file it was, from 0. */
  readonly index: number;
  readonly hunks: readonly RecordedHunk[];
}

export type EditRecord =
  CodeRecord | ImportRecord | KeyRecord | RegionRecord | TextRecord;

type Check = (value: unknown) => boolean;

const isString: Check = (value) => typeof value === 'string';
const isTrue: Check = (value) => value === true;
const isGiven: Check = (value) => value !== undefined;
const isCount: Check = (value) => Number.isInteger(value) && Number(value) >= 0;

function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

function listOf(check: Check, least = 0): Check {
  return (value) =>
    Array.isArray(value) && value.length >= least && value.every(check);
}

function shaped(fields: Record<string, Check>): Check {
  return (value) =>
    typeof value === 'object' &&
    value !== null &&
    Object.entries(fields).every(([name, check]) =>
      check((value as Record<string, unknown>)[name]),
    );
}

function checkFor(kind: unknown): Check | undefined {
  const text = optional(isString);
  const uses = optional(listOf(listOf(isString, 3)));
  const isLine: Check = (line) => line === null || isString(line);
  const context = optional(listOf(isLine));
  const lines = listOf(isString);
  switch (kind) {
    case 'item':
    case 'member':
    case 'statement':
      return shaped({
        target: kind === 'statement' ? text : isString,
        code: isString,
        uses,
        blank: optional(isBlank),
        was: text,
        lookalike: optional(isTrue),
      });
    case 'import':
      return shaped({ from: isString, name: isString, type: optional(isTrue) });
    case 'key':
      return shaped({
        keys: listOf((key) => isString(key) || isCount(key), 1),
        value: isGiven,
        made: optional(isCount),
        blank: optional(isBlank),
        was: optional(shaped({ value: isGiven, text: isString })),
        host: optional(shaped({ key: isString, value: isGiven })),
        twins: optional(isCount),
        lookalike: optional(isTrue),
      });
    case 'region':
      return shaped({ name: isString, content: isString, uses, was: text });
    case 'text':
      return shaped({
        template: text,
        index: isCount,
        hunks: listOf(
          shaped({
            removed: lines,
            added: lines,
            near: listOf(isLine, 2),
            repeated: optional(lines),
            above: context,
            below: context,
          }),
        ),
      });
    default:
      return undefined;
  }
}

function isBlank(value: unknown): boolean {
  return typeof value === 'string' && value.trim() === '';
}

/** Whether a value from a manifest is a record. Fields that we don't know are let through. */
export function isEditRecord(value: unknown): value is EditRecord {
  const kind = (value as { kind?: unknown } | null | undefined)?.kind;
  return checkFor(kind)?.(value) ?? false;
}
