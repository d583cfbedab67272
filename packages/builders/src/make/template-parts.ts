import { list } from './create';

/** Sorts mixed parts into the texts and holes of a template literal. */
export function interleave<T>(
  parts: readonly unknown[],
  toHole: (part: unknown) => T,
): { texts: readonly string[]; holes: readonly T[] } {
  const texts = [''];
  const holes: T[] = [];
  for (const part of parts) {
    if (typeof part === 'string') {
      texts[holes.length] += part;
    } else {
      holes.push(toHole(part));
      texts.push('');
    }
  }
  return { texts: list(texts), holes: list(holes) };
}
