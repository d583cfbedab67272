import { scopeFaults, type Source } from '../../outline/source';
import { mapSides, type Sides } from '../sides';
import { censusOf } from './census';

export interface MergeFault {
  readonly summary: string;
  readonly within?: string;
  /** In the person's file. */
  readonly offset?: number;
}

const TOGETHER = "Together, your changes and the generator's would";

/** What is wrong with a merged file that parses: a new duplicate, or code that left its declaration. */
export function checkMerged(
  sources: Sides<Source>,
  merged: Source,
): MergeFault | undefined {
  const { base, edited, generated } = mapSides(sources, censusOf);
  const result = censusOf(merged);
  for (const [key, { within, name }] of result.duplicates) {
    if (edited.duplicates.has(key) || generated.duplicates.has(key)) continue;
    const word = name.slice(name.lastIndexOf(' ') + 1);
    const offset = [...edited.tokens.values()].find(
      (token) => token.name === word,
    )?.offset;
    return {
      summary: `You and the generator each added \`${word}\`.`,
      within,
      offset,
    };
  }
  for (const side of [edited, generated]) {
    for (const [key, { within, offset, count }] of side.tokens) {
      const added = count - (base.tokens.get(key)?.count ?? 0);
      if ((result.tokens.get(key)?.count ?? 0) >= added) continue;
      return side === edited
        ? {
            summary: `${TOGETHER} move or lose code that you wrote here.`,
            within,
            offset,
          }
        : { summary: `${TOGETHER} move or lose some of its new code.`, within };
    }
  }
  return undefined;
}

/** The first error of a merged file that neither side has. */
export function newError(
  path: string,
  { edited, generated }: Sides<Source>,
  merged: string,
): MergeFault | undefined {
  const known = new Set(
    [edited, generated].flatMap(({ text }) =>
      scopeFaults(path, text).map(({ message }) => message),
    ),
  );
  const fault = scopeFaults(path, merged).find(
    ({ message }) => !known.has(message),
  );
  if (!fault) return undefined;
  const start = merged.lastIndexOf('\n', fault.offset) + 1;
  const offset = edited.text.indexOf(
    merged.slice(start, merged.indexOf('\n', start) + 1),
  );
  const summary = `${TOGETHER} give an error: ${asSentence(fault.message)}`;
  return offset < 0 ? { summary } : { summary, offset };
}

export function asSentence(message: string): string {
  return message.endsWith('.') ? message : `${message}.`;
}
