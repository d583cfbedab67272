import { bindingsOf, type ImportBinding } from '../../outline/import-bindings';
import type { Item, ItemList } from '../../outline/items';
import { usesOf } from '../../outline/provided';
import { textOf } from '../../outline/source';
import { mapSides, type Sides } from '../sides';

/** A binding, and the statement that it stands in. */
export interface PlacedBinding extends ImportBinding {
  readonly item: Item;
}

export interface ImportChoice {
  /** For each local name, the version that the merged file has. */
  readonly chosen: ReadonlyMap<string, PlacedBinding>;
  /** The person's statements that bring a name from elsewhere than the generator's do. */
  readonly clashes: ReadonlyMap<Item, PlacedBinding>;
}

/** Merges the imports of a file as sets of names. */
export function chooseImports(
  lists: Sides<ItemList>,
  needed: ReadonlySet<string>,
): ImportChoice {
  const bindings = mapSides(
    lists,
    ({ items }) =>
      new Map(
        items.flatMap((item) =>
          bindingsOf(item.node).map((binding) => [
            binding.local,
            { ...binding, item },
          ]),
        ),
      ),
  );
  const chosen = new Map<string, PlacedBinding>();
  const clashes = new Map<Item, PlacedBinding>();
  for (const local of new Set([
    ...bindings.edited.keys(),
    ...bindings.generated.keys(),
  ])) {
    const versions = mapSides(bindings, (own) => own.get(local));
    const choice = choose(versions, needed);
    if (choice === 'clash') {
      clashes.set(versions.edited!.item, versions.generated!);
      chosen.set(local, versions.edited!);
    } else if (choice) chosen.set(local, choice);
  }
  return { chosen, clashes };
}

function choose(
  { base, edited, generated }: Sides<PlacedBinding | undefined>,
  needed: ReadonlySet<string>,
): PlacedBinding | 'clash' | undefined {
  if (!edited || !generated) {
    const kept = (edited ?? generated)!;
    if (!base || usesOf(kept.local).some((use) => needed.has(use))) return kept;
    // One that the person pointed elsewhere is theirs now.
    return edited && edited.origin !== base.origin ? edited : undefined;
  }
  const needsValue = needed.has(`value ${edited.local}`);
  if (edited.origin !== generated.origin) {
    const mover =
      edited.origin === base?.origin
        ? generated
        : generated.origin === base?.origin
          ? edited
          : undefined;
    const other = mover === edited ? generated : edited;
    return !mover || (needsValue && mover.typeOnly && !other.typeOnly)
      ? 'clash'
      : mover;
  }
  if (edited.typeOnly === generated.typeOnly) {
    return base && textOf(base.item) === textOf(edited.item)
      ? generated
      : edited;
  }
  if (!base || needsValue) return edited.typeOnly ? generated : edited;
  return edited.typeOnly === base.typeOnly ? generated : edited;
}
