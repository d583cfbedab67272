import { scopeFaults, type Source } from '../../outline/source';
import { tokensOf } from '../../outline/tokens';
import { mapSides, type Sides } from '../sides';
import { blendOf } from './blend';
import { censusOf } from './census';
import type { Hazard } from './hazards/hazard';
import { newHazard } from './hazards/new-hazard';
import { findLostCode } from './lost-code';
import { findLostMember } from './lost-members';
import { ownerFinder, type OwnedSource } from './owners';
import { findReboundName } from './rebound-names';

export interface MergeFault {
  readonly summary: string;
  readonly within?: string;
  /** In the person's file. */
  readonly offset?: number;
}

const TOGETHER = "Together, your changes and the generator's would";

/** What is wrong with a merged file that parses: a new duplicate, code that left its declaration, or code that lost its meaning. */
export function checkMerged(
  sources: Sides<Source>,
  merged: Source,
): MergeFault | undefined {
  const files = mapSides(sources, (source) => ({
    source,
    ...censusOf(source),
  }));
  const result = { source: merged, ...censusOf(merged) };
  for (const [key, { within, name }] of result.duplicates) {
    if (files.edited.duplicates.has(key) || files.generated.duplicates.has(key))
      continue;
    const offset = tokensOf(sources.edited).find(
      ({ text }) => text === name,
    )?.start;
    return {
      summary: `You and the generator each added \`${name}\`.`,
      within,
      offset,
    };
  }
  const lost = findLostCode(files, result);
  if (!lost) {
    const { settled, mixed } = blendOf(merged, [
      sources.edited,
      sources.generated,
    ]);
    const hazard = newHazard(sources, merged, settled);
    if (hazard) return faultOf(hazard, sources, result);
    return (
      findLostMember(sources, merged) ?? findReboundName(files, result, mixed)
    );
  }
  const { within, offset } = lost;
  return lost.side === 'edited'
    ? {
        summary: `${TOGETHER} move or lose code that you wrote here.`,
        within,
        offset,
      }
    : { summary: `${TOGETHER} move or lose some of its new code.`, within };
}

/** A hazard is shown at the first of its lines that the person wrote, or else at one that they have. */
function faultOf(
  { outcome, nodes }: Hazard,
  { base, edited }: Sides<Source>,
  { source, owners }: OwnedSource,
): MergeFault {
  const within = ownerFinder(owners)(nodes[0]!.start)?.within;
  const lines = nodes
    .map(({ start, end }) => source.text.slice(start, end))
    .filter((text) => edited.text.includes(text));
  const line = lines.find((text) => !base.text.includes(text)) ?? lines[0];
  const offset = line === undefined ? undefined : edited.text.indexOf(line);
  return { summary: `${TOGETHER} ${outcome}`, within, offset };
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
