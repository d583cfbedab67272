import type { Random } from '../random.static.js';
import { said, type Shape } from '../shape.static.js';
import { usualRange } from './words.static.js';

const INTEGER_FORMATS = new Map<string | undefined, [bigint, bigint]>([
  ['int32', [-(2n ** 31n), 2n ** 31n - 1n]],
  ['uint32', [0n, 2n ** 32n - 1n]],
  ['int64', [-(2n ** 63n), 2n ** 63n - 1n]],
  ['uint64', [0n, 2n ** 64n - 1n]],
]);

export function fitsNumber(
  shape: Shape,
  value: number | bigint,
  isSure: boolean,
): boolean {
  const { minimum = -Infinity, maximum = Infinity, multipleOf } = shape;
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = shape;
  const range = isSure && INTEGER_FORMATS.get(shape.format);
  // 0.07 / 0.01 is not a whole number, and some validators go by that.
  const times = multipleOf ? Number(value) / multipleOf : 0;
  const isWhole = Number.isInteger(Number(value));
  const isExact =
    typeof value === 'number' ||
    !Number.isInteger(multipleOf) ||
    value % BigInt(multipleOf!) === 0n;
  return (
    value >= minimum &&
    value <= maximum &&
    value > exclusiveMinimum &&
    value < exclusiveMaximum &&
    isExact &&
    Math.abs(times - Math.round(times)) <= (isSure ? 0 : 1e-9) &&
    (!range || (isWhole && value >= range[0] && value <= range[1]))
  );
}

/** Candidates, the most natural first. A small range is gone through to its end. */
export function* numbers(
  parts: Shape[],
  isInteger: boolean,
  name: string,
  random: Random,
): Generator<number | bigint> {
  const ranges = parts.flatMap(({ format }) => {
    const range = INTEGER_FORMATS.get(format);
    return range ? [range] : [];
  });
  const lows = [...said(parts, 'minimum'), ...said(parts, 'exclusiveMinimum')];
  const highs = [...said(parts, 'maximum'), ...said(parts, 'exclusiveMaximum')];
  const low = Math.max(...[...lows, ...ranges.map(([end]) => end)].map(Number));
  const high = Math.min(
    ...[...highs, ...ranges.map(([, end]) => end)].map(Number),
  );
  if (
    said(parts, 'held').includes('bigint') &&
    (low >= 2 ** 53 || high <= -(2 ** 53))
  ) {
    yield* bigints(low > 0 ? lows : highs, low > 0 ? 1n : -1n, random);
    return;
  }

  const [usualLow, usualHigh] = usualRange(name);
  const width = usualHigh - usualLow;
  const from = Math.max(
    low,
    Math.min(usualLow, high > usualLow ? high : high - width),
  );
  const to = Math.min(high, from + width);
  const start = from + random.fraction() * (to - from);

  const steps = said(parts, 'multipleOf');
  if (isInteger || ranges.length > 0) steps.push(1);
  const step = steps.length > 0 ? steps.reduce(commonMultiple) : 0.01;
  const first = Math.round(start / step);
  for (let distance = 0; distance <= 2000; distance++) {
    const below = tidy((first - distance) * step);
    const above = tidy((first + distance + 1) * step);
    if (below < low && above > high) break;
    yield* [below, above].filter((value) => value >= low && value <= high);
  }
  // The range may be narrower than a step, or too far out for a step to count.
  yield* [start, (from + to) / 2, low, high, low * 2, high * 2].filter(
    Number.isFinite,
  );
}

/** Candidates just inside limits that lie beyond the exact range of a number. */
function bigints(
  limits: (number | bigint)[],
  inward: bigint,
  random: Random,
): bigint[] {
  const offsets = random.shuffle(
    Array.from({ length: 1000 }, (_, index) => BigInt(index)),
  );
  return limits
    .filter((limit) => Math.abs(Number(limit)) >= 2 ** 53)
    .flatMap((limit) =>
      offsets.map((offset) => BigInt(limit) + inward * offset),
    );
}

/** 3 * 0.1 gives 0.30000000000000004, and -1 * 0 gives -0. */
function tidy(value: number): number {
  return (Number.isInteger(value) ? value : Number(value.toPrecision(15))) + 0;
}

function commonMultiple(one: number, other: number): number {
  const [small, large] = one < other ? [one, other] : [other, one];
  for (let times = 1; times <= 10_000; times++) {
    if (Number.isInteger(tidy((large * times) / small)))
      return tidy(large * times);
  }
  return tidy(one * other);
}
