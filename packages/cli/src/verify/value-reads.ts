import type { ParseResult } from 'oxc-parser';
import { walkTree, type TreeNode } from './tree-node';

/** Nodes of TypeScript's own that hold code which runs. All its others are types. */
const RUNS =
  /^TS(?:(?:As|Satisfies|NonNull|Instantiation)Expression|TypeAssertion|Enum\w+|Module(?:Declaration|Block)|ParameterProperty|ExportAssignment)$/;

/** The offset of the first place where running code reads a top-level name that nothing hides. */
export function firstReadOf(
  name: string,
  { program }: ParseResult,
): number | undefined {
  let first: number | undefined;
  const visit = (node: TreeNode): boolean => {
    if (node.name === name) first = Math.min(first ?? Infinity, node.start);
    return runs(node);
  };
  walkTree(program, visit, (node, field) => !isLabel(node, field));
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
