import { startOf } from './items';
import { insideOf, listIn, type ListShape } from './lists';
import { childrenWithRoles, guardOf } from './roles';
import { skipTrivia, type Excerpt } from './source';
import {
  childOf,
  childrenOf,
  nameIn,
  withoutExport,
  type Span,
  type SyntaxNode,
} from './syntax';

/** A stretch of a node that changes on its own, such as a function's parameters or its body. */
export interface Part extends Excerpt {
  /** What the part is to its node. It is the same in every version of the node. */
  readonly role: string;
  /** It is a node, or the inside of a list, or it wraps such an inside. */
  readonly node?: SyntaxNode | undefined;
  readonly list?: ListShape | undefined;
  readonly wraps?: Part | undefined;
  /** Whether it is in a decorator or a decorated class, where a framework finds things by type and not by place. */
  readonly isWiring: boolean;
}

const OPAQUE = /^(?:JSX|Template|Binary|Logical|Conditional|Switch)/;
const WIRING_KEYS = /^(?:imports|exports|providers|controllers|declarations)$/;

/** The parts of a node, in the order of the text. */
export function partsOf(whole: Part): Part[] {
  const { node: outer, source } = whole;
  if (whole.wraps) return [whole.wraps];
  if (!outer) return [];
  // One side may add an `export` or a `satisfies`, and the parts within are still the same.
  let node = withoutExport(outer);
  while (/^TS(?:As|Satisfies)Expression$/.test(node.type))
    node = childOf(node, 'expression')!;
  if (OPAQUE.test(node.type) || node.shorthand) return [];
  const guard = guardOf(node, source);
  if (guard === undefined) return [];
  const isClass = /^Class[DE]/.test(node.type);
  const decorators = childrenOf(node, 'decorators');
  const isWiring =
    whole.isWiring ||
    node.type === 'Decorator' ||
    (isClass && decorators.length > 0);
  const part = (
    role: string,
    { start, end }: Span,
    inside?: Partial<Part>,
  ): Part => ({ source, start, end, role, isWiring, ...inside });
  const parts: Part[] = [];

  const start = startOf(outer);
  if (
    (isClass || node.type.endsWith('Definition')) &&
    (decorators[0]?.start ?? start) === start
  ) {
    const end = skipTrivia(source.text, decorators.at(-1)?.end ?? start);
    const list: ListShape = {
      nodes: decorators,
      punctuation: 'none',
      orderMatters: false,
    };
    parts.push(part('decorators', { start, end }, { list }));
  }
  const heritage =
    isClass &&
    (node.superTypeArguments ??
      node.superClass ??
      node.typeParameters ??
      node.id);
  if (heritage) {
    parts.push(
      part('implements', {
        start: (heritage as Span).end,
        end: childOf(node, 'body')!.start,
      }),
    );
  }
  const list = listIn(node, isWiring);
  const inside = list && insideOf(node, list, source.text);
  const listed =
    inside && part(node.params ? 'params' : node.type, inside, { list });
  if (node.type === 'ArrowFunctionExpression') {
    // The parentheses come and go with the parameters, so they are one part.
    const span = inside
      ? { start: inside.start - 1, end: inside.end + 1 }
      : list!.nodes[0]!;
    parts.push(part('arrow', span, { wraps: listed }));
  } else if (listed) parts.push(listed);

  for (const [role, child] of childrenWithRoles(node)) {
    if (child === list?.nodes[0]) break;
    const key = childOf(node, 'key');
    const isOrdered =
      child.type === 'ArrayExpression' &&
      !(key && WIRING_KEYS.test(nameIn(key)));
    parts.push(
      part(`${role} ${guard}`, child, {
        node: child,
        isWiring: isWiring && !isOrdered,
      }),
    );
  }
  parts.sort((a, b) => a.start - b.start);
  const overlap = parts.some(
    ({ start, end }, index) =>
      start < (parts[index - 1]?.end ?? whole.start) || end > whole.end,
  );
  return overlap ? [] : parts;
}
