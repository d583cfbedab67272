import { parseModule } from '../outline/parse';

/** As much of a syntax tree as it takes to name a top-level statement. */
interface Syntax {
  readonly start: number;
  readonly end: number;
  readonly id?: { readonly name?: string } | null;
  readonly declaration?: Syntax | null;
  readonly declarations?: readonly Syntax[];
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

function topLevel(file: string, text: string): readonly Syntax[] {
  try {
    return parseModule(file, text).program.body as readonly Syntax[];
  } catch {
    // The compiler has reported the same syntax error, with its place.
    return [];
  }
}

function nameOf({ id, declaration, declarations }: Syntax): string | undefined {
  const inner = declaration ?? declarations?.[0];
  return id?.name ?? (inner && nameOf(inner));
}
