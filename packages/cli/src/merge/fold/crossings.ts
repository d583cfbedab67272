import { declaredNames } from '../../outline/names';
import type { Source } from '../../outline/source';
import {
  childOf,
  childrenOf,
  nameIn,
  withoutExport,
  type SyntaxNode,
} from '../../outline/syntax';
import { mapSides, type Sides } from '../sides';
import { isPlaceholder } from './placeholder';

interface Sighting {
  readonly code: string;
  /** The last placeholder before it in its list. */
  readonly after: string;
}

/**
 * Whether one side moved a declaration or field past a fold, and the other changed
 * it. It may now read something before that is set, and the fold would hide this.
 */
export function crossesAFold(sources: Sides<Source>): boolean {
  const { base, edited, generated } = mapSides(sources, sightingsIn);
  for (const [name, { code, after }] of base) {
    const [yours, theirs] = [edited.get(name), generated.get(name)];
    if (!yours || !theirs) continue;
    if (yours.after !== after && theirs.code !== code) return true;
    if (theirs.after !== after && yours.code !== code) return true;
  }
  return false;
}

function sightingsIn({ text, body }: Source): Map<string, Sighting> {
  const sightings = new Map<string, Sighting>();
  const note = (nodes: readonly SyntaxNode[], within: string): void => {
    let after = '';
    for (const node of nodes) {
      const code = text.slice(node.start, node.end);
      if (isPlaceholder(node, text)) after = code;
      else if (node.type === 'PropertyDefinition')
        sightings.set(within + nameIn(childOf(node, 'key')!), { code, after });
      else if (/^(?:Variable|Class)D/.test(withoutExport(node).type)) {
        const name = declaredNames(node).join();
        sightings.set(name, { code, after });
        note(
          childrenOf(childOf(withoutExport(node), 'body'), 'body'),
          `${name}.`,
        );
      }
    }
  };
  note(body, '');
  return sightings;
}
