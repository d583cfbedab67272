import type { SourceLocation } from '@tscgen/builders';
import { formatLocation } from '@tscgen/builders/internal';
import { isAbsolute, relative, sep } from 'node:path';

/** Something that a person should know of, but that does not stop the run. */
export interface Warning {
  /** Warnings of one kind are grouped. */
  readonly kind: string;
  readonly location?: SourceLocation | undefined;
  /** What happened, and the way out. */
  readonly text: string;
}

const MOST_OF_A_KIND = 10;

/** A line for each warning, less repeats, and at most ten of a kind. Paths start at `root`. */
export function describeWarnings(
  warnings: readonly Warning[],
  root: string,
): string[] {
  const kinds = new Map<string, Set<string>>();
  for (const warning of warnings) {
    const lines = kinds.get(warning.kind) ?? new Set();
    kinds.set(warning.kind, lines.add(describeWarning(warning, root)));
  }
  return [...kinds.values()].flatMap((lines) => {
    const shown = [...lines].slice(0, MOST_OF_A_KIND);
    const more = lines.size - shown.length;
    if (more === 0) return shown;
    return [...shown, `Warnings like the last one that are left out: ${more}.`];
  });
}

/** Whether a location names a download. A drive's letter is too short to be a scheme. */
export function isUrl(file: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(file);
}

export function describeWarning(
  { location, text }: Warning,
  root: string,
): string {
  if (!location) return text;
  if (isUrl(location.file)) return `${formatLocation(location)}: ${text}`;
  const path = relative(root, location.file);
  const isFar = isAbsolute(path) || path.startsWith(`..${sep}..${sep}`);
  const file = isFar ? location.file : path.split(sep).join('/');
  return `${formatLocation({ ...location, file })}: ${text}`;
}
