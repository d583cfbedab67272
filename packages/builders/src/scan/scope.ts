import type { Code, CodeLine, Raw, Splice } from '../nodes/code';
import { checkDepth } from '../nodes/depth';
import type { Generic, Signature } from '../nodes/members';
import { isDeclaration, isPattern, type Node } from '../nodes/node';
import { namesOf, type Destructurable } from '../nodes/patterns';
import type { Declaration } from '../nodes/statements';

/** Types and values have separate names. */
export type Meaning = 'type' | 'value';

export interface Binder {
  readonly name: string;
  readonly type: boolean;
  readonly value: boolean;
}

export interface Declared extends Binder {
  /** Usable before its line: functions, types and ambient declarations. */
  readonly hoisted: boolean;
  /** Its name, or `default`. */
  readonly exportedAs?: string | undefined;
  /** Whether free text declares it through a splice or a pattern. */
  readonly isIndirect?: boolean | undefined;
}

/** The names that are bound inside a statement, at one place in it. */
export class Scope {
  readonly #outer: Scope | undefined;
  readonly #types = new Set<string>();
  readonly #values = new Set<string>();

  constructor(binders: readonly Binder[], outer: Scope | undefined) {
    this.#outer = outer;
    for (const { name, type, value } of binders) {
      if (type) this.#types.add(name);
      if (value) this.#values.add(name);
    }
  }

  /** Whether this name, printed here, would mean an inner binder. */
  binds(name: string, meaning?: Meaning): boolean {
    return (
      (meaning !== 'value' && this.#types.has(name)) ||
      (meaning !== 'type' && this.#values.has(name)) ||
      (this.#outer?.binds(name, meaning) ?? false)
    );
  }
}

export function enter(
  outer: Scope | undefined,
  binders: readonly Binder[],
): Scope | undefined {
  return binders.length === 0 ? outer : new Scope(binders, outer);
}

export function asTypes(
  named: readonly Pick<Generic, 'name'>[],
): readonly Binder[] {
  return named.map(({ name }) => ({ name, type: true, value: false }));
}

export function asValues(
  named: readonly { readonly name: string }[],
): readonly Binder[] {
  return named.map(({ name }) => ({ name, type: false, value: true }));
}

export function bindersOf(signature: Signature): readonly Binder[] {
  return [
    ...asTypes(signature.generics),
    ...signature.parameters.flatMap(boundBy),
  ];
}

function boundBy(parameter: Destructurable): readonly Binder[] {
  return namesOf(parameter).map((name) => ({ name, type: false, value: true }));
}

/** The names that `infer` binds in the constraint of a conditional type. */
export function inferredIn(constraint: Node): readonly Binder[] {
  const found: { name: string }[] = [];
  const todo: object[] = [constraint];
  // Nodes are plain data, so this needs no case for each kind.
  for (let item = todo.pop(); item; item = todo.pop()) {
    const node = item as Node;
    if (node.kind === 'inferType') found.push(node);
    if (node.kind === 'reference') continue;
    for (const [field, child] of Object.entries(item)) {
      const isInner = node.kind === 'conditionalType' && field === 'constraint';
      if (isInner || field === 'origin') continue;
      if (typeof child === 'object' && child !== null)
        todo.push(child as object);
    }
  }
  return asTypes(found);
}

/** What these statements declare in the block that holds them. */
export function declaredBy(nodes: readonly Node[], depth = 0): Declared[] {
  const found: Declared[] = [];
  for (const node of nodes) {
    checkDepth(depth);
    if (isDeclaration(node)) {
      for (const one of declaredAs(node, depth)) found.push(one);
    } else if (node.kind === 'code' || node.kind === 'raw') {
      for (const one of declaredAtTop(node, depth)) found.push(one);
    }
  }
  return found;
}

export function declaredAs(node: Declaration, depth = 0): Declared[] {
  const { name, exported, isDefault, declare } = node;
  if (node.kind === 'variable' && node.pattern) {
    return node.pattern.names.map((one) =>
      describe(one, node.keyword, declare, exported ? one : undefined),
    );
  }
  const exportedAs = isDefault ? 'default' : exported ? name : undefined;
  return [describe(name, keywordOf(node, depth), declare, exportedAs)];
}

/** Each level of code in code asks about all the levels inside it. */
const tops = new WeakMap<Code | Raw, readonly Declared[]>();

function declaredAtTop(node: Code | Raw, depth: number): readonly Declared[] {
  if (depth === 0) return declaredInText(node, false);
  let found = tops.get(node);
  if (!found) tops.set(node, (found = declaredInText(node, false, depth)));
  return found;
}

export function declaredInText(
  node: Code | Raw,
  nested: boolean,
  depth = 0,
): Declared[] {
  const written = node.outline.declared
    .filter((declaration) => nested || !declaration.nested)
    .map(({ name, keyword, exportedAs, isIndirect }) => ({
      ...describe(name, keyword, false, exportedAs),
      isIndirect,
    }));
  if (node.kind === 'raw') return written;
  const spliced = node.lines.flatMap(({ parts }) =>
    parts.flatMap((part) =>
      typeof part === 'object' && (nested || !part.nested) ? [part] : [],
    ),
  );
  return [
    ...written,
    ...node.lines.flatMap((line) => declaredByPatterns(line, nested)),
    ...spliced.flatMap((splice) => declaredBySplice(splice, depth + 1)),
  ];
}

/** In `export ${declaration}`, it is the text before the splice that exports it. */
function declaredBySplice(
  { node, before, farBefore }: Splice,
  depth: number,
): Declared[] {
  const declared = declaredBy([node], depth);
  const [first, ...others] = declared;
  const keyword = farBefore ?? before;
  if (!first || (keyword !== 'export' && keyword !== 'default'))
    return declared;
  const exportedAs = keyword === 'default' ? keyword : first.name;
  return [{ ...first, exportedAs }, ...others];
}

/** The parameters that free text has put in force at one of its splices. */
export function parametersAt({ parameters = [] }: Splice): readonly Binder[] {
  return parameters.map((name) => ({ name, type: false, value: true }));
}

/** A spliced pattern declares variables after `const`, and parameters elsewhere. */
function declaredByPatterns({ parts }: CodeLine, nested: boolean): Declared[] {
  return parts.flatMap((part, at) => {
    if (typeof part === 'string' || !isPattern(part.node)) return [];
    const isVariable = /^(?:const|let|var)$/.test(part.before);
    if (!nested && (part.nested || !isVariable)) return [];
    const text = parts[at - 1];
    const isExported =
      typeof text === 'string' &&
      /\bexport\s+(?:declare\s+)?\w+\s*$/.test(text);
    return part.node.names.map((name) =>
      describe(name, 'const', false, isExported ? name : undefined),
    );
  });
}

/** A namespace that holds only types is no value. */
export function isOnlyType(node: Declaration, depth = 0): boolean {
  checkDepth(depth);
  if (node.kind !== 'namespace') {
    return node.kind === 'interface' || node.kind === 'typeAlias';
  }
  return node.body.every(
    (inner) => isDeclaration(inner) && isOnlyType(inner, depth + 1),
  );
}

function keywordOf(node: Declaration, depth: number): string {
  if (isOnlyType(node, depth)) return 'type';
  return node.kind === 'variable' ? node.keyword : node.kind;
}

function describe(
  name: string,
  keyword: string,
  ambient: boolean,
  exportedAs: string | undefined,
): Declared {
  const value = keyword !== 'type' && keyword !== 'interface';
  const both =
    keyword === 'class' || keyword === 'enum' || keyword === 'namespace';
  const hoisted = ambient || !value || keyword === 'function';
  return { name, type: both || !value, value, hoisted, exportedAs };
}
