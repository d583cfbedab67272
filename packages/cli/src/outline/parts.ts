import { startOf, type Punctuation } from './items';
import { titleOf } from './labels';
import { skipTrivia, type Excerpt, type Source } from './source';
import {
  childOf,
  childrenOf,
  nameIn,
  withoutExport,
  type SyntaxNode,
} from './syntax';
import { meaningOf } from './tokens';

/** A stretch of a node that changes on its own, such as a function's parameters or its body. */
export interface Part extends Excerpt {
  /** What the part is to its node. Versions of a node are alike if their parts have the same roles. */
  readonly role: string;
  readonly node?: SyntaxNode | undefined;
  readonly list?: ListShape | undefined;
  /** Whether it is in a decorator or a decorated class, where a framework finds things by type and not by place. */
  readonly isWiring?: boolean | undefined;
}

export interface ListShape {
  readonly nodes: readonly SyntaxNode[];
  readonly punctuation: Punctuation;
  readonly orderMatters: boolean;
}

const LISTS: Record<
  string,
  [field: string, Punctuation, orderMatters: boolean]
> = {
  ClassBody: ['body', 'own', false],
  TSModuleBlock: ['body', 'own', false],
  TSInterfaceBody: ['body', 'either', false],
  TSTypeLiteral: ['members', 'either', false],
  TSEnumBody: ['members', 'comma', false],
  ObjectExpression: ['properties', 'comma', false],
  ObjectPattern: ['properties', 'comma', false],
  ExportNamedDeclaration: ['specifiers', 'comma', false],
  ArrayExpression: ['elements', 'comma', true],
  BlockStatement: ['body', 'own', true],
  StaticBlock: ['body', 'own', true],
};

/** The fields that may lead to a list or a function. All else in a node is the text between its parts. */
const LEADS_ON =
  'declaration declarations id init value expression argument arguments callee object right typeAnnotation returnType body consequent alternate block handler finalizer'.split(
    ' ',
  );
const OPAQUE =
  /^(?:Identifier|Literal|JSX|Template|Binary|Logical|Conditional|Switch)/;
const WIRING_KEYS = /^(?:imports|exports|providers|controllers|declarations)$/;

/** The parts of a node, in the order of the text. */
export function partsOf(whole: Part): Part[] {
  const { node: outer, source } = whole;
  if (!outer || OPAQUE.test(outer.type)) return [];
  const node =
    outer.declaration && withoutExport(outer).decorators
      ? withoutExport(outer)
      : outer;
  const decorators = childrenOf(node, 'decorators');
  const isWiring =
    whole.isWiring ||
    node.type === 'Decorator' ||
    (decorators.length > 0 && Boolean(node.body));
  const parts: Part[] = [];
  const add = (
    role: string,
    start: number,
    end: number,
    inside: Partial<Part> = {},
  ): void => {
    const { node, list } = inside;
    parts.push({
      source,
      start,
      end,
      role,
      node,
      list,
      isWiring: inside.isWiring ?? isWiring,
    });
  };

  if (/^Class[DE]|Definition$/.test(node.type)) {
    const start = startOf(outer);
    if (decorators.length === 0 || decorators[0]!.start === start) {
      const end = skipTrivia(source.text, decorators.at(-1)?.end ?? start);
      const list: ListShape = {
        nodes: decorators,
        punctuation: 'none',
        orderMatters: false,
      };
      add('decorators', start, end, { list });
    }
  }
  if (/^Class[DE]/.test(node.type)) {
    const before = ['superTypeArguments', 'superClass', 'typeParameters', 'id']
      .map((field) => childOf(node, field))
      .find(Boolean);
    if (before) add('implements', before.end, childOf(node, 'body')!.start);
  }
  const list = listIn(node, whole);
  if (list) {
    const open = openingOf(node, list, source.text);
    if (open >= 0)
      add(
        node.params ? 'params' : node.type,
        open + 1,
        closingOf(list, open, source.text),
        { list },
      );
  }
  for (const field of LEADS_ON) {
    const value = node[field];
    if (!value || typeof value !== 'object' || value === list?.nodes) continue;
    const children = (Array.isArray(value) ? value : [value]) as SyntaxNode[];
    children.forEach((child, index) => {
      const isWhole =
        /^(?:id|callee|object|arguments)$/.test(field) &&
        OPAQUE.test(child.type);
      if (!child?.type || isWhole || node.shorthand) return;
      const isOrdered =
        child.type === 'ArrayExpression' &&
        !(node.key && WIRING_KEYS.test(nameIn(childOf(node, 'key')!)));
      const role = `${field} ${index} ${guardOf(node, source)}`;
      add(role, child.start, child.end, {
        node: child,
        isWiring: isWiring && !isOrdered,
      });
    });
  }
  parts.sort((a, b) => a.start - b.start);
  const overlap = parts.some(
    ({ start, end }, index) =>
      start < (parts[index - 1]?.end ?? whole.start) || end > whole.end,
  );
  return overlap ? [] : parts;
}

/** Which call or branch a part is in. A block under another condition is another block. */
function guardOf(node: SyntaxNode, source: Source): string {
  if (node.type === 'IfStatement')
    return meaningOf(source, childOf(node, 'test')!);
  const callee = childOf(node, 'callee');
  if (!callee) return '';
  const title = titleOf(node);
  return (
    String((childOf(callee, 'property') ?? callee).name) +
    (title ? meaningOf(source, title) : '')
  );
}

function listIn(node: SyntaxNode, { isWiring }: Part): ListShape | undefined {
  if (node.params) {
    const nodes = childrenOf(node, 'params');
    const isInjected =
      isWiring && nodes.every(({ type }) => type === 'TSParameterProperty');
    return { nodes, punctuation: 'comma', orderMatters: !isInjected };
  }
  const shape = LISTS[node.type];
  if (!shape || node.declaration) return undefined;
  const [field, punctuation, orderMatters] = shape;
  const nodes = childrenOf(node, field);
  // An array with holes has no item to hang the commas on.
  if (!nodes.every(Boolean)) return undefined;
  const isSet = isWiring && node.type === 'ArrayExpression';
  return { nodes, punctuation, orderMatters: orderMatters && !isSet };
}

/** The offset of a list's opening bracket, or -1 for the bare parameter of `x => x`. */
function openingOf(node: SyntaxNode, list: ListShape, text: string): number {
  const bracket = node.params ? '(' : node.elements ? '[' : '{';
  const limit = list.nodes[0] ? startOf(list.nodes[0]) : node.end;
  const before =
    childOf(node, 'typeParameters') ??
    childOf(node, 'id') ??
    childOf(node, 'key');
  const from =
    before?.end ?? childrenOf(node, 'decorators').at(-1)?.end ?? node.start;
  for (
    let at = skipTrivia(text, from);
    at < limit;
    at = skipTrivia(text, at + 1)
  ) {
    if (text[at] === bracket) return at;
  }
  return -1;
}

function closingOf({ nodes }: ListShape, open: number, text: string): number {
  let at = skipTrivia(text, nodes.at(-1)?.end ?? open + 1);
  while (text[at] === ',' || text[at] === ';') at = skipTrivia(text, at + 1);
  return at;
}
