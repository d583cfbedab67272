import type { Code, Raw } from './code';
import type { Doc, DocComment, Documented } from './doc';
import type { Expression } from './expressions';
import type {
  Assignable,
  Body,
  ClassMember,
  Decorated,
  FunctionLike,
  HasBody,
  HasGenerics,
  TypeMember,
} from './members';
import type { Destructurable } from './patterns';
import type { TypeNode } from './types';
import type { Omittable } from './when';

/** A statement that gives something a name. */
export type Declaration =
  | InterfaceBuilder
  | TypeAliasBuilder
  | VariableBuilder
  | FunctionBuilder
  | ClassBuilder
  | EnumBuilder
  | NamespaceBuilder;

/** Anything that may stand at the top of a file, or in a body. */
export type Statement =
  | Declaration
  | ModuleBuilder
  | ImportNode
  | ExportNode
  | ExportDefault
  | ExpressionStatement
  | Code
  | Raw;

/** Something to name: `'a'` or `'a.b'`, a declaration, or an expression. */
export type Target = string | Declaration | Expression;

export interface Declared extends Documented {
  readonly name: string;
  readonly exported: boolean;
  readonly isDefault: boolean;
  readonly declare: boolean;
  /** Exports it under its name. */
  markExport(): this;
  /** Makes it the default export. */
  markDefault(): this;
  /** Adds `declare`. */
  markDeclare(): this;
}

/** An `interface` declaration. */
export interface InterfaceBuilder extends Declared, HasGenerics {
  readonly kind: 'interface';
  readonly bases: readonly TypeNode[];
  readonly members: readonly TypeMember[];
  /** Adds to the `extends` clause. */
  extends(...bases: Omittable<Target | TypeNode>[]): this;
  /** Adds properties by name, methods and signatures. */
  addBody(...parts: Omittable<Body>[]): this;
}

/** A `type` declaration. It is `never` until it is given a type. */
export interface TypeAliasBuilder extends Declared, HasGenerics {
  readonly kind: 'typeAlias';
  readonly type: TypeNode | undefined;
  /** Replaces the type. */
  setType(type: TypeNode): this;
  /** Makes it the union of what it was and these. */
  addUnion(...types: TypeNode[]): this;
  /** Makes it the intersection of what it was and these. */
  addIntersection(...types: TypeNode[]): this;
}

/** A `const`, `let` or `var` declaration. */
export interface VariableBuilder extends Declared, Assignable, Destructurable {
  readonly kind: 'variable';
  readonly keyword: 'const' | 'let' | 'var';
}

/** A `function` declaration. */
export interface FunctionBuilder extends Declared, FunctionLike {
  readonly kind: 'function';
}

/** A `class` declaration. */
export interface ClassBuilder extends Declared, HasGenerics, Decorated {
  readonly kind: 'class';
  readonly abstract: boolean;
  readonly base: Expression | undefined;
  readonly baseTypeArguments: readonly TypeNode[];
  readonly interfaces: readonly TypeNode[];
  readonly members: readonly ClassMember[];
  /** Sets the base class. */
  extends(base: Target | TypeNode, ...typeArguments: TypeNode[]): this;
  /** Adds to the `implements` clause. */
  implements(...interfaces: Omittable<Target | TypeNode>[]): this;
  /** Adds `abstract`. */
  markAbstract(): this;
  /** Adds fields, methods, accessors and a constructor. */
  addBody(...members: Omittable<ClassMember>[]): this;
}

export interface EnumMember {
  readonly name: string;
  readonly value: Expression | undefined;
  readonly doc: DocComment | undefined;
}

/** An `enum` declaration. */
export interface EnumBuilder extends Declared {
  readonly kind: 'enum';
  readonly const: boolean;
  readonly members: readonly EnumMember[];
  /** Makes it a `const enum`. */
  markConst(): this;
  /** Adds a member. Its name is quoted if it needs to be. */
  addMember(
    name: string,
    value?: string | number | Expression,
    options?: { readonly doc?: Doc },
  ): this;
}

/** A `namespace` declaration. */
export interface NamespaceBuilder extends Declared, HasBody {
  readonly kind: 'namespace';
}

/** `declare module '…'`, or `declare global`. */
export interface ModuleBuilder extends Documented, HasBody {
  readonly kind: 'ambientModule';
  /** `undefined` for `declare global`. */
  readonly specifier: string | undefined;
}

export interface Specifier {
  readonly name: string;
  readonly alias?: string | undefined;
  readonly typeOnly: boolean;
}

export interface ModuleClause {
  readonly typeOnly: boolean;
  readonly namespace?: string | undefined;
  readonly named: readonly Specifier[];
  readonly attributes?: Readonly<Record<string, string>> | undefined;
}

export interface ImportNode extends ModuleClause {
  readonly kind: 'import';
  readonly from: string;
  readonly defaultName?: string | undefined;
}

export interface ExportNode extends ModuleClause {
  readonly kind: 'export';
  readonly from?: string | undefined;
  readonly all: boolean;
}

export interface ModuleClauseBuilder {
  /** Adds a name between the braces. */
  addNamed(
    name: string,
    options?: {
      readonly as?: string | undefined;
      readonly typeOnly?: boolean | undefined;
    },
  ): this;
  /** Adds `* as name`. */
  setNamespace(name: string): this;
  /** Adds `type` to the whole statement. */
  markTypeOnly(): this;
  /** Adds `with { … }`. */
  setAttributes(attributes: Readonly<Record<string, string>>): this;
}

/** An `import` statement. With no names, it imports for the side effects. */
export interface ImportBuilder extends ImportNode, ModuleClauseBuilder {
  /** Imports the default export under this name. */
  setDefault(name: string): this;
}

/** An `export { … }` or `export *` statement. */
export interface ExportBuilder extends ExportNode, ModuleClauseBuilder {
  /** Makes it `export *`. */
  markAll(): this;
}

export interface ExportDefault {
  readonly kind: 'exportDefault';
  readonly value: Expression;
}

export interface ExpressionStatement {
  readonly kind: 'expressionStatement';
  readonly value: Expression;
}
