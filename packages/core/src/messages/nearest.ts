/** Up to three candidates that `word` could be a typo of, the closest first. */
export function nearest(word: string, candidates: Iterable<string>): string[] {
  const tolerance = Math.max(2, Math.floor(word.length / 3));
  return rankByCloseness(word, candidates, tolerance);
}

/** The three candidates closest to `word`, among those within `tolerance` edits. */
export function rankByCloseness(
  word: string,
  candidates: Iterable<string>,
  tolerance = Infinity,
): string[] {
  const wanted = word.toLowerCase();
  return [...new Set(candidates)]
    .filter((text) => Math.abs(text.length - word.length) <= tolerance)
    .map((text) => ({ text, edits: distance(wanted, text.toLowerCase()) }))
    .filter(({ edits }) => edits <= tolerance)
    .sort((a, b) => a.edits - b.edits)
    .slice(0, 3)
    .map(({ text }) => text);
}

/** A sentence that offers the nearest candidate, or else lists some. */
export function suggest(word: string, candidates: readonly string[]): string {
  const [closest] = nearest(word, candidates);
  if (closest !== undefined) return `Did you mean '${closest}'?`;
  if (candidates.length === 0) return 'There are none.';
  const more = candidates.length > 8 ? ', …' : '';
  return `Use one of: ${candidates.slice(0, 8).join(', ')}${more}.`;
}

function distance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    let diagonal = row[0]!;
    row[0] = i;
    for (let j = 1; j <= b.length; j++) {
      const replace = diagonal + (a[i - 1] === b[j - 1] ? 0 : 1);
      diagonal = row[j]!;
      row[j] = Math.min(replace, row[j]! + 1, row[j - 1]! + 1);
    }
  }
  return row[b.length]!;
}
