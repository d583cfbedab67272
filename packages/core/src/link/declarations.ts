import type { Declared } from '@tscgen/builders/internal';
import type { Entry } from '../run/run';

/** A top-level statement, with the names that it declares. */
export interface Outline extends Entry {
  readonly declares: readonly Declared[];
}

/** The top-level names of a file. Several statements may declare one, as a constant and its type do. */
export interface Declarations {
  all(): readonly Declared[];
  named(name: string): Declared | undefined;
  /** The first that an export key declares, which is what `ref` means by the key. */
  under(key: string): Declared | undefined;
}

export function declarationsIn(outlines: readonly Outline[]): Declarations {
  const only = outlines.length === 1 ? outlines[0] : undefined;
  return only?.declares.length === 1
    ? new Lone(only.key, only.declares[0]!)
    : new Several(outlines);
}

/** Most files are one declaration, and maps for each would double what linking holds. */
class Lone implements Declarations {
  constructor(
    private readonly key: string | undefined,
    private readonly declared: Declared,
  ) {}

  all(): readonly Declared[] {
    return [this.declared];
  }

  named(name: string): Declared | undefined {
    return name === this.declared.name ? this.declared : undefined;
  }

  under(key: string): Declared | undefined {
    return key === this.key ? this.declared : undefined;
  }
}

class Several implements Declarations {
  private readonly byName: ReadonlyMap<string, Declared>;
  private readonly byKey = new Map<string, Declared | undefined>();

  constructor(outlines: readonly Outline[]) {
    this.byName = merge(outlines);
    for (const { key, declares } of outlines) {
      if (key === undefined || !declares[0] || this.byKey.has(key)) continue;
      this.byKey.set(key, this.byName.get(declares[0].name));
    }
  }

  all(): readonly Declared[] {
    return [...this.byName.values()];
  }

  named(name: string): Declared | undefined {
    return this.byName.get(name);
  }

  under(key: string): Declared | undefined {
    return this.byKey.get(key);
  }
}

function merge(outlines: readonly Outline[]): Map<string, Declared> {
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
