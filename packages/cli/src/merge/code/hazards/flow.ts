import type { Source } from '../../../outline/source';
import { childOf, childrenOf, type SyntaxNode } from '../../../outline/syntax';
import { meaningOf } from '../../../outline/tokens';
import type { Hazard } from './hazard';

const JUMP = /^(Return|Throw|Break|Continue)Statement$/;
const HOOK = /^(?:(?:const|let)\s[^=]*=\s*)?(?:React\.)?(use[A-Z]\w*)[(<]/;
const IS_HOISTED = /^(?:FunctionDeclaration|TS|EmptyStatement|BreakStatement)/;

/** The statement of a block that can never run, as it follows a `return` or the like. */
export function deadCodeIn(
  statements: readonly SyntaxNode[],
  source: Source,
): Hazard[] {
  const at = statements.findIndex(({ type }) => JUMP.test(type));
  const dead =
    at >= 0 &&
    statements.slice(at + 1).find(({ type }) => !IS_HOISTED.test(type));
  if (!dead) return [];
  const jump = statements[at]!;
  const word = JUMP.exec(jump.type)![1]!.toLowerCase();
  return [
    {
      key: `dead ${meaningOf(source, jump)}`,
      outcome: `put code after a \`${word}\`, where it never runs.`,
      nodes: [jump, dead],
    },
  ];
}

/** The hooks of a block that an early exit may skip, which React does not allow. */
export function lateHooksIn(
  statements: readonly SyntaxNode[],
  { text }: Source,
): Hazard[] {
  const at = statements.findIndex(
    (node) =>
      node.type === 'IfStatement' && leaves(childOf(node, 'consequent')),
  );
  if (at < 0) return [];
  return statements.slice(at + 1).flatMap((node) => {
    const name = HOOK.exec(text.slice(node.start, node.end))?.[1];
    if (!name) return [];
    return {
      key: `hook ${name}`,
      outcome: `call the hook \`${name}\` after an early exit.`,
      nodes: [statements[at]!, node],
    };
  });
}

/** The cases of a switch that have code, and then run on into the next. */
export function fallsThroughIn(node: SyntaxNode, source: Source): Hazard[] {
  return childrenOf(node, 'cases')
    .slice(0, -1)
    .flatMap((own) => {
      const last = childrenOf(own, 'consequent').at(-1);
      if (!last || leaves(last)) return [];
      const test = childOf(own, 'test');
      const label = test
        ? `case ${source.text.slice(test.start, test.end)}`
        : 'default';
      return {
        key: `falls ${test ? meaningOf(source, test) : ''}`,
        outcome: `let \`${label}\` run on into the next case.`,
        nodes: [own],
      };
    });
}

function leaves(node: SyntaxNode | undefined): boolean {
  switch (node?.type) {
    case undefined:
      return false;
    case 'BlockStatement':
      return leaves(childrenOf(node, 'body').at(-1));
    case 'IfStatement':
      return (
        leaves(childOf(node, 'consequent')) &&
        leaves(childOf(node, 'alternate'))
      );
    case 'TryStatement': {
      const handler = childOf(childOf(node, 'handler'), 'body');
      return leaves(childOf(node, 'block')) && (!handler || leaves(handler));
    }
    default:
      return JUMP.test(node!.type);
  }
}
