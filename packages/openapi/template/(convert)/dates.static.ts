const DAY = 86_400_000;

// RFC 3339, and what servers send besides: a space, no seconds, no offset, `+0200`.
const MOMENT =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:Z|UTC|GMT|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;

/**
 * Reads a day or a moment, in UTC unless it has an offset. `new Date(text)`
 * would use the local time zone, and make 30 February a day in March.
 */
export function readDate(text: string, isDay: boolean): Date | undefined {
  const match = MOMENT.exec(text);
  if (!match) return undefined;
  const at = (group: number): number => Number(match[group] ?? 0);
  const [month, hour, minute, second] = [at(2) - 1, at(4), at(5), at(6)];
  if (hour > 23 || minute > 59 || second > 60 || at(9) > 23 || at(10) > 59) {
    return undefined;
  }
  const date = new Date(0);
  const start = date.setUTCFullYear(at(1), month, at(3));
  if (date.getUTCMonth() !== month) return undefined;

  const fraction = Number(match[7]?.slice(0, 3).padEnd(3, '0') ?? 0);
  // A `Date` has no leap second, so it gets the last millisecond before it.
  const time =
    (hour * 60 + minute) * 60_000 + Math.min(second * 1000 + fraction, 59_999);
  // Some servers write a day as its midnight, in their own time zone.
  if (isDay && time === 0) return date;
  const offset = (at(9) * 60 + at(10)) * (match[8] === '-' ? -60_000 : 60_000);
  date.setTime(start + time - offset);
  return date;
}

/** A day or a moment as RFC 3339 has it, if the date is valid and its year has four digits. */
export function writeDate(date: Date, isDay: boolean): string | undefined {
  // `new Date(2030, 0, 15)` means the 15th, though in Tokyo it is the 14th by UTC.
  const isLocal = isDay && new Date(date).setHours(0, 0, 0, 0) === +date;
  const shown = new Date(isLocal ? 0 : date);
  if (isLocal) {
    shown.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  }
  const year = shown.getUTCFullYear();
  if (!(year >= 0 && year <= 9999)) return undefined;
  return shown.toISOString().slice(0, isDay ? 10 : undefined);
}

export function isUtcMidnight(date: Date): boolean {
  return +date % DAY === 0;
}
