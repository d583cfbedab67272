/** A column may be named `constructor`, which every object also inherits. */
export function ownValue(input: unknown, column: string): unknown {
  const record = Object(input) as Record<string, unknown>;
  return Object.hasOwn(record, column) ? record[column] : undefined;
}
