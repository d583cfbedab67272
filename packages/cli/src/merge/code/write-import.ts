import { bindingsOf, type ImportBinding } from '../../outline/import-bindings';
import { listItems, type Item, type ItemList } from '../../outline/items';
import { excerpt, skipTrivia, textOf } from '../../outline/source';
import { childOf, childrenOf, nameIn } from '../../outline/syntax';
import { mapSides } from '../sides';
import type { PlacedBinding } from './choose-imports';
import type { MergeContext } from './context';
import { entryOf, mergeItem, type Versions } from './entries';
import { joinList } from './join';
import { orderEntries } from './order';

/** The code of an import statement with just these bindings, or nothing if one statement cannot hold them. */
export function writeImport(
  context: MergeContext,
  versions: Versions,
  bindings: readonly PlacedBinding[],
): string | undefined {
  const { base, edited, generated } = versions;
  const isUntouched =
    base && edited && textOf(base.code) === textOf(edited.code);
  // The person's statement sets the style if they changed it. It is no model if its specifier is out of date.
  const models = (
    isUntouched ? [generated, edited] : [edited, generated]
  ).filter((item): item is Item => item?.key === bindings[0]!.item.key);
  const model = models[0]!;
  const spell = ({ local, origin, typeOnly }: ImportBinding): string =>
    [local, origin, typeOnly].join();
  if (
    bindingsOf(model.node).map(spell).sort().join() ===
    bindings.map(spell).sort().join()
  ) {
    return textOf(model.code);
  }

  const named = bindings.filter(({ node }) => node.type === 'ImportSpecifier');
  const others = bindings.filter(({ node }) => node.type !== 'ImportSpecifier');
  if (new Set(others.map(({ node }) => node.type)).size < others.length)
    return undefined;
  const clauses = others
    .sort((a, b) => a.node.type.localeCompare(b.node.type))
    .map(({ item, node }) => item.source.text.slice(node.start, node.end));
  if (named.length > 0)
    clauses.push(`{${writeNames(context, versions, named)}}`);
  const keyword = model.node.importKind === 'type' ? 'import type' : 'import';
  const from = excerpt(
    model.source,
    childOf(model.node, 'source')!.start,
    model.code.end,
  );
  return `${keyword} ${clauses.join(', ')} from ${textOf(from)}`;
}

function writeNames(
  context: MergeContext,
  versions: Versions,
  named: readonly PlacedBinding[],
): string {
  const fallback = namesIn(named[0]!.item)!;
  const own = mapSides(
    {
      base: versions.base,
      edited: versions.edited,
      generated: versions.generated,
    },
    (item) => item && namesIn(item),
  );
  const byName = mapSides(
    own,
    (list) =>
      new Map(
        list?.items.map((item) => [nameIn(childOf(item.node, 'local')!), item]),
      ),
  );
  const entries = named.map(({ local, node }) => {
    const items = mapSides(byName, (names) => names.get(local));
    const { base, edited, generated } = items;
    const chosen = edited?.node === node ? edited : generated!;
    return base && edited && generated
      ? mergeItem(context, { base, edited, generated }, textOf(chosen.code))
      : entryOf(chosen, items);
  });
  const empty = {
    ...fallback,
    items: [],
    rest: excerpt(fallback.rest.source, 0, 0),
  };
  return joinList(
    context,
    mapSides(own, (list) => list ?? empty),
    orderEntries(entries),
  );
}

/** The list between a statement's braces. */
function namesIn({ node, source }: Item): ItemList | undefined {
  const { text } = source;
  const nodes = childrenOf(node, 'specifiers').filter(
    ({ type }) => type === 'ImportSpecifier',
  );
  if (nodes.length === 0) return undefined;
  const find = (bracket: string, from: number): number => {
    let at = skipTrivia(text, from);
    while (text[at] !== bracket) at = skipTrivia(text, at + 1);
    return at;
  };
  const inside = excerpt(
    source,
    find('{', node.start) + 1,
    find('}', nodes.at(-1)!.end),
  );
  return listItems(inside, nodes, 'comma');
}
