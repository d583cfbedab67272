import type { FunctionType } from '../nodes/members';
import type { TypeNode } from '../nodes/types';

/** Where a type stands, as far as that decides its parentheses and indentation. */
export type TypeSlot =
  | 'annotation'
  /** A type argument, a branch or the like, which is indented already. */
  | 'indented'
  | 'tupleElement'
  | 'arrowReturn'
  | 'constraint'
  | 'inferConstraint'
  | 'check'
  | 'extends'
  /** A member of a union or an intersection. */
  | 'member'
  | 'operand'
  | 'rest'
  | 'optional'
  /** Before `[`. */
  | 'postfix';

/**
 * Whether the grammar needs parentheses here, or Prettier's needsParens adds
 * them for the reader:
 *   A & B | C  →  (A & B) | C
 */
export function typeNeedsParens(node: TypeNode, slot: TypeSlot): boolean {
  const prefixed =
    slot === 'operand' || slot === 'optional' || slot === 'postfix';
  const tight = prefixed || slot === 'rest' || slot === 'member';
  const isTest =
    slot === 'check' || slot === 'extends' || slot === 'inferConstraint';
  switch (node.kind) {
    case 'conditionalType':
      return tight || isTest || slot === 'constraint';
    case 'functionType':
      if (slot === 'arrowReturn') return !node.isConstructor;
      return (
        tight ||
        slot === 'check' ||
        (isTest && (endsInConstraint(node) || takesConditional(node)))
      );
    case 'unionType':
    case 'intersectionType':
      return tight;
    case 'inferType':
      return (
        prefixed ||
        (!!node.constraint && (slot === 'member' || slot === 'check'))
      );
    case 'operatorType':
      return prefixed || slot === 'rest';
    case 'typeofType':
      return slot === 'postfix';
    case 'code':
    case 'raw':
      return !node.outline.isOperand && (tight || isTest);
    default:
      return false;
  }
}

/** In `A extends () => infer B extends C ? …`, the `?` would go with `C`. */
function endsInConstraint(node: TypeNode | undefined): boolean {
  switch (node?.kind) {
    case 'functionType':
      return endsInConstraint(node.returnType);
    case 'predicateType':
      return endsInConstraint(node.type);
    case 'conditionalType':
      return endsInConstraint(node.whenFalse);
    default:
      return node?.kind === 'inferType' && node.constraint !== undefined;
  }
}

/** After `extends`, the compiler allows no bare conditional before the `=>`. */
function takesConditional({ generics, parameters }: FunctionType): boolean {
  return [
    ...generics.flatMap((generic) => [generic.constraint, generic.default]),
    ...parameters.map(({ type }) => type),
  ].some((type) => {
    if (type?.kind === 'functionType') return takesConditional(type);
    if (type?.kind === 'code' || type?.kind === 'raw')
      return !type.outline.isOperand;
    return type?.kind === 'conditionalType';
  });
}
