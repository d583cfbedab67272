export * from './api';
/** The same functions, as one object. */
export * as default from './api';

export type { PropertyOptions } from './make/members';
export type {
  ArrayPatternOptions,
  ObjectPatternOptions,
} from './make/patterns';
export type { MappedTypeOptions } from './make/types';
export type { SourceLocation, TscgenErrorOptions } from './error';
export type { NameStyle } from './names/to-identifier';
export type { Code, Raw } from './nodes/code';
export type { Doc } from './nodes/doc';
export type {
  Call,
  Construct,
  Entry,
  Expression,
  ExternalNode,
  MemberAccess,
  ReferenceNode,
  Spread,
  TaggedTemplate,
} from './nodes/expressions';
export type {
  Access,
  ArrowFunction,
  Body,
  CallSignature,
  ClassMember,
  Field,
  FunctionType,
  GenericOptions,
  IndexSignature,
  Key,
  Method,
  ParameterList,
  ParameterOptions,
  PrivateName,
  Property,
} from './nodes/members';
export type { Node } from './nodes/node';
export type { BinaryOperator, UnaryOperator } from './nodes/operators';
export type { ArrayPattern, ObjectPattern, Pattern } from './nodes/patterns';
export type {
  ClassBuilder,
  Declaration,
  EnumBuilder,
  ExportBuilder,
  FunctionBuilder,
  ImportBuilder,
  InterfaceBuilder,
  ModuleBuilder,
  NamespaceBuilder,
  Statement,
  Target,
  TypeAliasBuilder,
  VariableBuilder,
} from './nodes/statements';
export type { Rest, TypeNode } from './nodes/types';
export type { Omittable, When } from './nodes/when';
