import type { Random } from '../random.static.js';
import { said, type Shape } from '../shape.static.js';
import { FORMATS, type Format } from './formats.static.js';
import { textFor } from './pattern-text.static.js';
import { usualText, words } from './words.static.js';

/** Candidates, the most natural first. */
export function* strings(
  parts: Shape[],
  name: string,
  random: Random,
): Generator<string> {
  const least = Math.max(0, ...said(parts, 'minLength'));
  const most = Math.min(...said(parts, 'maxLength'));
  if (least > most) return;
  const patterns = said(parts, 'pattern');
  const formats = said(parts, 'format').flatMap(
    (one) => FORMATS.get(one) ?? [],
  );
  const usual = formats[0]?.make ?? makerFor(name);
  const sources = [...patterns, ...formats.map(({ sure }) => sure)];
  const prose = (length: number): string =>
    words(random, Math.ceil(length / 4))
      .slice(0, length)
      .replace(/ $/, 's');

  yield usual(random);
  for (let turn = 0; turn < (sources.length > 0 ? 400 : 40); turn++) {
    // Lengths stay near a comfortable one at first, and then spread.
    const low = Math.max(least, Math.min(turn < 20 ? 6 : 0, most));
    const length = random.between(low, Math.min(most, low + 8 + turn / 4) | 0);
    if (turn < 20) yield usual(random);
    if (sources.length === 0) {
      yield turn < 10 ? prose(length) : textFor('.*', length, true, random);
      continue;
    }
    const texts = sources.map((source) =>
      textFor(source, length, turn >= 10, random),
    );
    yield* texts;
    // One text may have to match several patterns, or be longer than its match.
    const other = formats.length > 0 ? usual(random) : prose(length);
    const [head = '', ...rest] = random.shuffle(
      texts.slice(0, patterns.length),
    );
    const cut = random.between(0, other.length);
    const joined = head + rest.join('');
    const filler = prose(Math.max(least - joined.length, 0));
    yield* [head + filler + rest.join(''), filler + joined];
    yield* [joined + other.slice(cut), other.slice(0, cut) + joined];
    yield joined + other.slice(joined.length);
  }
  yield '';
}

function makerFor(name: string): Format['make'] {
  const usual = usualText(name);
  return typeof usual === 'string' ? FORMATS.get(usual)!.make : usual;
}
