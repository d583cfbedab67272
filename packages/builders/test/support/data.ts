import fc from 'fast-check';
import { awkwardText } from './texts';

// prettier-ignore
const PATTERN_PARTS = [
  'a', '/', '\\/', '[/]', '\\d+', '(b|c)', '\\1', '(?<n>x)', '\\k<n>', '\\p{L}',
  '\\u{61}', '{', '}', '{1,2}', '{,}', '*', '^', '$', '\\\\', '\n', '\u2028', '\0',
  '\ud800', '😀', '`', "'", ' ', '=', ']',
];

const pattern = fc
  .tuple(
    fc.array(fc.constantFrom(...PATTERN_PARTS), { maxLength: 4 }),
    fc.constantFrom('', 'g', 'u', 'v', 'dimsy'),
  )
  .map(([parts, flags]) => {
    try {
      return new RegExp(parts.join(''), flags);
    } catch {
      return undefined;
    }
  });

/** Random data of every sort that `value` takes. */
export const { data } = fc.letrec((tie) => {
  const pairs = (key) => fc.array(fc.tuple(key, tie('data')), { maxLength: 4 });
  return {
    data: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.oneof(
        awkwardText,
        fc.double(),
        fc.integer(),
        fc.bigInt(),
        fc.constantFrom(true, false, null, undefined, -0, NaN, -Infinity),
        fc.date(),
        pattern,
        fc.oneof(fc.uint8Array(), fc.float64Array(), fc.bigInt64Array()),
      ),
      fc.array(tie('data'), { maxLength: 4 }),
      fc.sparseArray(tie('data'), { maxLength: 4 }),
      pairs(awkwardText).map(Object.fromEntries),
      pairs(tie('data')).map((entries) => new Map(entries)),
      fc.array(tie('data'), { maxLength: 4 }).map((items) => new Set(items)),
    ),
  };
});

/** Data in a form where `toEqual` sees order, holes and every type. */
export function exactly(given) {
  if (typeof given !== 'object' || given === null) return given;
  const type = Object.getPrototypeOf(given).constructor.name;
  if (given instanceof Date) return [type, given.getTime()];
  if (given instanceof RegExp) return [type, given.source, given.flags];
  if (given instanceof URL) return [type, given.href];
  const isKeyed = type === 'Object' || type === 'Array';
  const parts = isKeyed ? Object.entries(given).flat() : [...given];
  return [type, type === 'Array' && given.length, ...parts.map(exactly)];
}
