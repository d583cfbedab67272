import { isDeclaration } from '../nodes/node';
import { namesOf, type Pattern } from '../nodes/patterns';
import type { Statement } from '../nodes/statements';

/**
 * What stands in for a statement whose names have other local ones in `locals`.
 * The renamed ones are not exported, and the others of a pattern stay as they were.
 */
export function renameDeclared(
  statement: Statement,
  locals: ReadonlyMap<string, string>,
): Statement[] {
  if (!isDeclaration(statement)) return [statement];
  const names =
    statement.kind === 'variable' ? namesOf(statement) : [statement.name];
  const kept = names.filter((name) => !locals.has(name));
  if (kept.length === names.length) return [statement];
  const hidden = { ...statement, exported: false, isDefault: false };
  if (hidden.kind !== 'variable' || !hidden.pattern) {
    return [{ ...hidden, name: locals.get(hidden.name) as string }];
  }
  const renamed = { ...hidden, pattern: renameIn(hidden.pattern, locals) };
  if (!statement.exported || kept.length === 0) return [renamed];
  const named = kept.map((name) => ({ name, typeOnly: false }));
  return [renamed, { kind: 'export', typeOnly: false, all: false, named }];
}

function renameIn(
  pattern: Pattern,
  locals: ReadonlyMap<string, string>,
): Pattern {
  const rename = (target: string | Pattern): string | Pattern =>
    typeof target === 'string'
      ? (locals.get(target) ?? target)
      : renameIn(target, locals);
  return {
    kind: pattern.kind,
    elements: pattern.elements.map(
      (element) => element && { ...element, target: rename(element.target) },
    ),
    rest: pattern.rest && rename(pattern.rest),
    names: pattern.names.map(rename),
  } as Pattern;
}
