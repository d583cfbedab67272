import type { ParseResult } from 'oxc-parser';
import type { TreeNode } from './tree-node';

/** Nodes of TypeScript's own that hold code which runs. All its others are types. */
const RUNS =
  /^TS(?:(?:As|Satisfies|NonNull|Instantiation)Expression|TypeAssertion|Enum\w+|Module(?:Declaration|Block)|ParameterProperty|ExportAssignment)$/;

/** The offset of the first place where running code reads a top-level name that nothing hides. */
export function firstReadOf(
  name: string,
  { program }: ParseResult,
): number | undefined {
  let first: number | undefined;
  const todo: unknown[] = [program];
  while (todo.length > 0) {
    const node = todo.pop() as TreeNode;
    if (!runs(node)) continue;
    if (node.name === name) first = Math.min(first ?? Infinity, node.start);
    for (const [field, child] of Object.entries(node)) {
      if (typeof child !== 'object' || child === null) continue;
      if (!isLabel(node, field)) todo.push(child);
    }
  }
  return first;
}

function runs({ type = '', declare, exportKind }: Partial<TreeNode>): boolean {
  if (declare || exportKind === 'type' || type === 'ImportDeclaration')
    return false;
  return !type.startsWith('TS') || RUNS.test(type);
}

/** A name that is only spelled the same, as in `a.Size` or `{ Size: 1 }`. */
function isLabel({ type, computed }: TreeNode, field: string): boolean {
  if (field === 'key' || field === 'property') return !computed;
  if (field === 'id') return type !== 'VariableDeclarator';
  if (field === 'name') return type === 'JSXAttribute';
  return field === 'label' || field === 'exported';
}
