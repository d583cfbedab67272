import { isWithin, type Limits } from './limits.static.js';
import type { Format } from './shape.static.js';

/** The first way to write a value that keeps to the limits, starting from its usual text. */
export function spell(
  usual: string,
  format: Format,
  limits: Limits[],
): string | undefined {
  if (isWithin(usual, limits)) return usual;
  if (format === 'date') return undefined;
  const hasPattern = limits.some(({ pattern }) => pattern);
  const others =
    format === 'date-time' ? moments(usual, hasPattern) : padded(usual);
  return others.find((text) => isWithin(text, limits));
}

/** All are the same moment. Only a pattern can ask for what RFC 3339 does not allow. */
function moments(iso: string, hasPattern: boolean): string[] {
  const [day, seconds] = [iso.slice(0, 10), iso.slice(11, 19)];
  const digits = iso.slice(20, 23).replace(/0+$/, '');
  const times = [3, 0, 1, 2, 4, 5, 6, 7, 8, 9]
    .filter((length) => length >= digits.length)
    .map(
      (length) => seconds + (length ? '.' : '') + digits.padEnd(length, '0'),
    );
  const join = (separator: string, zones: string[]): string[] =>
    zones.flatMap((zone) => times.map((time) => day + separator + time + zone));

  const standard = join('T', ['Z', '+00:00']);
  if (!hasPattern) return standard;
  if (!digits && seconds.endsWith(':00')) times.push(seconds.slice(0, 5));
  const zones = ['Z', '+00:00', '+0000', '+00', ''];
  const bare = !digits && seconds === '00:00:00' ? [day] : [];
  return standard.concat(join('T', zones), join(' ', zones), bare);
}

function padded(integer: string): string[] {
  return Array.from({ length: 32 }, (_, at) =>
    integer.replace(/\d/, (first) => '0'.repeat(at + 1) + first),
  );
}
