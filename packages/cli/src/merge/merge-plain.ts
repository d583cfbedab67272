import { isBrokenData, repeatedKeys } from './data-faults';
import { Disputes, wholeFileConflict } from './disputes';
import { mergeLines } from './lines/merge-lines';
import type { MergeResult } from './result';
import { mapSides, type Sides } from './sides';

const WITH_HEADINGS = /\.(?:mdx?|markdown|txt|toml|ini|cfg|conf)$/i;

/** Merges a file that is not code, by lines. */
export function mergePlain(path: string, texts: Sides<string>): MergeResult {
  const disputes = new Disputes(texts);
  const merged = mergeLines({
    lines: mapSides(texts, (text) => text.split('\n').slice(0, -1)),
    starts: { base: 0, edited: 0, generated: 0 },
    kind: WITH_HEADINGS.test(path) ? 'headed' : 'plain',
    mark: disputes.mark,
  });
  const result = disputes.resultOf(merged === '' ? '' : `${merged}\n`);
  if (result.kind === 'conflict') return result;
  const summary = dataFaultOf(path, texts, result.text);
  return summary ? wholeFileConflict(texts, { summary }, result.text) : result;
}

function dataFaultOf(
  path: string,
  { edited, generated }: Sides<string>,
  merged: string,
): string | undefined {
  if (isBrokenData(path, merged)) {
    return isBrokenData(path, edited) || isBrokenData(path, generated)
      ? undefined
      : "Together, your changes and the generator's would give a syntax error or a repeated key.";
  }
  const repeated = repeatedKeys(path, merged);
  if (repeated.length === 0) return undefined;
  const known = [edited, generated].flatMap((text) => repeatedKeys(path, text));
  const key = repeated.find((name) => !known.includes(name));
  return key && `You and the generator each added \`${key}\`.`;
}
