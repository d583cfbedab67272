import { syntaxError, type DataSource } from './syntax-error';

/** Reads JSON that may have comments and trailing commas. */
export function parseJson(source: DataSource): unknown {
  try {
    return JSON.parse(source.text);
  } catch {
    // The text may have comments or trailing commas, or a real error.
  }
  const text = blankExtras(source.text);
  try {
    return JSON.parse(text);
  } catch {
    const offset = firstErrorOffset(text);
    const [found] = text.slice(offset, offset + 2);
    throw syntaxError(
      source,
      offset,
      found === undefined
        ? 'The JSON ends too soon.'
        : `The JSON has an unexpected ${JSON.stringify(found)}.`,
    );
  }
}

/** Turns comments and trailing commas into spaces, so that positions stay true. */
function blankExtras(text: string): string {
  const blanks: [start: number, end: number][] = [];
  let comma: number | undefined;
  let previous = '[';
  for (let at = 0; at < text.length; at++) {
    const mark = text[at]!;
    const end = mark === '/' ? endOfComment(text, at) : undefined;
    if (end !== undefined) {
      blanks.push([at, end]);
      at = end - 1;
    } else if (mark > ' ') {
      if (comma !== undefined && (mark === ']' || mark === '}')) {
        blanks.push([comma, comma + 1]);
      }
      comma = mark === ',' && !'[{,:'.includes(previous) ? at : undefined;
      previous = mark;
      if (mark === '"') {
        for (at++; at < text.length && text[at] !== '"'; at++) {
          if (text[at] === '\\') at++;
        }
      }
    }
  }
  let result = '';
  for (const [start, end] of blanks.sort((a, b) => a[0] - b[0])) {
    result += text.slice(result.length, start) + ' '.repeat(end - start);
  }
  return result + text.slice(result.length);
}

function endOfComment(text: string, start: number): number | undefined {
  if (text[start + 1] === '/') {
    const end = text.indexOf('\n', start);
    return end < 0 ? text.length : end;
  }
  const end = text[start + 1] === '*' ? text.indexOf('*/', start + 2) : -1;
  return end < 0 ? undefined : end + 2;
}

/** V8 gives no position for some errors, so this finds the longest prefix that valid JSON could have. */
function firstErrorOffset(text: string): number {
  let good = 0;
  let bad = text.length + 1;
  while (bad - good > 1) {
    const length = Math.floor((good + bad) / 2);
    if (isValidPrefix(text.slice(0, length))) good = length;
    else bad = length;
  }
  return good;
}

function isValidPrefix(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)( \(.*\))?$/.exec(message)?.[1];
    return position === undefined
      ? message.startsWith('Unexpected end')
      : Number(position) >= start.length;
  }
}
