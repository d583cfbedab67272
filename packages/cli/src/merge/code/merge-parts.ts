import { listItems } from '../../outline/items';
import { partsOf, type Part } from '../../outline/parts';
import { excerpt } from '../../outline/source';
import { MOST_MERGE_DEPTH } from '../limits';
import { listSides, mapSides, type Sides } from '../sides';
import type { MergeContext } from './context';
import { joinList } from './join';
import { mergeKeyed } from './merge-keyed';
import { mergeLeaf, plainChoice } from './merge-leaf';
import { mergeOrdered } from './merge-ordered';
import { mergeUnion } from './merge-union';

/** Merges three versions of a node or a list: part by part, and by lines between the parts. */
export function mergeParts(outer: MergeContext, wholes: Sides<Part>): string {
  const choice = plainChoice(wholes);
  if (choice !== undefined) return choice;
  if (outer.depth >= MOST_MERGE_DEPTH) return mergeLeaf(outer, wholes);
  const context = { ...outer, depth: outer.depth + 1 };
  if (wholes.base.list) return mergeList(context, wholes);
  const union = mergeUnion(wholes);
  if (union !== undefined) return union;

  const parts = sharedParts(mapSides(wholes, partsOf));
  const textBefore = (index: number): string =>
    mergeLeaf(
      context,
      mapSides(wholes, ({ source, start, end }, side) =>
        excerpt(
          source,
          parts[side][index - 1]?.end ?? start,
          parts[side][index]?.start ?? end,
        ),
      ),
    );
  const merged = parts.base.map(
    (_, index) =>
      textBefore(index) +
      mergeParts(
        context,
        mapSides(parts, (own) => own[index]!),
      ),
  );
  return merged.join('') + textBefore(merged.length);
}

/** The parts that all three versions have. The rest counts as the text between them. */
function sharedParts(parts: Sides<Part[]>): Sides<Part[]> {
  const roles = listSides(parts).map(
    (own) => new Set(own.map(({ role }) => role)),
  );
  return mapSides(parts, (own) =>
    own.filter(({ role }) => roles.every((known) => known.has(role))),
  );
}

function mergeList(context: MergeContext, parts: Sides<Part>): string {
  const lists = mapSides(parts, (part) =>
    listItems(part, part.list!.nodes, part.list!.punctuation),
  );
  const mergeItems = listSides(parts).some(({ list }) => list!.orderMatters)
    ? mergeOrdered
    : mergeKeyed;
  const { isWiring } = parts.generated;
  return joinList(context, lists, mergeItems({ ...context, isWiring }, lists));
}
