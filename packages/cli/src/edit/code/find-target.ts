import { nearest } from '@tscgen/core/internal';
import { positionAfter } from '../../disk/position';
import { describeNames, editFailed, quoted } from '../job';
import { containerKindOf, entriesOf } from './container';
import { lookThrough, lookUp, type Scoped } from './look-through';
import { scopeOf, type Scope } from './scope';
import type { Source } from './source';
import { child, children, keyOf, type SyntaxNode } from './tree';

export type TargetKind = 'item' | 'member';

interface Search {
  readonly kind: TargetKind;
  readonly keys: readonly string[];
  /** The nodes met with each number of keys used, for the error and against circles. */
  readonly met: Set<SyntaxNode>[];
}

/** The container that a target names, or an error that says what is there instead. */
export function findTarget(
  source: Source,
  scope: Scope,
  kind: TargetKind,
  target: string,
): Scoped | Error {
  const path = target.replace(/^module\.exports(?=\.|$)/, 'default');
  const [name = '', ...keys] = path.split('.');
  const search: Search = { kind, keys, met: [] };
  const found = lookUp(name, scope).flatMap((each) => find(each, 0, search));
  if (found.length === 1) return found[0]!;

  const { file, text } = source;
  const noun = kind === 'item' ? 'array' : 'interface, class, enum or object';
  if (found.length > 1) {
    const lines = found
      .map(([node]) => positionAfter(text.slice(0, node.start)).line)
      .sort((a, b) => a - b);
    return editFailed(file, `'${target}' fits more than one ${noun}.`, {
      at: { text, offset: found[0]![0].start },
      details: [`They are on lines ${lines.join(', ')}.`],
      hint: 'Give the one that is meant a declaration of its own, and name that as the target.',
    });
  }
  const summary = `Found no ${noun} at '${target}'.`;
  const hint = `Correct the edit's target, or write that ${noun} in the file. A region can stand where a target can't reach.`;
  const met = [...(search.met.at(-1) ?? [])];
  if (met.length === 0) {
    const details = scope.values.has(name)
      ? [`'${name}' is declared with no value of its own.`]
      : describeNames('declarations', name, scope.values.keys());
    return editFailed(file, summary, { details, hint });
  }
  const used = search.met.length - 1;
  const holders = met.filter((node) => containerKindOf(node));
  // A decorated class has its body and its decorator's object, and keys are likelier in the latter.
  const object = holders.find(({ type }) => type === 'ObjectExpression');
  const node = object ?? holders[0] ?? met[0]!;
  const reached = [name, ...keys.slice(0, used)].join('.');
  const names = holders.flatMap((each) => [...valuesOf(each).keys()]);
  const isMissing =
    object !== undefined &&
    used === keys.length - 1 &&
    nearest(keys[used]!, names).length === 0;
  return editFailed(file, summary, {
    at: { text, offset: node.start },
    details: [
      `'${reached}' is ${quoted(text.slice(node.start, node.end))}`,
      ...(used < keys.length ? describeNames('keys', keys[used]!, names) : []),
    ],
    hint: isMissing
      ? `Add \`${keys[used]}: ${kind === 'item' ? '[]' : '{}'}\` to that object, or correct the edit's target.`
      : hint,
  });
}

function find(scoped: Scoped, used: number, search: Search): Scoped[] {
  const [node, scope] = scoped;
  const met = (search.met[used] ??= new Set());
  if (met.has(node)) return [];
  met.add(node);

  const key = search.keys[used];
  const kind = containerKindOf(node);
  if (kind && key === undefined) {
    return (kind === 'array') === (search.kind === 'item') ? [scoped] : [];
  }
  if (kind) {
    const values = valuesOf(node);
    // A key may hold dots of its own.
    for (let end = used + 1; end <= search.keys.length; end++) {
      const value = values.get(search.keys.slice(used, end).join('.'));
      if (value) return find([value, scope], end, search);
    }
    return [];
  }
  if (node.type === 'TSModuleBlock' && key !== undefined) {
    const inner = scopeOf(children(node, 'body'), scope);
    const values = inner.values.get(key) ?? [];
    return values.flatMap((value) => find([value, inner], used + 1, search));
  }
  for (const rank of lookThrough(scoped)) {
    const found = rank.flatMap((each) => find(each, used, search));
    if (found.length > 0) return found;
  }
  return [];
}

function valuesOf(container: SyntaxNode): Map<string, SyntaxNode> {
  const values = new Map<string, SyntaxNode>();
  const isArray = container.type === 'ArrayExpression';
  for (const [index, entry] of entriesOf(container).entries()) {
    if (!entry) continue;
    // After a spread, no index is known.
    if (isArray && entry.type === 'SpreadElement') break;
    const key = isArray ? String(index) : keyOf(entry);
    const value = child(entry, 'value') ?? child(entry, 'typeAnnotation');
    if (key !== undefined) values.set(key, isArray ? entry : (value ?? entry));
  }
  return values;
}
