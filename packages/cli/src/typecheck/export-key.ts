import { parseModule } from '../outline/parse';

/** As much of a syntax tree as it takes to name a top-level statement. */
interface StatementNode {
  readonly start: number;
  readonly end: number;
  readonly id?: { readonly name?: string } | null;
  readonly declaration?: StatementNode | null;
  readonly declarations?: readonly StatementNode[];
}

export type KeyFinder = (line: number, column: number) => string | undefined;

/** Finds, for a place in a generated file, the export key that made it. */
export function exportKeyFinder(
  file: string,
  text: string,
  keys: Readonly<Record<string, string>>,
): KeyFinder {
  const statements = topLevel(file, text);
  const breaks = [...text.matchAll(/\r\n|[\n\r\u2028\u2029]/g)];
  const lineStarts = [
    0,
    ...breaks.map((match) => match.index + match[0].length),
  ];

  return (line, column) => {
    const offset = (lineStarts[line - 1] ?? text.length) + column - 1;
    const statement = statements.find(({ end }) => offset < end);
    const name = statement && nameOf(statement);
    return name && Object.hasOwn(keys, name) ? keys[name] : undefined;
  };
}

function topLevel(file: string, text: string): readonly StatementNode[] {
  try {
    return parseModule(file, text).program.body as readonly StatementNode[];
  } catch {
    // The compiler has reported the same syntax error, with its place.
    return [];
  }
}

function nameOf({
  id,
  declaration,
  declarations,
}: StatementNode): string | undefined {
  const inner = declaration ?? declarations?.[0];
  return id?.name ?? (inner && nameOf(inner));
}
