import { createScanner, printParseErrorCode, visit } from 'jsonc-parser';
import type { NumberOptions } from './digits';
import type { Findings } from './findings';
import { endOfString, scanJson, type Span } from './scan-json';
import { syntaxError, tooLarge, type DataSource } from './source';

/**
 * Reads JSON that may have comments and trailing commas. The values come from
 * `JSON.parse`, because jsonc-parser would take a `__proto__` key for a prototype.
 */
export function parseJson(
  source: DataSource,
  findings: Findings | undefined,
  options: NumberOptions,
): unknown {
  checkSize(source);
  const { json, data } = parseLoosely(source);
  if (!findings && !options.bigint) return data;
  const integers = scanJson(json, findings, options);
  return integers.length === 0 ? data : parseWithBigints(json, integers);
}

/** An empty object takes 3 bytes in a file and 64 in memory, so a limit on the file's size is not enough. */
const MOST_COLLECTIONS = 16_000_000;

function checkSize(source: DataSource): void {
  const { text } = source;
  if (text.length <= 2 * MOST_COLLECTIONS) return;
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = (endOfString(text, at) || text.length) - 1;
    const opens = character === '{' || character === '[';
    if (opens && ++count > MOST_COLLECTIONS) {
      const summary =
        'A JSON file may hold 16,000,000 objects and lists at most.';
      throw tooLarge(source, at, summary);
    }
  }
}

/** `json` is strict JSON, with every value at its place in the source. */
function parseLoosely(source: DataSource): { json: string; data: unknown } {
  try {
    return { json: source.text, data: JSON.parse(source.text) };
  } catch {
    // The text may have comments or trailing commas, or a real error.
  }
  try {
    const json = withoutExtras(source.text);
    return { json, data: JSON.parse(json) };
  } catch {
    const { offset, summary } = firstFault(source.text);
    throw syntaxError(source, offset, summary);
  }
}

/** Node 20 gives a reviver no source text, so each integer passes as a marked string. */
function parseWithBigints(json: string, integers: readonly Span[]): unknown {
  const mark = crypto.randomUUID();
  const marked = replaceSpans(json, integers, (text) => `"${mark}${text}"`);
  return JSON.parse(marked, (_, value: unknown) =>
    typeof value === 'string' && value.startsWith(mark)
      ? BigInt(value.slice(mark.length))
      : value,
  );
}

function replaceSpans(
  text: string,
  spans: readonly Span[],
  replace: (text: string) => string,
): string {
  let result = '';
  let at = 0;
  for (const [start, end] of spans) {
    result += text.slice(at, start) + replace(text.slice(start, end));
    at = end;
  }
  return result + text.slice(at);
}

/** Turns each comment and trailing comma into spaces. */
function withoutExtras(text: string): string {
  const scanner = createScanner(text);
  const extras: Span[] = [];
  let previous = '[';
  let comma: number | undefined;
  for (let start = 0; start < text.length; start = scanner.getPosition()) {
    scanner.scan();
    const first = text[start]!;
    if (text.startsWith('//', start) || text.startsWith('/*', start)) {
      if (!scanner.getTokenError()) extras.push([start, scanner.getPosition()]);
    } else if (first > ' ') {
      if (comma !== undefined && ']}'.includes(first))
        extras.push([comma, comma + 1]);
      comma = first === ',' && !'[{,:'.includes(previous) ? start : undefined;
      previous = first;
    }
  }
  extras.sort((a, b) => a[0] - b[0]);
  return replaceSpans(text, extras, ({ length }) => ' '.repeat(length));
}

const FAULTS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> =
  {
    UnexpectedEndOfComment: 'a comment that is not closed',
    UnexpectedEndOfString: 'a string that is not closed on its line',
    UnexpectedEndOfNumber: 'an incomplete number',
    InvalidUnicode: 'a string with an invalid \\u escape',
    InvalidEscapeCharacter: 'a string with an invalid escape',
    InvalidCharacter: 'a string with a control character, such as a tab',
  };

interface Fault {
  readonly offset: number;
  readonly summary: string;
}

function firstFault(text: string): Fault {
  let fault: Fault | undefined;
  try {
    visit(
      text,
      {
        onError(code, offset, length) {
          const token = text.slice(offset, offset + Math.min(length, 40));
          const found =
            FAULTS[printParseErrorCode(code)] ??
            `an unexpected ${JSON.stringify(token)}`;
          const summary = token
            ? `The JSON has ${found}.`
            : 'The JSON ends too soon.';
          fault ??= { offset, summary };
        },
      },
      { allowTrailingComma: true },
    );
  } catch (error) {
    // The library recurses, so very deep nesting overflows the stack.
    if (!(error instanceof RangeError)) throw error;
  }
  return fault ?? { offset: 0, summary: 'The JSON is not valid.' };
}
