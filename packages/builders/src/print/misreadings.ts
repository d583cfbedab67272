// Code that the compiler reads as something else, and no parentheses can save.
import { TscgenError } from '../error';
import { willBreak, type Layout } from '../layout/layout';
import { flatten, render } from '../layout/render';
import type { Binary } from '../nodes/expressions';
import type { Key } from '../nodes/members';
import type { Node } from '../nodes/node';
import type { TypeNode } from '../nodes/types';

const ENDS_TYPE_ARGUMENTS = /(?<![=>])> ?(?:[(`]|(?:as|satisfies)\b)/;

/**
 * The right operand of a binary expression. After `<` the compiler first tries
 * for type arguments, and overlooks a missing bracket: it takes `a < (b > (c))`
 * for a call. A line break after the `>` has the same effect.
 */
export function guardRightOperand(
  { operator, right }: Binary,
  printed: Layout,
): Layout {
  const isOpen = (operator === '<' || operator === '<<') && reachesAngle(right);
  if (!isOpen && operator !== '<<') return printed;
  const text = render(printed, Infinity);
  // `<<` may also open a generic function type, whose `(` takes in anything.
  if (!isOpen && !/^\([^]*(?<![=>])>(?![=>])/.test(text)) return printed;
  if (!willBreak(printed) && !ENDS_TYPE_ARGUMENTS.test(text)) {
    return flatten(printed);
  }
  throw ambiguous(
    `The compiler would read the right side of ${operator}, up to its >, as type arguments.`,
    text,
    'Put that side in a variable of its own.',
  );
}

/** Whether a `>` comes while the text could still pass for a type. */
function reachesAngle(node: Node | Key | null | undefined): boolean {
  if (!node || typeof node === 'string') return false;
  switch (node.kind) {
    case 'binary':
      return (
        node.operator === '>' ||
        reachesAngle(node.left) ||
        (/^(?:[|&]|<<?)$/.test(node.operator) && reachesAngle(node.right))
      );
    case 'conditional':
      return reachesAngle(node.test);
    case 'member':
      return reachesAngle(node.object) || reachesAngle(node.key);
    case 'call':
    case 'construct':
      return reachesAngle(node.callee);
    case 'taggedTemplate':
      return reachesAngle(node.tag);
    case 'unary':
    case 'cast':
    case 'nonNull':
      return reachesAngle(node.operand);
    case 'array':
      return node.items.some(reachesAngle);
    case 'object':
      return node.members.some(reachesAngle);
    case 'entry':
    case 'spread':
      return reachesAngle(node.value);
    case 'arrow':
      return node.generics.length > 0 || reachesAngle(node.result);
    default:
      return false;
  }
}

/** A line comment needs a line break after it, and `=>` allows none before it. */
export function checkArrowReturn(type: TypeNode | undefined): void {
  switch (type?.kind) {
    case 'unionType':
    case 'intersectionType':
      return checkArrowReturn(type.types.at(-1));
    case 'operatorType':
    case 'predicateType':
      return checkArrowReturn(type.type);
    case 'functionType':
      return checkArrowReturn(type.returnType);
    case 'conditionalType':
      return checkArrowReturn(type.whenFalse);
    case 'code':
    case 'raw':
      if (!type.outline.endsInComment) return;
      throw ambiguous(
        "The return type of an arrow function can't end in a // comment.",
        type.kind === 'raw' ? type.text : '',
        'Write the comment as /* … */.',
      );
  }
}

function ambiguous(summary: string, text: string, hint: string): TscgenError {
  const details = text.split('\n', 3).filter(Boolean);
  return new TscgenError('invalid-syntax', summary, { details, hint });
}
