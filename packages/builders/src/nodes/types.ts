import type { Code, Raw } from './code';
import type { EntityName, ExternalNode, ReferenceNode } from './expressions';
import type { FunctionType, TypeMember } from './members';

/** Anything that may stand where TypeScript expects a type. */
export type TypeNode =
  | KeywordType
  | LiteralType
  | NamedType
  | ArrayType
  | TupleType
  | ObjectType
  | UnionType
  | IntersectionType
  | FunctionType
  | OperatorType
  | TypeofType
  | IndexedType
  | MappedType
  | ConditionalType
  | InferType
  | TemplateLiteralType
  | PredicateType
  | ReferenceNode
  | ExternalNode
  | Code
  | Raw;

export type TypeKeyword =
  | 'any'
  | 'bigint'
  | 'boolean'
  | 'const'
  | 'never'
  | 'null'
  | 'number'
  | 'object'
  | 'string'
  | 'symbol'
  | 'this'
  | 'undefined'
  | 'unknown'
  | 'void';

export interface KeywordType {
  readonly kind: 'keywordType';
  readonly keyword: TypeKeyword;
}

export interface LiteralType {
  readonly kind: 'literalType';
  readonly value: string | number | boolean | bigint;
}

export interface NamedType {
  readonly kind: 'namedType';
  readonly target: EntityName;
  readonly typeArguments: readonly TypeNode[];
}

export interface ArrayType {
  readonly kind: 'arrayType';
  readonly element: TypeNode;
}

export interface TupleType {
  readonly kind: 'tupleType';
  readonly elements: readonly TupleElement[];
}

export interface TupleElement {
  readonly name: string | undefined;
  readonly type: TypeNode;
  readonly optional: boolean;
  readonly rest: boolean;
}

/** A rest element of a tuple, or a rest parameter. */
export interface Rest {
  readonly kind: 'rest';
  readonly type: TypeNode;
}

export interface ObjectType {
  readonly kind: 'objectType';
  readonly members: readonly TypeMember[];
}

export interface UnionType {
  readonly kind: 'unionType';
  readonly types: readonly TypeNode[];
}

export interface IntersectionType {
  readonly kind: 'intersectionType';
  readonly types: readonly TypeNode[];
}

export interface OperatorType {
  readonly kind: 'operatorType';
  readonly operator: 'keyof' | 'readonly';
  readonly type: TypeNode;
}

export interface TypeofType {
  readonly kind: 'typeofType';
  readonly target: EntityName;
  readonly typeArguments: readonly TypeNode[];
}

export interface IndexedType {
  readonly kind: 'indexedType';
  readonly object: TypeNode;
  readonly index: TypeNode;
}

export interface MappedType {
  readonly kind: 'mappedType';
  readonly name: string;
  readonly keys: TypeNode;
  readonly type: TypeNode;
  readonly as: TypeNode | undefined;
  readonly optional: boolean | 'remove';
  readonly readonly: boolean | 'remove';
}

export interface ConditionalType {
  readonly kind: 'conditionalType';
  readonly check: TypeNode;
  readonly constraint: TypeNode;
  readonly whenTrue: TypeNode;
  readonly whenFalse: TypeNode;
}

export interface InferType {
  readonly kind: 'inferType';
  readonly name: string;
  readonly constraint: TypeNode | undefined;
}

export interface TemplateLiteralType {
  readonly kind: 'templateLiteralType';
  /** One more than `holes`. */
  readonly texts: readonly string[];
  readonly holes: readonly TypeNode[];
}

export interface PredicateType {
  readonly kind: 'predicateType';
  readonly name: string;
  readonly type: TypeNode | undefined;
  readonly asserts: boolean;
}
