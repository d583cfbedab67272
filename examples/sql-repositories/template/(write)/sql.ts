import * as t from '@tscgen/builders';
import type { Table } from '../(read)/table.js';

/** A name as SQL writes it. The builders then make that safe as TypeScript. */
export function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** The parameter that takes a row's key apart, and the SQL that finds that row. */
export function keyOf({ key }: Table): {
  pattern: t.Pattern;
  where: (string | t.Expression)[];
} {
  const names = key.map(({ name }) => name);
  // The bodies have names of their own, which a column must not take.
  const reserved = ['db', 'changes', 'rows', 'problems', 'assignments'];
  const locals = t.uniqueNames(names, 'camel', { reserved });
  return {
    pattern: t.objectPattern(
      Object.fromEntries(names.map((name, at) => [name, locals[at]!])),
    ),
    where: names.flatMap((name, at) => [
      `${at === 0 ? ' WHERE' : ' AND'} ${quote(name)} = `,
      t.identifier(locals[at]!),
    ]),
  };
}
