import {
  bracket,
  group,
  hardLine,
  separate,
  type Layout,
} from '../layout/layout';
import { isIdentifierName } from '../names/identifiers';
import type { ExportNode, ImportNode, Specifier } from '../nodes/statements';
import { quote } from './escape';
import { isOneClause, splitClause } from './forms';

export function printModuleClause(node: ImportNode | ExportNode): Layout {
  if (isOneClause(node)) return printOne(node);
  return separate(splitClause(node).map(printOne), hardLine);
}

function printOne(node: ImportNode | ExportNode): Layout {
  const { kind, from, typeOnly, named } = node;
  const leading = printLeading(node);
  const source =
    from === undefined ? '' : quote(from) + printAttributes(node.attributes);
  const isBare = leading === '' && named.length === 0;
  if (isBare && kind === 'import' && !typeOnly) return `import ${source};`;
  const start = (typeOnly ? `${kind} type ` : `${kind} `) + leading;
  const end = source ? ` from ${source};` : ';';
  if (named.length === 0) return `${start}${isBare ? '{}' : ''}${end}`;

  if (leading === '' && named.length === 1)
    return `${start}{ ${printSpecifier(named[0] as Specifier)} }${end}`;
  const names = bracket('{', named.map(printSpecifier), '}');
  return [start, leading ? ', ' : '', group(names), end];
}

/** What stands before the braces. */
function printLeading(node: ImportNode | ExportNode): string {
  const all = node.namespace === undefined ? '' : `* as ${node.namespace}`;
  if (node.kind === 'export') return all || (node.all ? '*' : '');
  const { defaultName = '' } = node;
  return defaultName && all ? `${defaultName}, ${all}` : defaultName + all;
}

function printName(name: string): string {
  return isIdentifierName(name) ? name : quote(name);
}

function printSpecifier({ name, alias, typeOnly }: Specifier): string {
  const renamed =
    alias === undefined || alias === name ? '' : ` as ${printName(alias)}`;
  return `${typeOnly ? 'type ' : ''}${printName(name)}${renamed}`;
}

function printAttributes(attributes: ImportNode['attributes']): string {
  if (!attributes) return '';
  const pairs = Object.entries(attributes).map(
    ([key, text]) => `${printName(key)}: ${quote(text)}`,
  );
  return pairs.length === 0 ? '' : ` with { ${pairs.join(', ')} }`;
}
