import { declaredNames } from '../../../outline/names';
import {
  childOf,
  eachChild,
  nameIn,
  withoutExport,
  type SyntaxNode,
} from '../../../outline/syntax';
import { memberUsedBy } from '../../../outline/this-uses';
import type { Hazard } from './hazard';

const RUNS_LATER =
  /Function|^TS(?:Type(?!Assertion)|Interface|ClassImplements)|^ImportDeclaration$|^ExportSpecifier$|^BlockStatement$/;
const NAMES_NOTHING = /^(?:id|key|property|label)$/;

/** The statements or fields of a list that read a variable, class or field which a later one sets. */
export function earlyReadsIn(items: readonly SyntaxNode[]): Hazard[] {
  const later = new Map<string, SyntaxNode>();
  const hazards: Hazard[] = [];
  for (const item of items.toReversed()) {
    for (const name of later.size > 0 ? readsOf(item) : []) {
      const setter = later.get(name);
      if (!setter || setter.static !== item.static) continue;
      hazards.push({
        key: `early ${name}`,
        outcome: `read \`${name}\` before it is set.`,
        nodes: [item, setter],
      });
    }
    for (const name of namesSetBy(item)) later.set(name, item);
  }
  return hazards;
}

function namesSetBy(item: SyntaxNode): string[] {
  if (item.type === 'PropertyDefinition')
    return item.value ? [`this.${nameIn(childOf(item, 'key')!)}`] : [];
  const { type, declare } = withoutExport(item);
  return /^(?:Variable|Class|TSEnum)Declaration$/.test(type) && !declare
    ? declaredNames(item)
    : [];
}

/** What an item reads as soon as it runs. */
function readsOf(item: SyntaxNode): Set<string> {
  const names = new Set<string>();
  const todo = [item];
  for (let node = todo.pop(); node; node = todo.pop()) {
    if (RUNS_LATER.test(node.type)) continue;
    const member = memberUsedBy(node);
    if (member) names.add(`this.${member}`);
    if (node.type === 'Identifier') names.add(nameIn(node));
    const { computed } = node;
    // The fields of a class are set when it is used, and not where it is declared.
    const waits =
      node !== item && node.type === 'PropertyDefinition' && !node.static;
    eachChild(node, (child, field) => {
      if (waits && field === 'value') return;
      if (computed || !NAMES_NOTHING.test(field)) todo.push(child);
    });
  }
  return names;
}
