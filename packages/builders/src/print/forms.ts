// Which syntax a builder turns into, where there is a choice. The printer and
// `toNode` both ask here, so that they agree.
import { isEmpty } from '../nodes/node';
import { refuse } from '../make/expect';
import { isIdentifierName } from '../names/identifiers';
import type { DocComment } from '../nodes/doc';
import type { Entry } from '../nodes/expressions';
import type {
  Field,
  FunctionLike,
  Method,
  Parameter,
  Property,
  Signature,
} from '../nodes/members';
import { labelOf } from '../nodes/patterns';
import type {
  Declaration,
  ExportNode,
  ImportNode,
  Statement,
  VariableBuilder,
} from '../nodes/statements';
import type { TypeNode } from '../nodes/types';
import { isOnlyType } from '../scan/scope';
import { spell, type PrintContext } from './context';

export type Modifier =
  | 'abstract'
  | 'async'
  | 'const'
  | 'declare'
  | 'default'
  | 'export'
  | 'in'
  | 'out'
  | 'override'
  | 'private'
  | 'protected'
  | 'public'
  | 'readonly'
  | 'static';

export function modifiers(
  ...all: (Modifier | false | undefined)[]
): Modifier[] {
  return all.filter((modifier) => typeof modifier === 'string');
}

function takesDefault({ kind, declare }: Declaration): boolean {
  return (
    !declare &&
    (kind === 'interface' || kind === 'function' || kind === 'class')
  );
}

export function declarationModifiers(
  node: Declaration,
  context: PrintContext,
): Modifier[] {
  const isDefault = node.isDefault && takesDefault(node);
  return modifiers(
    (node.isDefault ? isDefault : node.exported) && 'export',
    isDefault && 'default',
    node.declare && !context.ambient && 'declare',
  );
}

/** The statement that exports a declaration that can't follow `export default`. */
export function defaultExportOf(node: Declaration): Statement | undefined {
  if (!node.isDefault || takesDefault(node)) return undefined;
  const typeOnly = isOnlyType(node);
  if (typeOnly || (node.kind === 'enum' && node.const)) {
    const named = [{ name: node.name, alias: 'default', typeOnly: false }];
    return { kind: 'export', typeOnly, all: false, named };
  }
  return {
    kind: 'exportDefault',
    value: { kind: 'identifier', name: node.name },
  };
}

export function memberModifiers(node: Method | Field): Modifier[] {
  const isField = node.kind === 'field';
  return modifiers(
    isField && node.declare && 'declare',
    node.access,
    node.static && 'static',
    node.abstract && 'abstract',
    node.override && 'override',
    isField && node.readonly && 'readonly',
  );
}

export function checkVariable(
  node: VariableBuilder,
  context: PrintContext,
): void {
  if (node.assignment || node.declare || context.ambient) return;
  if (node.keyword !== 'const' && !node.pattern) return;
  refuse(
    `The ${node.pattern ? 'pattern' : 'constant'} ${labelOf(node)} has no value.`,
    'Give it one with setAssignment(), or call markDeclare().',
  );
}

/** A function with a body can't destructure an argument that may be missing. */
export function checkPatternIsRequired(parameter: Parameter): void {
  if (!parameter.pattern || !parameter.optional) return;
  refuse(
    `The parameter ${labelOf(parameter)} is a pattern, so it can't be optional.`,
    'Give it a default, as in { default: {} }.',
  );
}

/** One of the lines that a function is declared in. */
export interface Heading {
  readonly signature: Signature;
  readonly doc: DocComment | undefined;
  /** The function itself, on the line that has its body. */
  readonly implementation: FunctionLike | undefined;
}

/** The overloads, then the function. Editors show the docs of the overloads. */
export function headingsOf(node: FunctionLike, hasBody: boolean): Heading[] {
  if (!hasBody && !node.body.every(isEmpty)) {
    refuse(
      "A function that is abstract, declared or part of a type can't have a body.",
      'Leave out addBody().',
    );
  }
  if (hasBody) node.parameters.forEach(checkPatternIsRequired);
  const docMoves = node.overloads.length > 0 && !node.overloads[0]?.doc;
  return [
    ...node.overloads.map(({ signature, doc }, index) => ({
      signature,
      doc: index === 0 && docMoves ? node.doc : doc,
      implementation: undefined,
    })),
    {
      signature: node,
      doc: docMoves ? undefined : node.doc,
      implementation: hasBody ? node : undefined,
    },
  ];
}

/**
 * What holds a key. One key means something else if it is written plainly:
 * `__proto__` in an object, `constructor` in a class, and `new` as a method of
 * a type.
 */
export type KeyOwner = 'class' | 'object' | 'typeMethod' | 'other';

export function keyForm(
  key: string,
  owner: KeyOwner,
): 'bare' | 'quoted' | 'computed' {
  if (owner === 'object' && key === '__proto__') return 'computed';
  if (owner === 'class' && key === 'constructor') return 'computed';
  if (owner === 'typeMethod' && key === 'new') return 'quoted';
  return isIdentifierName(key) ? 'bare' : 'quoted';
}

/** Whether `{ key: value }` can be written `{ key }`. */
export function isShorthand(
  { key, value }: Entry,
  context: PrintContext,
): boolean {
  const { kind } = value;
  if (kind !== 'identifier' && kind !== 'reference' && kind !== 'external') {
    return false;
  }
  const name = spell(value, 'value', context);
  return name === key && !['this', 'super', '__proto__'].includes(name);
}

/** Whether it has names in braces alone, or `*` alone, and so needs no splitting. */
export function isOneClause(node: ImportNode | ExportNode): boolean {
  const { namespace, named, typeOnly } = node;
  if (namespace !== undefined) return false;
  if (typeOnly && named.some((one) => one.typeOnly)) return false;
  return node.kind === 'import'
    ? node.defaultName === undefined
    : !node.all || named.length === 0;
}

/** Splits a mix of names that no single statement can hold. */
export function splitClause<T extends ImportNode | ExportNode>(node: T): T[] {
  const { namespace, named, typeOnly } = node;
  const none = {
    defaultName: undefined,
    all: false,
    namespace: undefined,
    named: [],
  };
  const parts: T[] = [];
  let rest: object = {};
  if (node.kind === 'export' && node.all && namespace === undefined) {
    parts.push({ ...node, ...none, all: true });
  } else if (node.kind === 'import' && node.defaultName !== undefined) {
    const { defaultName } = node;
    const alone = typeOnly || (namespace === undefined && named.length === 0);
    if (alone) parts.push({ ...node, ...none, defaultName });
    else rest = { defaultName };
  }
  if (namespace !== undefined) {
    parts.push({ ...node, ...none, ...rest, namespace });
    rest = {};
  }
  if (named.length > 0 || parts.length === 0) {
    // `import type { type A }` is an error.
    const plain = typeOnly
      ? named.map((one) => ({ ...one, typeOnly: false }))
      : named;
    parts.push({ ...node, ...none, ...rest, named: plain });
  }
  return parts;
}

/** The lines between `/**` and its end. */
export function docLines({ text, tags }: DocComment): string[] {
  const all = text && tags ? `${text}\n\n${tags}` : text || tags;
  return all.includes('\n') ? all.split('\n') : [all];
}

/** A bare type in a body is a property with no modifiers. */
export function asProperty(value: TypeNode | Property): Omit<Property, 'kind'> {
  if (value.kind === 'property') return value;
  return { type: value, optional: false, readonly: false, doc: undefined };
}
