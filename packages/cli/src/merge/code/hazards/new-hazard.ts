import type { Source } from '../../../outline/source';
import {
  childrenOf,
  eachChild,
  type SyntaxNode,
} from '../../../outline/syntax';
import { countOf } from '../../count';
import { mapSides, type Sides } from '../../sides';
import { earlyReadsIn } from './early-reads';
import { repeatedValuesIn } from './enum-values';
import { deadCodeIn, fallsThroughIn, lateHooksIn } from './flow';
import type { Hazard } from './hazard';

/** A hazard of the merged file that neither side has. No new one can be within a `settled` node. */
export function newHazard(
  sources: Sides<Source>,
  merged: Source,
  settled: ReadonlySet<SyntaxNode>,
): Hazard | undefined {
  const suspects = hazardsIn(merged, settled);
  if (suspects.length === 0) return undefined;
  const countsIn = (source: Source): Map<string, number> =>
    countOf(hazardsIn(source, new Set()).map(({ key }) => key));
  const found = countsIn(merged);
  const known = mapSides(sources, countsIn);
  return suspects.find(({ key }) => {
    const { base, edited, generated } = mapSides(
      known,
      (own) => own.get(key) ?? 0,
    );
    return (
      found.get(key)! > Math.max(edited, generated, edited + generated - base)
    );
  });
}

function hazardsIn(source: Source, settled: ReadonlySet<SyntaxNode>): Hazard[] {
  const found = [earlyReadsIn(source.body)];
  const todo = [...source.body];
  const follow = (child: SyntaxNode): void => {
    // All that is looked for stands between braces, and most nodes have none.
    if (
      child.type === 'SwitchCase' ||
      source.text.slice(child.start, child.end).includes('{')
    )
      todo.push(child);
  };
  for (let node = todo.pop(); node; node = todo.pop()) {
    if (settled.has(node)) continue;
    found.push(hazardsAt(node, source));
    eachChild(node, follow);
  }
  return found.flat();
}

function hazardsAt(node: SyntaxNode, source: Source): Hazard[] {
  switch (node.type) {
    case 'BlockStatement':
    case 'SwitchCase': {
      const body = childrenOf(node, node.body ? 'body' : 'consequent');
      return [
        ...deadCodeIn(body, source),
        ...lateHooksIn(body, source),
        ...earlyReadsIn(body),
      ];
    }
    case 'ClassBody':
    case 'TSModuleBlock':
      return earlyReadsIn(childrenOf(node, 'body'));
    case 'SwitchStatement':
      return fallsThroughIn(node, source);
    case 'TSEnumDeclaration':
      return repeatedValuesIn(node, source);
    default:
      return [];
  }
}
