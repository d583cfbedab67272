import type { ReactElement } from 'react';

export function Cell({ value }: { value: unknown }): ReactElement {
  return <td>{show(value)}</td>;
}

function show(value: unknown): string {
  if (value === null) return '';
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Uint8Array) return `${value.length} bytes`;
  if (Array.isArray(value)) return value.map(show).join(', ');
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}
