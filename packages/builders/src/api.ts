// The public values. They are a module of their own so that the default export
// can be the same set. Types go in index.ts: the bundler of declarations would
// write them into the default export as if they were values.
export { classBuilder } from './build/classes';
export { code, join, raw, rawType } from './build/code';
export {
  functionBuilder,
  globalBuilder,
  interfaceBuilder,
  moduleBuilder,
  namespaceBuilder,
  typeAliasBuilder,
  variableBuilder,
} from './build/declarations';
export { enumBuilder } from './build/enums';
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
  templateString,
  unary,
} from './build/expressions';
export {
  callSignature,
  indexSignature,
  objectType,
  optional,
  property,
} from './build/members';
export {
  constructorBuilder,
  fieldBuilder,
  getterBuilder,
  methodBuilder,
  setterBuilder,
} from './build/methods';
export { exportBuilder, exportDefault, importBuilder } from './build/modules';
export {
  external,
  externalDefault,
  externalNamespace,
  globalValue,
  identifier,
  privateName,
} from './build/names';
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
} from './build/primitive-types';
export {
  arrowFunction,
  constructorType,
  functionType,
} from './build/signatures';
export { restType, tupleType } from './build/tuples';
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
} from './build/types';
export { value } from './build/value';
export { isTscgenError, TscgenError } from './error';
export { toIdentifier } from './names/to-identifier';
export { uniqueNames } from './names/unique-names';
