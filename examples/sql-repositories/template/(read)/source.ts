import { TscgenError } from '@tscgen/core';
import { hasSqlDetails, parse, type Node, type RawStmt } from 'libpg-query';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const file = fileURLToPath(new URL('../../schema.sql', import.meta.url));
// The decoder drops a byte-order mark, and git may have changed the line endings.
const text = new TextDecoder()
  .decode(readFileSync(file))
  .replaceAll('\r\n', '\n');

export async function parseSchema(): Promise<RawStmt[]> {
  if (text.trim() === '') return [];
  try {
    return (await parse(text)).stmts ?? [];
  } catch (error) {
    if (!hasSqlDetails(error)) throw error;
    const before = [...text]
      .slice(0, error.sqlDetails?.cursorPosition)
      .join('');
    throw schemaError(
      Buffer.byteLength(before),
      `The schema can't be parsed: ${error.message}.`,
      'Write it in the SQL of PostgreSQL, with a semicolon between statements.',
    );
  }
}

/** The parser gives a node's place in bytes, and leaves it out if that is 0. */
export function schemaError(
  at: number | undefined,
  summary: string,
  hint: string,
): TscgenError {
  const lines = Buffer.from(text)
    .toString('utf8', 0, at ?? 0)
    .split('\n');
  const location = {
    file,
    line: lines.length,
    column: lines.at(-1)!.length + 1,
  };
  return new TscgenError('sql-schema', summary, { location, hint });
}

/** The parts of a name such as `public.tools`, or the values of an enum. */
export function textsOf(nodes: Node[] = []): string[] {
  return nodes.flatMap((node) =>
    'String' in node ? (node.String.sval ?? '') : [],
  );
}
