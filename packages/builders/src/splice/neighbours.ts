// How free text in a hole bears on the text around it.
import type { Hole } from '../code/lex';
import { HOLE, type Ending } from '../code/reader';
import type { Code, Neighbours, Raw } from '../nodes/code';
import { isEmpty, isNode, isStatement } from '../nodes/node';

export function isFreeText(value: unknown): value is Code | Raw {
  return isNode(value) && (value.kind === 'code' || value.kind === 'raw');
}

/** Whether `/` after the value would divide, or start a regular expression. */
export function endingOf(value: unknown): Ending {
  if (!isNode(value)) return 'operand';
  if (!isFreeText(value)) return isStatement(value) ? 'operator' : 'operand';
  const { last, expectsOperand } = value.outline;
  if (last === '') return 'nothing';
  const isWhole = value.role === 'value' || value.role === 'type';
  return expectsOperand && !isWhole ? 'operator' : 'operand';
}

/** In `${code`await `}${node}`, the token before the node is `await`. */
export function farNeighbours(
  holes: readonly Hole[],
  values: readonly unknown[],
  index: number,
): Pick<Neighbours, 'farBefore' | 'farAfter'> {
  const far = (side: 'before' | 'after'): string | undefined => {
    const step = side === 'before' ? -1 : 1;
    let at = index;
    while (holes[at]?.[side] === HOLE && holes[at + step]?.mode === 'code') {
      const other = values[(at += step)];
      if (isEmpty(other)) continue;
      if (!isFreeText(other)) return undefined;
      return other.outline[side === 'before' ? 'last' : 'first'] || undefined;
    }
    return at === index ? undefined : holes[at]?.[side];
  };
  return { farBefore: far('before'), farAfter: far('after') };
}
