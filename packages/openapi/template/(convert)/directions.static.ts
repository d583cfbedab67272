import { isUtcMidnight, readDate, writeDate } from './dates.static.js';
import { FAULT, MISFIT } from './fit.static.js';
import { parseLargeAsText, readInteger } from './integers.static.js';
import type { Direction, Fields, Format, Path } from './shape.static.js';

/** From the caller's values to JSON. A `bigint` that is a number there stays as it is. */
export const writing: Direction = {
  side: 'request',
  fit(value, format) {
    if (!isDate(format)) return typeof value === 'bigint' ? 1 : MISFIT;
    if (!(value instanceof Date)) return MISFIT;
    // Where a day and a moment are both allowed, no time of day is dropped.
    if (format === 'date') return isUtcMidnight(value) ? 2 : 0;
    return 1;
  },
  convert(value, format, path) {
    if (format === 'int64-string' && typeof value === 'bigint') {
      return String(value);
    }
    if (!isDate(format) || !(value instanceof Date)) return value;
    const text = writeDate(value, format === 'date');
    if (text !== undefined) return text;
    throw new TypeError(
      `${nameOf('options', path)} must be a valid Date in the years 0 to 9999.`,
    );
  },
};

/** From what `JSON.parse` made of this text to the values that the types promise. */
export function reading(json: string): Direction {
  // Most bodies have no integer past 2^53, and are never parsed a second time.
  let sources: unknown;
  function sourceAt(path: Path): string {
    sources ??= parseLargeAsText(json);
    return String(path.reduce((inner, key) => (inner as Fields)[key], sources));
  }

  function read(value: unknown, format: Format, path: Path): unknown {
    if (typeof value === 'string') return readText(value, format);
    if (typeof value !== 'number' || isDate(format)) return undefined;
    if (Number.isSafeInteger(value)) return BigInt(value);
    return readInteger(sourceAt(path));
  }

  return {
    side: 'response',
    fit(value, format) {
      if (format === 'int64') {
        if (typeof value !== 'number') return MISFIT;
        return Number.isInteger(value) ? 1 : FAULT;
      }
      if (typeof value !== 'string') return MISFIT;
      if (readText(value, format) === undefined) return FAULT;
      // A day passes for a moment, and the reverse, if no other member takes it.
      const isDay = value.length === 'YYYY-MM-DD'.length;
      return !isDate(format) || isDay === (format === 'date') ? 1 : -1;
    },
    convert(value, format, path) {
      const result = read(value, format, path);
      if (result !== undefined) return result;
      const wanted = isDate(format) ? 'a date' : 'a whole number';
      const found = JSON.stringify(value).slice(0, 50);
      throw new TypeError(
        `The response's ${nameOf('data', path)} should be ${wanted}, but is ${found}.`,
      );
    },
  };
}

function readText(text: string, format: Format): Date | bigint | undefined {
  return isDate(format) ? readDate(text, format === 'date') : readInteger(text);
}

function isDate(format: Format): boolean {
  return format === 'date' || format === 'date-time';
}

/** As in `data.loans[0].due`. */
function nameOf(root: string, path: Path): string {
  const steps = path.map((key) =>
    /^[a-z_$][\w$]*$/i.test(`${key}`) ? `.${key}` : `[${JSON.stringify(key)}]`,
  );
  return root + steps.join('');
}
