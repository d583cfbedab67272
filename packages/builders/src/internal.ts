// For the other tscgen packages. Nothing here is promised to stay as it is.
export { checkArguments, isCountedCall, isMapCall } from './make/arguments';
export { createReference } from './make/names';
export { isRecord } from './make/expect';
export { itemPart, memberParts, statementAround } from './make/parts';
export { renameDeclared } from './make/rename';
export { replaceReferences } from './make/replace';
export { toStatement } from './make/signatures';
export { formatLocation } from './error';
export {
  isBindingName,
  isIdentifierName,
  isTypeName,
} from './names/identifiers';
export {
  isDeclaration,
  isEmpty,
  isExpression,
  isNode,
  isStatement,
} from './nodes/node';
export { expandWhens, isWhen, presentParts } from './nodes/when';
export { quote } from './print/escape';
export { printPart } from './print/part';
export { printStatement } from './print/print';
export { declaresOf, scan } from './scan/scan';
export { refusedHoleOf } from './splice/refused-hole';

export type { PlacedTrace } from './layout/render';
export type { Mode } from './nodes/code';
export type { Trace } from './nodes/code-source';
export type { ExternalNode, ReferenceNode } from './nodes/expressions';
export type { Node } from './nodes/node';
export type { Part } from './nodes/part';
export type {
  Declaration,
  ExportNode,
  ImportNode,
  Specifier,
  Statement,
} from './nodes/statements';
export type { Names } from './print/context';
export type { FreeName, Scan, Use } from './scan/scan';
export type { Declared, Meaning, Scope } from './scan/scope';
