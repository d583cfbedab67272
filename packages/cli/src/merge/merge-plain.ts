import { isBrokenData, isYamlPath, repeatedKeys } from './data-faults';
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
  const sides = [edited, generated];
  const isBroken = isBrokenData(path, merged);
  if (isBroken && sides.some((text) => isBrokenData(path, text)))
    return undefined;
  // YAML that parses has no key twice.
  if (!isBroken && isYamlPath(path)) return undefined;
  const repeated = repeatedKeys(path, merged);
  const known =
    repeated.length > 0
      ? sides.flatMap((text) => repeatedKeys(path, text))
      : [];
  const key = repeated.find((name) => !known.includes(name));
  if (key) return `You and the generator each added \`${key}\`.`;
  return isBroken
    ? "Together, your changes and the generator's would give a syntax error or a repeated key."
    : undefined;
}
