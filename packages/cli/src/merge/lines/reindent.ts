import type { Sides } from '../sides';
import type { Region } from './regions';

/**
 * The generator's lines of code, indented as the person's file has the lines
 * that they share. Otherwise a statement would mix two indentations, and its blocks could not be read.
 */
export function reindentGenerated(
  lines: Sides<readonly string[]>,
  keys: Sides<readonly string[]>,
  regions: readonly Region[],
): string[] {
  const indentOf = (line: string): string => /^\s*/.exec(line)![0];
  // The first line starts in the middle, and in a template the indentation is content.
  const isIndented = (at: number): boolean =>
    at > 0 && /^[^`]/.test(keys.generated[at]!);
  const indents = new Map<string, string>();
  for (const { changedBy, edited, generated } of regions) {
    if (changedBy !== 'nobody') continue;
    for (let at = generated.start; at < generated.end; at++) {
      const theirs = indentOf(lines.generated[at]!);
      const yours = indentOf(
        lines.edited[at - generated.start + edited.start]!,
      );
      if (isIndented(at) && !indents.has(theirs)) indents.set(theirs, yours);
    }
  }
  return lines.generated.map((line, at) => {
    if (!isIndented(at)) return line;
    let known = indentOf(line);
    while (known !== '' && !indents.has(known)) known = known.slice(0, -1);
    return (indents.get(known) ?? '') + line.slice(known.length);
  });
}
