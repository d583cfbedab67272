import { TscgenError, type Statement } from '@tscgen/builders';
import type { ExportNode } from '@tscgen/builders/internal';
import type { Binding } from './bindings';

/**
 * A declaration that an inner name hides from a reference can't be imported
 * under an alias. So it is declared under one, and exported under its own name.
 *
 * @param renamed The bindings of such declarations, by their own names.
 */
export function renameDeclarations(
  statements: readonly Statement[],
  renamed: ReadonlyMap<string, Binding>,
): Statement[] {
  const found = new Set<Binding>();
  const result = statements.map((statement) => {
    const binding = 'exported' in statement && renamed.get(statement.name);
    if (!binding) return statement;
    found.add(binding);
    const marks = { exported: false, isDefault: false };
    return { ...statement, ...marks, name: binding.local } as Statement;
  });
  for (const binding of renamed.values()) {
    if (!found.has(binding)) {
      throw new TscgenError(
        'name-clash',
        `A reference to '${binding.name}' is hidden by a parameter of that name.`,
        { hint: 'Rename the parameter.' },
      );
    }
    if (binding.exportedAs !== undefined) result.push(exportOf(binding));
  }
  return result;
}

function exportOf({ local, exportedAs, isValue }: Binding): ExportNode {
  return {
    kind: 'export',
    typeOnly: !isValue,
    all: false,
    named: [{ name: local, alias: exportedAs, typeOnly: false }],
  };
}
