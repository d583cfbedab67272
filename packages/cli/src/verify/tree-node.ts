/** The part of a syntax tree's node that this step reads. */
export interface TreeNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [field: string]: unknown;
}

/** Calls `visit` on every object of a syntax tree, but not below one for which it returns false. */
export function walkTree(
  root: object,
  visit: (node: TreeNode) => boolean,
  follows: (node: TreeNode, field: string) => boolean = () => true,
): void {
  const todo = [root as TreeNode];
  for (let node = todo.pop(); node; node = todo.pop()) {
    if (!visit(node)) continue;
    for (const field in node) {
      const child = node[field];
      if (typeof child === 'object' && child !== null && follows(node, field)) {
        todo.push(child as TreeNode);
      }
    }
  }
}
