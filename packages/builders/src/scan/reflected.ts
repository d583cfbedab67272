import type { ClassBuilder } from '../nodes/statements';
import type { TypeNode } from '../nodes/types';
import type { Node } from '../nodes/node';
import type { Use } from './scan';
import type { Site } from './walk';

/** The references in a class's annotations that `emitDecoratorMetadata` reads as values. */
export function reflectedIn(node: ClassBuilder, site: Site): Use[] {
  return decoratedTypes(node).flatMap((type) => {
    // Under `strictNullChecks` a union is mostly `Object`, so it sets no order.
    const isUnion = type?.kind === 'unionType';
    const roots = (isUnion ? type.types : [type]).map(rootOf);
    const named = roots.filter(
      (root) => root?.kind === 'reference' || root?.kind === 'external',
    );
    if (named.length !== 1) return [];
    const eager = site.eager && !isUnion;
    return { node: named[0]!, place: 'either', eager, scope: site.scope };
  });
}

function decoratedTypes(node: ClassBuilder): (TypeNode | undefined)[] {
  const isDecorated = ({
    decorators,
  }: Pick<ClassBuilder, 'decorators'>): boolean => decorators.length > 0;
  return node.members.flatMap((member) => {
    if (member.kind === 'field') return isDecorated(member) ? member.type : [];
    if (member.kind !== 'method') return [];
    const owner = member.form === 'constructor' ? node : member;
    if (![owner, ...member.parameters].some(isDecorated)) return [];
    const parameters = member.parameters.map(({ type, rest }) =>
      rest && type?.kind === 'arrayType' ? type.element : type,
    );
    return [...parameters, member.returnType];
  });
}

/** `a` of `a.B<C>`. */
function rootOf(type: TypeNode | undefined): Node | undefined {
  let root: Node | undefined = type?.kind === 'namedType' ? type.target : type;
  while (root?.kind === 'member') root = root.object;
  return root;
}
