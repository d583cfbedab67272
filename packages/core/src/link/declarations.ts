import type { Declared } from '@tscgen/builders/internal';
import type { KeyedStatement } from '../run/run';

/** A top-level statement, with the names that it declares. */
export interface OutlinedStatement extends KeyedStatement {
  readonly declares: readonly Declared[];
}

/** The top-level names of a file. Several statements may declare one, as a constant and its type do. */
export interface Declarations {
  readonly byName: ReadonlyMap<string, Declared>;
  /** The first name that each export key declares, which is what `ref` means by the key. */
  readonly byKey: ReadonlyMap<string, Declared>;
}

export function declarationsIn(
  outlines: readonly OutlinedStatement[],
): Declarations {
  const byName = merge(outlines);
  const byKey = new Map<string, Declared>();
  for (const { key, declares } of outlines) {
    if (key === undefined || !declares[0] || byKey.has(key)) continue;
    byKey.set(key, byName.get(mainOf(declares, key).name)!);
  }
  return { byName, byKey };
}

/**
 * The first name that a statement declares. Free code may also declare names
 * through a splice or a pattern, and those count if they are exported.
 */
function mainOf(declares: readonly Declared[], key: string): Declared {
  const plain = declares.find(({ isIndirect }) => !isIndirect);
  if (plain?.name === key) return plain;
  const exported = declares.find(
    (one) => one.exportedAs !== undefined && (one === plain || one.isIndirect),
  );
  return exported ?? plain ?? declares[0]!;
}

function merge(outlines: readonly OutlinedStatement[]): Map<string, Declared> {
  const declared = new Map<string, Declared>();
  for (const { declares } of outlines) {
    for (const { name, type, value, hoisted, exportedAs } of declares) {
      const earlier = declared.get(name);
      declared.set(name, {
        name,
        type: type || earlier?.type === true,
        value: value || earlier?.value === true,
        hoisted: hoisted && earlier?.hoisted !== false,
        exportedAs: earlier?.exportedAs ?? exportedAs,
      });
    }
  }
  for (const { statement } of outlines) {
    if (statement.kind !== 'export' || statement.from !== undefined) continue;
    for (const { name, alias = name } of statement.named) {
      const local = declared.get(name);
      if (local && local.exportedAs === undefined) {
        declared.set(name, { ...local, exportedAs: alias });
      }
    }
  }
  return declared;
}
