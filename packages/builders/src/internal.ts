// For the other tscgen packages. Nothing here is promised to stay as it is.
export { checkArguments, isCountedCall, isMapCall } from './make/arguments';
export { createReference } from './make/names';
export { renameDeclared } from './make/rename';
export { formatLocation } from './error';
export {
  isBindingName,
  isIdentifierName,
  isTypeName,
} from './names/identifiers';
export { isDeclaration, isNode, isStatement } from './nodes/node';
export { isWhen, presentParts } from './nodes/when';
export { quote } from './print/escape';
export { printStatement } from './print/print';
export { declaresOf, scan } from './scan/scan';
export { refusedHoleOf } from './splice/refused-hole';

export type { PlacedTrace } from './layout/render';
export type { Mode } from './nodes/code';
export type { Trace } from './nodes/code-source';
export type { ExternalNode, ReferenceNode } from './nodes/expressions';
export type { Node } from './nodes/node';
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
