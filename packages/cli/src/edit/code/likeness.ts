// Tells whether two items or calls that differ are about the same thing.
import { fingerprint, type Resolve } from './fingerprint';
import { IDENTIFYING_KEYS, subjectOf } from './names';
import { child, children, isVariable, keyOf, stringOf, walk } from './tree';
import type { SyntaxNode } from './tree';

interface Layer {
  /** Two with a mark in common are the same thing, unless a trait differs. */
  readonly marks: readonly string[];
  readonly traits: ReadonlyMap<string, string>;
}

export interface Likeness {
  /** The expression itself, and then whatever it only wraps. */
  readonly layers: readonly Layer[];
  /** What is likely to outlast a person's change to it. */
  readonly clues: readonly string[];
  /** What its variables stand for, but for those in lists and blocks of its own. */
  readonly variables: readonly string[];
}

export const NO_LIKENESS: Likeness = { layers: [], clues: [], variables: [] };

const LINK_KEYS = ['href', 'to', 'url'];
const TRANSPARENT =
  /^(Parenthesized|TSAs|TSSatisfies|TSNonNull|Await|Chain)Expression$|^ExpressionStatement$/;

export function likenessOf(entry: SyntaxNode, resolve: Resolve): Likeness {
  const nodes = layersOf(entry);
  const variables = new Set<string>();
  walk(entry, (node, parent, field) => {
    if (isVariable(node, parent, field)) variables.add(resolve(node));
    return !/^(ArrayExpression|BlockStatement)$/.test(node.type);
  });
  return {
    layers: nodes.map((node) => layerOf(node, resolve)),
    clues: [...new Set(nodes.flatMap((node) => cluesOf(node, resolve)))],
    variables: [...variables],
  };
}

/** Whether `theirs` is a version of `ours`, or wraps one. */
export function isSameThing(ours: Likeness, theirs: Likeness): boolean {
  const [own] = ours.layers;
  if (!own) return false;
  return theirs.layers.some(
    ({ marks, traits }) =>
      marks.some((mark) => own.marks.includes(mark)) &&
      [...traits].every(
        ([slot, value]) => (own.traits.get(slot) ?? value) === value,
      ),
  );
}

function bare(node: SyntaxNode): SyntaxNode {
  if (!TRANSPARENT.test(node.type)) return node;
  return bare(child(node, 'expression') ?? child(node, 'argument')!);
}

function isCall({ type }: SyntaxNode): boolean {
  return type === 'CallExpression' || type === 'NewExpression';
}

function isLiteral(node: SyntaxNode): boolean {
  if (node.type === 'UnaryExpression')
    return isLiteral(child(node, 'argument')!);
  return node.type === 'Literal' || stringOf(node) !== undefined;
}

function argumentsOf(node: SyntaxNode): SyntaxNode[] {
  return children(node, 'arguments').map(bare);
}

function layersOf(entry: SyntaxNode): SyntaxNode[] {
  const node = bare(entry);
  return [node, ...wrappedBy(node).flatMap(layersOf)];
}

function wrappedBy(node: SyntaxNode): SyntaxNode[] {
  if (node.type === 'LogicalExpression') return children(node, 'right');
  if (node.type === 'ConditionalExpression')
    return [child(node, 'consequent')!, child(node, 'alternate')!];
  // With a literal, as in `group('/admin', route('/a'))`, it is a thing of its own.
  const all = argumentsOf(node);
  return all.some(isLiteral) ? [] : all;
}

function propertiesOf(node: SyntaxNode): [string, SyntaxNode][] {
  return children(node, 'properties').flatMap((property) => {
    const key = keyOf(property);
    return key === undefined ? [] : [[key, bare(child(property, 'value')!)]];
  });
}

function valuesOf(
  node: SyntaxNode,
  keys: readonly string[],
  resolve: Resolve,
): string[] {
  const properties = new Map(propertiesOf(node));
  return keys
    .filter((key) => properties.has(key))
    .map((key) => `${key} ${fingerprint(properties.get(key)!, resolve)}`);
}

function layerOf(node: SyntaxNode, resolve: Resolve): Layer {
  const traits = new Map<string, string>();
  const noteKeys = (object: SyntaxNode, at: string, byName: boolean): void => {
    for (const [key, value] of propertiesOf(object)) {
      const isName = /^(Identifier|MemberExpression)$/.test(value.type);
      const tells = isLiteral(value) || IDENTIFYING_KEYS.includes(key);
      if (tells || (byName && isName))
        traits.set(`${at}.${key}`, fingerprint(value, resolve));
    }
  };
  if (!isCall(node)) {
    noteKeys(node, '', false);
    return { marks: valuesOf(node, IDENTIFYING_KEYS, resolve), traits };
  }
  const all = argumentsOf(node);
  const literal = all.find(isLiteral);
  // In `route('/a', A)` the literal says what it is, and in `lazy(A)` the name.
  const byName = literal === undefined || literal !== all[0];
  all.forEach((argument, index) => {
    if (argument.type === 'ObjectExpression') {
      const hasId = valuesOf(argument, IDENTIFYING_KEYS, resolve).length > 0;
      noteKeys(argument, `${index}`, byName && !hasId);
    } else if (byName || isLiteral(argument)) {
      traits.set(`${index}`, fingerprint(argument, resolve));
    }
  });
  const callee = fingerprint(child(node, 'callee')!, resolve);
  const about = literal ? fingerprint(literal, resolve) : '';
  return { marks: [`${callee} ${about}`], traits };
}

function cluesOf(node: SyntaxNode, resolve: Resolve): string[] {
  if (isCall(node)) return [subjectOf(node, resolve)!];
  if (node.type === 'AssignmentExpression')
    return [`${fingerprint(child(node, 'left')!, resolve)} =`];
  return valuesOf(node, [...IDENTIFYING_KEYS, ...LINK_KEYS], resolve);
}
