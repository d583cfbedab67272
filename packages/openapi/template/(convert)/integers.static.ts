const QUOTE = 34;
const BACKSLASH = 92;

/** All numbers that can be past 2^53: those of 16 digits, and those with an exponent. */
const LARGE = /-?\d(?:[\d.]{15,}(?:e[+-]?\d+)?|[\d.]*e[+-]?\d+)/gi;

/**
 * Parses valid JSON, but gives each large number as a string of its source.
 * The reviver of `JSON.parse` is not shown the source on Node 20.
 */
export function parseLargeAsText(json: string): unknown {
  let at = 0;
  let isInString = false;
  const quoted = json.replace(LARGE, (number: string, start: number) => {
    for (; at < start; at++) {
      const code = json.charCodeAt(at);
      if (code === BACKSLASH) at++;
      else if (code === QUOTE) isInString = !isInString;
    }
    return isInString ? number : `"${number}"`;
  });
  return JSON.parse(quoted);
}

/** The exact value of a number's text, such as `12`, `1.0` or `1e3`, if it is whole. */
export function readInteger(text: string): bigint | undefined {
  if (/^-?\d+$/.test(text)) return BigInt(text);
  const match = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text);
  if (!match || !Number.isFinite(Number(text))) return undefined;
  const [, whole = '', fraction = '', exponent = '0'] = match;
  const shift = Number(exponent) - fraction.length;
  // An exponent out of all proportion would only cost memory.
  if (Math.abs(shift) > 1000) return undefined;
  const digits = BigInt(whole + fraction);
  const scale = BigInt('1'.padEnd(Math.abs(shift) + 1, '0'));
  if (shift >= 0) return digits * scale;
  return digits % scale ? undefined : digits / scale;
}
