import type { Code, Raw } from './code';
import type { Doc, DocComment, Documented } from './doc';
import type { Expression } from './expressions';
import type { Destructurable, Pattern } from './patterns';
import type { Statement, Target } from './statements';
import type { Rest, TypeNode } from './types';
import type { Omittable } from './when';

/** A `#name` of a class. */
export interface PrivateName {
  readonly kind: 'privateName';
  readonly name: string;
}

/** The name of a member: any text, a `privateName`, or a computed value. */
export type Key = string | PrivateName | Expression;

/** Who may use a class member. */
export type Access = 'public' | 'protected' | 'private';

/** The parts of a type parameter besides its name. */
export interface GenericOptions {
  readonly extends?: TypeNode | undefined;
  readonly default?: TypeNode | undefined;
  readonly const?: boolean | undefined;
  readonly in?: boolean | undefined;
  readonly out?: boolean | undefined;
}

export interface Generic {
  readonly name: string;
  readonly constraint: TypeNode | undefined;
  readonly default: TypeNode | undefined;
  readonly modifiers: readonly ('const' | 'in' | 'out')[];
}

export interface HasGenerics {
  readonly generics: readonly Generic[];
  /** Adds a type parameter. */
  addGeneric(name: string, options?: GenericOptions): this;
}

/** The parts of a parameter besides its name and type. */
export interface ParameterOptions {
  readonly optional?: boolean | undefined;
  readonly rest?: boolean | undefined;
  /** An expression, or data. */
  readonly default?: unknown;
  /** In a constructor, makes the parameter a property too. */
  readonly access?: Access | undefined;
  /** In a constructor, makes the parameter a read-only property too. */
  readonly readonly?: boolean | undefined;
  readonly decorators?: readonly Target[] | undefined;
}

export interface Parameter extends Destructurable {
  readonly type: TypeNode | undefined;
  readonly optional: boolean;
  readonly rest: boolean;
  readonly default: Expression | undefined;
  readonly access: Access | undefined;
  readonly readonly: boolean;
  readonly decorators: readonly Expression[];
}

/** Parameters in short: names alone, or names with types. */
export type ParameterList =
  readonly string[] | Readonly<Record<string, TypeNode | Property | Rest>>;

/** A `ParameterList`, or a list in which patterns stand among the names. */
export type ParametersOrPatterns =
  ParameterList | readonly (string | Pattern)[];

export interface Signature extends HasGenerics {
  readonly parameters: readonly Parameter[];
  readonly returnType: TypeNode | undefined;
  /** Adds a parameter after those it has. */
  addParameter(
    name: string | Pattern,
    type?: TypeNode,
    options?: ParameterOptions,
  ): this;
  /** Sets the return type, which may be a `predicateType`. */
  setReturnType(type: TypeNode): this;
}

export interface HasBody {
  readonly body: readonly Statement[];
  /** Adds statements. An expression becomes a statement. */
  addBody(...statements: Omittable<Statement | Expression>[]): this;
}

export interface Runnable extends Signature, HasBody {
  readonly async: boolean;
  /** Adds `async`. */
  markAsync(): this;
}

export interface Overload {
  readonly signature: Signature;
  readonly doc: DocComment | undefined;
}

export interface FunctionLike extends Runnable, Documented {
  readonly generator: boolean;
  readonly overloads: readonly Overload[];
  /** Adds `*`. */
  markGenerator(): this;
  /** Adds a signature, which is printed before the builder's own. */
  addOverload(signature: FunctionType, doc?: Doc): this;
}

/** `(a: A) => B`, or `new (a: A) => B`. */
export interface FunctionType extends Signature {
  readonly kind: 'functionType';
  readonly isConstructor: boolean;
  readonly returnType: TypeNode;
}

/** An arrow function, with a result or with a body. */
export interface ArrowFunction extends Runnable {
  readonly kind: 'arrow';
  readonly result: Expression | undefined;
}

export interface Decorated {
  readonly decorators: readonly Expression[];
  /** Adds a decorator: a name, a reference or a call. */
  addDecorator(decorator: Target): this;
  /** Adds each of these in turn. */
  addDecorator(...decorators: Omittable<Target>[]): this;
}

export interface Modifiable extends Documented, Decorated {
  readonly key: Key;
  readonly access: Access | undefined;
  readonly static: boolean;
  readonly abstract: boolean;
  readonly override: boolean;
  readonly optional: boolean;
  /** Adds `public`, `protected` or `private`. */
  setAccess(access: Access): this;
  /** Adds `static`. */
  markStatic(): this;
  /** Adds `abstract`. */
  markAbstract(): this;
  /** Adds `override`. */
  markOverride(): this;
  /** Adds `?`. */
  markOptional(): this;
}

/** A method, accessor or constructor of a class, an interface or an object. */
export interface Method extends FunctionLike, Modifiable {
  readonly kind: 'method';
  readonly form: 'method' | 'get' | 'set' | 'constructor';
}

export interface Assignable {
  readonly type: TypeNode | undefined;
  readonly assignment: Expression | undefined;
  /** Sets the type annotation. */
  setType(type: TypeNode): this;
  /** Sets the initial value: an expression, or data. */
  setAssignment(value: unknown): this;
}

/** A property of a class. */
export interface Field extends Modifiable, Assignable {
  readonly kind: 'field';
  readonly readonly: boolean;
  readonly declare: boolean;
  readonly definite: boolean;
  /** Adds `readonly`. */
  markReadonly(): this;
  /** Adds `declare`. */
  markDeclare(): this;
  /** Adds `!`, for a field that something else assigns. */
  markDefinite(): this;
}

/** A type with the modifiers of the property that will have it. */
export interface Property {
  readonly kind: 'property';
  readonly type: TypeNode;
  readonly optional: boolean;
  readonly readonly: boolean;
  readonly doc: DocComment | undefined;
}

/**
 * Several properties in a row. Two parallel lists take a third of the memory
 * that an object for each property would.
 */
export interface Properties {
  readonly kind: 'properties';
  readonly keys: readonly string[];
  readonly values: readonly (TypeNode | Property)[];
}

/** `[key: K]: T`. */
export interface IndexSignature {
  readonly kind: 'indexSignature';
  readonly name: string;
  readonly keys: TypeNode;
  readonly type: TypeNode;
  readonly readonly: boolean;
  readonly doc: DocComment | undefined;
}

/** `(a: A): B`, or `new (a: A): B`. */
export interface CallSignature {
  readonly kind: 'callSignature';
  readonly signature: FunctionType;
  readonly doc: DocComment | undefined;
}

export type TypeMember =
  Properties | IndexSignature | CallSignature | Method | Code | Raw;

/** What a class may hold. */
export type ClassMember = Field | Method | IndexSignature | Code | Raw;

/** Properties by name, or one member of another kind. */
export type Body =
  | Readonly<Record<string, TypeNode | Property>>
  | Exclude<TypeMember, Properties>;
