import {
  concat,
  group,
  ifBreak,
  indent,
  line,
  softLine,
  type Layout,
} from '../layout/layout';
import type { IntersectionType, TypeNode, UnionType } from '../nodes/types';
import type { PrintContext } from './context';
import { typeNeedsParens, type TypeSlot } from './type-parens';
import { printType } from './types';

export function isObjectLike(type: TypeNode | undefined): boolean {
  return type?.kind === 'objectType' || type?.kind === 'mappedType';
}

export function isNamed(type: TypeNode): boolean {
  const { kind } = type;
  if (kind === 'code' || kind === 'raw') return type.outline.isOperand;
  return kind === 'namedType' || kind === 'reference' || kind === 'external';
}

/**
 * Prettier's shouldHugType. One object or name with `null` or `void` stays in
 * line, even if too long:
 *   { a: A } | null  →  {⏎  a: A;⏎} | null
 */
export function isHugged({ types }: UnionType): boolean {
  let main: TypeNode | undefined;
  for (const type of types) {
    if (
      type.kind === 'keywordType' &&
      (type.keyword === 'null' || type.keyword === 'void')
    ) {
      continue;
    }
    if (main) return false;
    main = type;
  }
  return main !== undefined && (main.kind === 'objectType' || isNamed(main));
}

const FIRST_BAR = ifBreak('| ');

/**
 * Prettier's printUnionType. If too long, each member gets a line and a bar:
 *   a: B | C  →  a:⏎  | B⏎  | C
 */
export function printUnion(
  node: UnionType,
  context: PrintContext,
  slot: TypeSlot,
): Layout {
  const members = node.types.map((type) => printType(type, context, 'member'));
  if (isHugged(node)) {
    return members.reduce((all, member) => concat(concat(all, ' | '), member));
  }
  const parts: Layout[] = [];
  for (const member of members) {
    if (parts.length === 0) parts.push(FIRST_BAR);
    else parts.push(line, '| ');
    parts.push(typeof member === 'string' ? member : indent(member));
  }
  const union = group(parts);
  if (slot === 'indented') return union;
  if (slot === 'tupleElement') {
    return group([
      indent([ifBreak(['(', softLine]), union]),
      softLine,
      ifBreak(')'),
    ]);
  }
  const below = indent([softLine, union]);
  return group(typeNeedsParens(node, slot) ? [below, softLine] : below);
}

/**
 * Prettier's printIntersectionType. If too long, the line breaks between two
 * names, but an object stays beside its neighbour:
 *   A & B  →  A &⏎  B
 *   A & { b: B }  →  A & {⏎  b: B;⏎}
 */
export function printIntersection(
  { types }: IntersectionType,
  context: PrintContext,
): Layout {
  let indented = false;
  const parts = types.map((type, index) => {
    const printed = printType(type, context, 'member');
    if (index === 0) return printed;
    const [left, right] = [isObjectLike(types[index - 1]), isObjectLike(type)];
    if (!left && !right) return indent([' &', line, printed]);
    indented ||= left !== right && index > 1;
    return [' & ', indented ? indent(printed) : printed];
  });
  return group(parts);
}
