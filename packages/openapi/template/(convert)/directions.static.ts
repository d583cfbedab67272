import { isUtcMidnight, readDate, writeDate } from './dates.static.js';
import { FAULT, MISFIT, STRAY } from './fit.static.js';
import { parseLargeAsText, readInteger } from './integers.static.js';
import { isWithin, type Limits } from './limits.static.js';
import type { Direction, Fields, Format, Path } from './shape.static.js';
import { spell } from './spelling.static.js';

/** From the caller's values to JSON. A `bigint` that is a number there stays as it is. */
export function writing(): Direction {
  // Each part of an `allOf` comes by itself, and the text must suit them all.
  const known = new Map<string, Limits[]>();
  function limitsAt(path: Path, more: Limits[] = []): Limits[] {
    if (known.size + more.length === 0) return more;
    const key = JSON.stringify(path);
    known.set(key, more.concat(known.get(key) ?? []));
    return known.get(key)!;
  }

  return {
    side: 'request',
    fit(value, format, limits) {
      if (!isHeld(value, format)) return MISFIT;
      // Where a day and a moment are both allowed, no time of day is dropped.
      const score =
        format !== 'date' ? 1 : isUtcMidnight(value as Date) ? 2 : 0;
      if (!limits) return score;
      if (format === 'int64') return isWithin(value, limits) ? score : STRAY;
      const text = usualText(value, format);
      if (text && spell(text, format, limits)) return score;
      // A moment that breaks its pattern still loses less than a day would.
      return format === 'date-time' ? 0.5 : STRAY;
    },
    convert(value, format, path, limits) {
      if (format === 'int64' || !isHeld(value, format)) return value;
      const text = usualText(value, format);
      if (text) return spell(text, format, limitsAt(path, limits)) ?? text;
      throw new TypeError(
        `${nameOf('options', path)} must be a valid Date in the years 0 to 9999.`,
      );
    },
  };
}

function isHeld(value: unknown, format: Format): value is Date | bigint {
  return isDate(format) ? value instanceof Date : typeof value === 'bigint';
}

function usualText(value: Date | bigint, format: Format): string | undefined {
  return value instanceof Date
    ? writeDate(value, format === 'date')
    : String(value);
}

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
    fit(value, format, limits = []) {
      if (format === 'int64') {
        if (typeof value !== 'number') return MISFIT;
        if (!Number.isInteger(value)) return FAULT;
        return isWithin(value, limits) ? 1 : STRAY;
      }
      if (typeof value !== 'string') return MISFIT;
      if (readText(value, format) === undefined) return FAULT;
      if (!isWithin(value, limits)) return STRAY;
      // A day passes for a moment, and the reverse, if no other member takes it.
      const isDay = value.length === 'YYYY-MM-DD'.length;
      return !isDate(format) || isDay === (format === 'date') ? 1 : -1;
    },
    convert(value, format, path) {
      const result = read(value, format, path);
      if (result !== undefined) return result;
      const wanted = isDate(format) ? 'a date' : 'a whole number';
      // A credential is only concealed where it is whole, so nothing is cut short.
      const quoted = JSON.stringify(value);
      const found = quoted.length <= 50 ? quoted : 'a long value';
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
