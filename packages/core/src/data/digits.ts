export interface NumberOptions {
  readonly bigint?: boolean | undefined;
  /** Warns of each number that would not be printed as it is written, such as `1.10`. */
  readonly asWritten?: boolean | undefined;
}

/** A number holds any 15 digits, so a shorter text with no exponent can't be rounded. */
export const SAFE_LENGTH = 15;

/** Whether an integer would be printed with other digits than it was written with. */
export function isRoundedInteger(text: string, value: number): boolean {
  return !Number.isFinite(value) || digitsOf(text) !== digitsOf(String(value));
}

/**
 * Whether a decimal has digits that the number can't give back. C prints 0.1 as
 * `0.10000000000000001`, which loses nothing.
 */
export function isRoundedDecimal(text: string, value: number): boolean {
  if (!Number.isFinite(value)) return true;
  const digits = digitsOf(text);
  if (digits === digitsOf(String(value))) return false;
  if (digits.length > 100) return true;
  return digits !== digitsOf(value.toPrecision(digits.length));
}

/** The significant digits: `-0.0120e5` has `12`. */
function digitsOf(text: string): string {
  const digits = text.replace(/e.*|\D/gi, '').replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}
