// The public values. They are a module of their own so that the default export
// can be the same set. Types go in index.ts: the bundler of declarations would
// write them into the default export as if they were values.
export { classBuilder } from './make/classes';
export { code, join, raw, rawType } from './make/code';
export {
  functionBuilder,
  globalBuilder,
  interfaceBuilder,
  moduleBuilder,
  namespaceBuilder,
  typeAliasBuilder,
  variableBuilder,
} from './make/declarations';
export { enumBuilder } from './make/enums';
export {
  asConst,
  asType,
  awaited,
  binary,
  call,
  conditional,
  construct,
  entry,
  member,
  nonNull,
  objectLiteral,
  satisfies,
  spread,
  taggedTemplate,
  templateString,
  unary,
} from './make/expressions';
export {
  callSignature,
  indexSignature,
  objectType,
  optional,
  property,
} from './make/members';
export {
  constructorBuilder,
  fieldBuilder,
  getterBuilder,
  methodBuilder,
  setterBuilder,
} from './make/methods';
export { exportBuilder, exportDefault, importBuilder } from './make/modules';
export {
  external,
  externalDefault,
  externalNamespace,
  globalValue,
  identifier,
  privateName,
} from './make/names';
export { arrayPattern, objectPattern } from './make/patterns';
export {
  anyType,
  bigintType,
  booleanType,
  literalType,
  neverType,
  nullType,
  numberType,
  stringType,
  symbolType,
  undefinedType,
  unknownType,
  voidType,
} from './make/primitive-types';
export {
  arrowFunction,
  constructorType,
  functionType,
} from './make/signatures';
export { restType, tupleType } from './make/tuples';
export {
  arrayType,
  conditionalType,
  globalType,
  identifierType,
  indexedType,
  inferType,
  intersectionType,
  keyofType,
  mappedType,
  predicateType,
  readonlyType,
  recordType,
  templateLiteralType,
  typeofType,
  unionType,
} from './make/types';
export { value } from './make/value';
export { when } from './make/when';
export { TscgenError } from './error';
export { isTscgenError } from './is-error';
export { toIdentifier } from './names/to-identifier';
export { uniqueNames } from './names/unique-names';
