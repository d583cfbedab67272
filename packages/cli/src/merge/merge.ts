import { isCodePath } from '../outline/source';
import { isTooDeep } from './brackets';
import { mergeCode } from './code/merge-code';
import { mergeData } from './data/merge-data';
import { revivedKey } from './data/revived-key';
import { isJsonPath, isYamlPath } from './data-faults';
import { wholeFileConflict } from './disputes';
import { plainText, withEncodingOf, withLf } from './encoding';
import { mergeFolded } from './fold/merge-folded';
import {
  LEAST_FOLDED,
  MOST_BRACKET_DEPTH,
  MOST_CHAIN_LINKS,
  MOST_CHARACTERS,
  MOST_DATA_CHARACTERS,
} from './limits';
import { mergePlain } from './merge-plain';
import type { MergeResult } from './result';
import { listSides, mapSides, type Sides } from './sides';

export interface MergeInput {
  /** Its extension says how the file is read. */
  path: string;
  /** The generator's last output. */
  base: string;
  /** The person's file. */
  edited: string;
  /** The new output. */
  generated: string;
}

/** Carries the generator's changes into a file that a person has edited. */
export function mergeText(input: MergeInput): MergeResult {
  const { path, base, edited, generated } = input;
  // A checkout may have turned the base's line endings into CRLF.
  if (generated === base || generated === withLf(base)) {
    return { kind: 'merged', text: edited };
  }
  if (edited === base || edited === generated) {
    return { kind: 'merged', text: generated };
  }
  const result = mergePlainTexts(path, mapSides(input, plainText));
  return result.kind === 'merged'
    ? { ...result, text: withEncodingOf(input, result.text) }
    : { ...result, marked: withEncodingOf(input, result.marked) };
}

function mergePlainTexts(path: string, texts: Sides<string>): MergeResult {
  const { base, edited, generated } = texts;
  if (generated === base || generated === edited) {
    return { kind: 'merged', text: edited };
  }
  if (edited === base) return { kind: 'merged', text: generated };
  if (listSides(texts).some(({ length }) => length > MOST_CHARACTERS)) {
    const most = MOST_CHARACTERS.toLocaleString('en');
    return wholeFileConflict(texts, {
      summary: `The files differ too much to merge: both changed, and one has over ${most} characters.`,
    });
  }
  if (!isCodePath(path)) return mergeNonCode(path, texts);
  const text =
    base.length >= LEAST_FOLDED ? mergeFolded(path, texts) : undefined;
  if (text !== undefined) return { kind: 'merged', text };
  if (listSides(texts).some(isTooDeep)) {
    return wholeFileConflict(texts, {
      summary: `The files differ too much to merge: both changed, and one has brackets over ${MOST_BRACKET_DEPTH} deep or a chain of over ${MOST_CHAIN_LINKS} operators.`,
    });
  }
  return mergeCode(path, texts);
}

/** Lines come first, since they are faster and their conflicts show a place. */
function mergeNonCode(path: string, texts: Sides<string>): MergeResult {
  const byLines = mergePlain(path, texts);
  const isSmall = listSides(texts).every(
    ({ length }) => length <= MOST_DATA_CHARACTERS,
  );
  if (!isSmall || !(isJsonPath(path) || isYamlPath(path))) return byLines;

  const revived =
    byLines.kind === 'merged'
      ? revivedKey(path, texts, byLines.text)
      : undefined;
  if (byLines.kind === 'merged' && revived === undefined) return byLines;
  const text = mergeData(path, texts);
  if (text !== undefined) return { kind: 'merged', text };
  if (byLines.kind === 'conflict') return byLines;
  const summary = `One side removed \`${revived}\`, and the other changed it.`;
  return wholeFileConflict(texts, { summary }, byLines.text);
}
