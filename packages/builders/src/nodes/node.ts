import type { Entry, Expression, Spread } from './expressions';
import type {
  CallSignature,
  Field,
  IndexSignature,
  Method,
  PrivateName,
  Property,
} from './members';
import type { Pattern } from './patterns';
import type { Declaration, Statement } from './statements';
import type { Rest, TypeNode } from './types';

/** Whatever a builder returns: frozen data, tagged by `kind`. */
export type Node =
  | TypeNode
  | Expression
  | Statement
  | Property
  | Rest
  | IndexSignature
  | CallSignature
  | Method
  | Field
  | Entry
  | Spread
  | PrivateName
  | Pattern;

/** Registered, so that two copies of the package know each other's nodes. */
export const BRAND = Symbol.for('tscgen.node');

const TYPE = 1;
const VALUE = 2;
const STATEMENT = 4;
const DECLARATION = 8 | STATEMENT;
const PART = 0;

/** Where each kind may stand. */
const ROLES: Record<Node['kind'], number> = {
  keywordType: TYPE,
  literalType: TYPE,
  namedType: TYPE,
  arrayType: TYPE,
  tupleType: TYPE,
  objectType: TYPE,
  unionType: TYPE,
  intersectionType: TYPE,
  functionType: TYPE,
  operatorType: TYPE,
  typeofType: TYPE,
  indexedType: TYPE,
  mappedType: TYPE,
  conditionalType: TYPE,
  inferType: TYPE,
  templateLiteralType: TYPE,
  predicateType: TYPE,
  literal: VALUE,
  regExp: VALUE,
  identifier: VALUE,
  global: VALUE,
  array: VALUE,
  object: VALUE,
  member: VALUE,
  call: VALUE,
  construct: VALUE,
  arrow: VALUE,
  unary: VALUE,
  binary: VALUE,
  conditional: VALUE,
  templateString: VALUE,
  taggedTemplate: VALUE,
  cast: VALUE,
  nonNull: VALUE,
  reference: TYPE | VALUE,
  external: TYPE | VALUE,
  code: TYPE | VALUE | STATEMENT,
  raw: TYPE | VALUE | STATEMENT,
  interface: DECLARATION,
  typeAlias: DECLARATION,
  variable: DECLARATION,
  function: DECLARATION,
  class: DECLARATION,
  enum: DECLARATION,
  namespace: DECLARATION,
  ambientModule: STATEMENT,
  import: STATEMENT,
  export: STATEMENT,
  exportDefault: STATEMENT,
  expressionStatement: STATEMENT,
  property: PART,
  rest: PART,
  indexSignature: PART,
  callSignature: PART,
  method: PART,
  field: PART,
  entry: PART,
  spread: PART,
  privateName: PART,
  objectPattern: PART,
  arrayPattern: PART,
};

/** Whether a builder made this. Data that merely has a `kind` is not a node. */
export function isNode(value: unknown): value is Node {
  return (value as { [BRAND]?: unknown } | null | undefined)?.[BRAND] === true;
}

export function isType(node: Node): node is TypeNode {
  return (ROLES[node.kind] & TYPE) !== 0;
}

export function isExpression(node: Node): node is Expression {
  return (ROLES[node.kind] & VALUE) !== 0;
}

/** Whether the node may stand at the top of a file. */
export function isStatement(node: Node): node is Statement {
  return (ROLES[node.kind] & STATEMENT) !== 0;
}

/** Whether the node is a statement with a name. */
export function isDeclaration(node: Node): node is Declaration {
  return ROLES[node.kind] === DECLARATION;
}

export function isPattern(node: Node): node is Pattern {
  return node.kind === 'objectPattern' || node.kind === 'arrayPattern';
}

/** Whether it is free code with nothing in it. */
export function isEmpty(node: unknown): boolean {
  if (!isNode(node)) return false;
  if (node.kind === 'raw') return node.text === '';
  return node.kind === 'code' && node.lines.length === 0;
}
