import { boundNames } from './names';
import type { Source } from './source';
import {
  childOf,
  childrenOf,
  eachChild,
  nameIn,
  type SyntaxNode,
} from './syntax';

export interface ClassNames {
  readonly members: Set<string>;
  /** The offset of a use of each name after `this.`. */
  readonly uses: Map<string, number>;
}

/** The `name` of a node that is `this.name`. */
export function memberUsedBy(node: SyntaxNode): string | undefined {
  const isOwn =
    node.type === 'MemberExpression' &&
    !node.computed &&
    childOf(node, 'object')!.type === 'ThisExpression';
  return isOwn ? nameIn(childOf(node, 'property')!) : undefined;
}

/** What each class of a file declares and uses, by its name. Classes of one name count as one. */
export function classesIn({ body, text }: Source): Map<string, ClassNames> {
  const classes = new Map<string, ClassNames>();
  const todo = body.map((node): [SyntaxNode, ClassNames?] => [node]);
  for (let next = todo.pop(); next; next = todo.pop()) {
    const [node, outer] = next;
    if (!text.slice(node.start, node.end).includes('this')) {
      if (outer || !text.slice(node.start, node.end).includes('class'))
        continue;
    }
    let owner = outer;
    if (/^Class[DE]/.test(node.type)) {
      const name = boundNames(childOf(node, 'id'))[0] ?? 'default';
      owner = classes.get(name) ?? { members: new Set(), uses: new Map() };
      classes.set(name, owner);
      for (const member of membersOf(node)) owner.members.add(member);
    }
    const used = memberUsedBy(node);
    if (used) owner?.uses.set(used, node.start);
    eachChild(node, (child) => {
      // A function has a `this` of its own, unless it is a method of the class.
      const rebinds =
        /^Function[DE]/.test(child.type) && node.type !== 'MethodDefinition';
      todo.push([child, rebinds ? undefined : owner]);
    });
  }
  return classes;
}

function membersOf(node: SyntaxNode): string[] {
  return childrenOf(childOf(node, 'body'), 'body').flatMap((member) => {
    if (member.kind !== 'constructor')
      return member.key ? nameIn(childOf(member, 'key')!) : [];
    return childrenOf(childOf(member, 'value'), 'params')
      .filter(({ type }) => type === 'TSParameterProperty')
      .flatMap(boundNames);
  });
}
