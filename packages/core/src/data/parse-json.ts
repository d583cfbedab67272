import { createScanner, printParseErrorCode, visit } from 'jsonc-parser';
import { syntaxError, type DataSource } from './syntax-error';

/**
 * Reads JSON that may have comments and trailing commas. The values come from
 * `JSON.parse`, because jsonc-parser would take a `__proto__` key for a prototype.
 */
export function parseJson(source: DataSource): unknown {
  try {
    return JSON.parse(source.text);
  } catch {
    // The text may have comments or trailing commas, or a real error.
  }
  try {
    return JSON.parse(withoutExtras(source.text));
  } catch {
    const { offset, summary } = firstFault(source.text);
    throw syntaxError(source, offset, summary);
  }
}

/** Turns each comment and trailing comma into a space. */
function withoutExtras(text: string): string {
  const scanner = createScanner(text);
  const extras: [start: number, end: number][] = [];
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
  let kept = '';
  let at = 0;
  for (const [start, end] of extras.sort((a, b) => a[0] - b[0])) {
    kept += `${text.slice(at, start)} `;
    at = end;
  }
  return kept + text.slice(at);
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
