import type { Code, Raw } from './code';
import type { DocComment } from './doc';
import type { ArrowFunction, Key, Method } from './members';
import type { BinaryOperator, UnaryOperator } from './operators';
import type { TypeNode } from './types';

/** Anything that may stand where TypeScript expects a value. */
export type Expression =
  | Literal
  | RegExpLiteral
  | Identifier
  | Global
  | ArrayLiteral
  | ObjectLiteral
  | MemberAccess
  | Call
  | Construct
  | ArrowFunction
  | Unary
  | Binary
  | Conditional
  | TemplateString
  | TaggedTemplate
  | Cast
  | NonNull
  | ReferenceNode
  | ExternalNode
  | Code
  | Raw;

/** A name, or a chain of plain member accesses on one. */
export type EntityName =
  Identifier | Global | ReferenceNode | ExternalNode | MemberAccess;

/** A declaration in some generated or static file. Linking gives it a name. */
export interface ReferenceNode {
  readonly kind: 'reference';
  readonly target: unknown;
  readonly label: string;
}

/** An export of a package. It brings its own import. */
export interface ExternalNode {
  readonly kind: 'external';
  readonly module: string;
  readonly name: string;
  readonly form: 'named' | 'default' | 'namespace';
}

/** Numbers here are finite and not negative; the rest are built from them. */
export interface Literal {
  readonly kind: 'literal';
  readonly value: string | number | boolean | bigint | null | undefined;
}

export interface RegExpLiteral {
  readonly kind: 'regExp';
  readonly text: string;
}

export interface Identifier {
  readonly kind: 'identifier';
  readonly name: string;
}

export interface Global {
  readonly kind: 'global';
  readonly name: string;
}

/** `...value`, for an array, an object or a list of arguments. */
export interface Spread {
  readonly kind: 'spread';
  readonly value: Expression;
}

export type Argument = Expression | Spread;

export interface ArrayLiteral {
  readonly kind: 'array';
  /** `null` is a hole in a sparse array. */
  readonly items: readonly (Argument | null)[];
}

/** One property of an object literal. */
export interface Entry {
  readonly kind: 'entry';
  readonly key: Key;
  readonly value: Expression;
  readonly doc: DocComment | undefined;
}

export interface ObjectLiteral {
  readonly kind: 'object';
  readonly members: readonly (Entry | Spread | Method)[];
}

/** `object.key` or `object[key]`. */
export interface MemberAccess {
  readonly kind: 'member';
  readonly object: Expression;
  readonly key: Key;
  readonly optional: boolean;
  /** Makes the last access `?.`. */
  markOptional(): this;
}

interface Invocation {
  readonly callee: Expression;
  readonly typeArguments: readonly TypeNode[];
  readonly args: readonly Argument[];
  /** Adds to the types between `<` and `>`. */
  addTypeArguments(...types: TypeNode[]): this;
}

/** A function call. */
export interface Call extends Invocation {
  readonly kind: 'call';
  readonly optional: boolean;
  /** Makes it `callee?.()`. */
  markOptional(): this;
}

/** A `new` expression. */
export interface Construct extends Invocation {
  readonly kind: 'construct';
}

export interface Unary {
  readonly kind: 'unary';
  readonly operator: UnaryOperator | 'await';
  readonly operand: Expression;
}

export interface Binary {
  readonly kind: 'binary';
  readonly left: Expression;
  readonly operator: BinaryOperator;
  readonly right: Expression;
}

export interface Conditional {
  readonly kind: 'conditional';
  readonly test: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface TemplateString {
  readonly kind: 'templateString';
  /** One more than `holes`. */
  readonly texts: readonly string[];
  readonly holes: readonly Expression[];
}

/** `` tag`text` ``. */
export interface TaggedTemplate {
  readonly kind: 'taggedTemplate';
  readonly tag: Expression;
  readonly typeArguments: readonly TypeNode[];
  /** One more than `holes`. */
  readonly texts: readonly string[];
  readonly holes: readonly Expression[];
  /** Adds to the types between `<` and `>`. */
  addTypeArguments(...types: TypeNode[]): this;
}

export interface Cast {
  readonly kind: 'cast';
  readonly operand: Expression;
  readonly operator: 'as' | 'satisfies';
  readonly type: TypeNode;
}

export interface NonNull {
  readonly kind: 'nonNull';
  readonly operand: Expression;
}
