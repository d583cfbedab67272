import { bracket, concat, group, type Layout } from '../layout/layout';
import type { Generic } from '../nodes/members';
import type { TypeNode } from '../nodes/types';
import { afterOperator } from './assignments';
import type { PrintContext } from './context';
import type { TypeSlot } from './type-parens';
import { printType } from './types';
import { isHugged, isNamed, isObjectLike } from './unions';

export function isSimpleType(type: TypeNode): boolean {
  const { kind } = type;
  if (kind === 'namedType') return type.typeArguments.length === 0;
  return (
    kind === 'keywordType' ||
    kind === 'literalType' ||
    kind === 'templateLiteralType' ||
    isNamed(type)
  );
}

/**
 * As in Prettier's printTypeParameters, a lone object or simple type stays
 * beside its brackets. If too long:
 *   A<{ b: B }>  →  A<{⏎  b: B;⏎}>
 *   A<B, C>  →  A<⏎  B,⏎  C⏎>
 */
export function printTypeArguments(
  types: readonly TypeNode[],
  context: PrintContext,
  mayHug = true,
): Layout {
  const [first] = types;
  if (!first) return '';
  const printed = types.map((type) => printType(type, context, 'indented'));
  const hugs =
    isObjectLike(first) ||
    (mayHug &&
      (first.kind === 'unionType' ? isHugged(first) : isSimpleType(first)));
  return types.length === 1 && hugs
    ? concat(concat('<', printed[0] as Layout), '>')
    : group(bracket('<', printed, '>', ''));
}

export function printGenerics(
  generics: readonly Generic[],
  context: PrintContext,
  end?: Layout,
): Layout {
  if (generics.length === 0) return '';
  const printed = generics.map((generic) => printGeneric(generic, context));
  return group(bracket('<', printed, '>', end));
}

export function printGeneric(
  generic: Generic,
  context: PrintContext,
  slot: TypeSlot = 'constraint',
): Layout {
  const { modifiers, name, constraint, default: fallback } = generic;
  return group([
    [...modifiers, name].join(' '),
    constraint
      ? [' extends', afterOperator(printType(constraint, context, slot))]
      : '',
    fallback ? [' =', afterOperator(printType(fallback, context))] : '',
  ]);
}
