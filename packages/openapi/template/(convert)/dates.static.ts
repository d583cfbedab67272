const DAY = 86_400_000;
/** The calendar repeats after this long. */
const FOUR_CENTURIES = 146_097 * DAY;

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
  const [, year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] =
    match;
  const [fraction = '', sign, hours = 0, minutes = 0] = match.slice(7);
  if (+hour > 23 || +minute > 59 || +second > 60) return undefined;
  if (+hours > 23 || +minutes > 59) return undefined;

  // `Date.UTC` takes a year below 100 for one of the 1900s.
  const start = Date.UTC(+year + 400, +month - 1, +day) - FOUR_CENTURIES;
  const end = Date.UTC(+year + 400, +month) - FOUR_CENTURIES;
  if (+month < 1 || +month > 12 || +day < 1 || start >= end) return undefined;

  const within = +second * 1000 + +fraction.slice(0, 3).padEnd(3, '0');
  // A `Date` has no leap second, so it gets the last millisecond before it.
  const time = (+hour * 60 + +minute) * 60_000 + Math.min(within, 59_999);
  // Some servers write a day as its midnight, in their own time zone.
  if (isDay && time === 0) return new Date(start);
  const offset = (+hours * 60 + +minutes) * (sign === '-' ? -60_000 : 60_000);
  return new Date(start + time - offset);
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
