import { bindingsOf } from '../../outline/import-bindings';
import type { ItemList } from '../../outline/items';
import { textOf } from '../../outline/source';
import type { Sides } from '../sides';
import { chooseImports, type PlacedBinding } from './choose-imports';
import type { MergeContext } from './context';
import {
  anyOf,
  disputeOver,
  entryOf,
  hasSameComments,
  mergeItem,
  type Entry,
  type Versions,
} from './entries';
import { writeImport } from './write-import';

/** Merges import statements: each keeps the chosen names that stand in it, and goes if it has none. */
export function mergeImports(
  context: MergeContext,
  lists: Sides<ItemList>,
  statements: readonly Versions[],
): Entry[] {
  if (statements.length === 0) return [];
  const { chosen, clashes } = chooseImports(lists, context.needed);
  const chosenIn = ({ edited, generated }: Versions): PlacedBinding[] =>
    [edited, generated].flatMap((item) =>
      (item ? bindingsOf(item.node) : []).flatMap(({ local, node }) => {
        const binding = chosen.get(local);
        return binding?.node === node ? binding : [];
      }),
    );

  return withMovesPaired(statements, chosenIn).flatMap(
    (versions): Entry | [] => {
      const { base, edited, generated } = versions;
      const bindings = chosenIn(versions);
      if (bindings.length === 0) {
        const wasAnnotated =
          edited &&
          (base
            ? !hasSameComments(edited, base)
            : textOf(edited.lead) + textOf(edited.trail) !== '');
        return wasAnnotated
          ? disputeOver(
              versions,
              lists,
              'You commented on this import, and the generator removed it.',
            )
          : [];
      }
      const code = writeImport(context, versions, bindings);
      const rival = edited && clashes.get(edited);
      if (rival || code === undefined) {
        const name = (rival ?? bindings[0]!).local;
        const summary = `You and the generator each import \`${name}\` differently.`;
        return disputeOver(
          { ...versions, generated: rival?.item ?? generated },
          lists,
          summary,
        );
      }
      if (base && edited && generated)
        return mergeItem(context, { base, edited, generated }, code);
      const item = anyOf(versions);
      return { ...entryOf(item, versions), text: textOf(item.lead) + code };
    },
  );
}

/** A statement whose specifier the generator changed is still that statement, and keeps the person's comments. */
function withMovesPaired(
  statements: readonly Versions[],
  chosenIn: (versions: Versions) => PlacedBinding[],
): Versions[] {
  const added = new Map<string, Versions>();
  for (const versions of statements) {
    if (versions.base || versions.edited) continue;
    for (const { local } of chosenIn(versions)) added.set(local, versions);
  }
  const taken = new Set<Versions>();
  const paired = statements.map((versions) => {
    const { base, edited, generated } = versions;
    if (!base || !edited || generated || chosenIn(versions).length > 0)
      return versions;
    const heir = added.get(bindingsOf(base.node)[0]!.local);
    if (!heir || taken.has(heir)) return versions;
    taken.add(heir);
    return { base, edited, generated: heir.generated };
  });
  return paired.filter((versions) => !taken.has(versions));
}
