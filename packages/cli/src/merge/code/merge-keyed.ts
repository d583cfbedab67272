import type { Item, ItemList } from '../../outline/items';
import { providedBy } from '../../outline/provided';
import { textOf } from '../../outline/source';
import type { Sides } from '../sides';
import type { MergeContext } from './context';
import {
  anyOf,
  disputeOver,
  entryOf,
  hasSameComments,
  isUnchanged,
  mergeItem,
  type Entry,
  type Versions,
} from './entries';
import { mergeImports } from './merge-imports';
import { meaningAt, saysTheSame } from './merge-leaf';
import { orderEntries } from './order';
import { pairItems } from './pairing';
import { exportsOf } from './rivals';
import { replacementIn } from './same-item';
import { disputeSamePlace } from './same-place';

/** Merges a list whose items go by name: a file's statements, or the members of a class, type or object. */
export function mergeKeyed(
  context: MergeContext,
  lists: Sides<ItemList>,
): Entry[] {
  const all = pairItems(lists);
  const isImport = (versions: Versions): boolean =>
    anyOf(versions).node.type === 'ImportDeclaration';
  const entries = mergeImports(context, lists, all.filter(isImport));
  const removed: Versions[] = [];
  for (const versions of all.filter((own) => !isImport(own))) {
    const entry = settle(context, lists, versions);
    if (entry) entries.push(entry);
    else removed.push(versions);
  }
  return disputeSamePlace(orderEntries(entries, removed), all, lists);
}

function settle(
  context: MergeContext,
  lists: Sides<ItemList>,
  versions: Versions,
): Entry | undefined {
  const { base, edited, generated } = versions;
  const dispute = (summary: string): Entry =>
    disputeOver(versions, lists, summary);
  if (base && edited && generated) {
    const items = { base, edited, generated };
    const replacement = replacementIn(items, lists);
    return replacement ? dispute(replacement) : mergeItem(context, items);
  }
  if (!base) {
    if (!edited || !generated) return entryOf(anyOf(versions), versions);
    const fuller = fullerOf(edited, generated);
    if (fuller) return entryOf(fuller, versions);
    return dispute(
      edited.name === undefined
        ? `You and the generator each wrote this ${edited.noun} differently.`
        : `You and the generator each added \`${edited.name}\`.`,
    );
  }
  const { noun, name } = base;
  if (edited && !isUnchanged(edited, base))
    return dispute(`You edited this ${noun}, and the generator removed it.`);
  if (generated && !isUnchanged(generated, base))
    return dispute(`You removed this ${noun}, and the generator changed it.`);
  const isNeeded =
    context.depth === 0 &&
    providedBy(base.node, base.source).some((use) => context.needed.has(use));
  if (!isNeeded || !(edited ?? generated)) return undefined;
  return dispute(
    edited
      ? `The generator removed \`${name}\`, which your code still uses.`
      : `You removed \`${name}\`, which the generator's new code uses.`,
  );
}

/** Of two new items, the one that has all the code and all the comments of the other. */
function fullerOf(edited: Item, generated: Item): Item | undefined {
  const covers = (item: Item, other: Item): boolean => {
    const isBare = textOf(other.lead) + textOf(other.trail) === '';
    if (!isBare && !hasSameComments(item, other)) return false;
    if (saysTheSame(item.code, other.code)) return true;
    const exported = new Set(exportsOf(item));
    const wanted = exportsOf(other);
    const hasComments = meaningAt(other.code).includes(' //');
    return (
      wanted.length > 0 &&
      !hasComments &&
      wanted.every((name) => exported.has(name))
    );
  };
  if (covers(edited, generated)) return edited;
  return covers(generated, edited) ? generated : undefined;
}
