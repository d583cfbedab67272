import { Random } from './random.static.js';
import { Search } from './search/search.static.js';
import type { Shape, Side } from './shape.static.js';
import { isMiss, type Made } from './search/spot.static.js';

/** A value that fits a shape, as the client's types have it. */
export function fake<Value>(
  name: string,
  shape: Shape,
  side: Side,
  seed = 0,
): Value {
  return findValue(name, shape, side, seed).held as Value;
}

/** The same in both forms. The seed 0 keeps closest to the document's examples. */
export function findValue(
  name: string,
  shape: Shape,
  side: Side,
  seed: number,
): Made {
  const outcome = new Search().make([shape], {
    random: new Random(`${name} ${seed}`),
    side,
    path: [name],
    room: 40,
    exampleOdds: seed === 0 ? 1 : 0.5,
  });
  if (!isMiss(outcome)) return outcome;

  const { missedAt } = outcome;
  const place =
    missedAt.slice(0, 12).join('/') + (missedAt.length > 12 ? '/…' : '');
  throw new Error(
    `Can't make a fake ${name}: no value was found that fits the schema at ${place}. ` +
      'Look there for limits that contradict each other, members of a oneOf that are alike, ' +
      'or a required property that holds itself. For a hard pattern, give an example.',
  );
}
