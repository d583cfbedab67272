import type { Source } from '../../../outline/source';
import {
  childOf,
  childrenOf,
  nameIn,
  type SyntaxNode,
} from '../../../outline/syntax';
import { meaningOf } from '../../../outline/tokens';
import type { Hazard } from './hazard';

/** The members of an enum that have the value of an earlier one. */
export function repeatedValuesIn(node: SyntaxNode, source: Source): Hazard[] {
  const nameOf = (own: SyntaxNode): string => nameIn(childOf(own, 'id')!);
  const holders = new Map<string, SyntaxNode[]>();
  const hazards: Hazard[] = [];
  // A value is a number, or else some code and how far it is counted on from that.
  let code = '';
  let count = -1;
  for (const member of childrenOf(childOf(node, 'body'), 'members')) {
    const given = childOf(member, 'initializer');
    if (!given) count++;
    else if (typeof given.value === 'number') [code, count] = ['', given.value];
    else [code, count] = [meaningOf(source, given), 0];
    const earlier = holders.get(code + count) ?? [];
    for (const other of earlier) {
      const [a, b] = [other, member].map(nameOf).sort();
      hazards.push({
        key: `value ${nameOf(node)} ${a} ${b}`,
        outcome: `give \`${a}\` and \`${b}\` the same value.`,
        nodes: [other, member],
      });
    }
    holders.set(code + count, [...earlier, member]);
  }
  return hazards;
}
