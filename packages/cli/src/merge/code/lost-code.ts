import type { Source } from '../../outline/source';
import type { Token } from '../../outline/token-notes';
import { tokensOf } from '../../outline/tokens';
import { mapSides, type Sides } from '../sides';
import type { Owner } from './census';
import { ownerFinder, type OwnedSource } from './owners';

interface Sighting {
  readonly within: string;
  /** Where it first occurs. */
  readonly offset: number;
  count: number;
}

export interface LostCode extends Sighting {
  readonly side: 'edited' | 'generated';
}

/**
 * Something that a side added to a declaration, and that the merged file does not
 * have in that declaration. Whole lines are quick to compare, and mostly all there.
 * If one is not, it may have been rewrapped or shared with the other side, so tokens decide.
 */
export function findLostCode(
  files: Sides<OwnedSource>,
  merged: OwnedSource,
): LostCode | undefined {
  return (
    lostAmong(linesOf, files, merged) && lostAmong(tokensOf, files, merged)
  );
}

function lostAmong(
  read: (source: Source) => readonly Token[],
  files: Sides<OwnedSource>,
  merged: OwnedSource,
): LostCode | undefined {
  const tallies = mapSides(files, ({ source, owners }) =>
    tally(read(source), owners),
  );
  const result = tally(read(merged.source), merged.owners);
  let lost: LostCode | undefined;
  for (const side of ['edited', 'generated'] as const) {
    tallies[side].forEach((sighting, key) => {
      const added = sighting.count - (tallies.base.get(key)?.count ?? 0);
      if (added > 0 && (result.get(key)?.count ?? 0) < added)
        lost ??= { ...sighting, side };
    });
  }
  return lost;
}

function linesOf({ text }: Source): Token[] {
  let end = -1;
  return text.split('\n').map((line) => {
    end += line.length + 1;
    const start = end - line.trimStart().length;
    return { start, text: line.trim().replace(/[,;]$/, '') };
  });
}

function tally(
  tokens: readonly Token[],
  owners: readonly Owner[],
): Map<string, Sighting> {
  const sightings = new Map<string, Sighting>();
  const ownerAt = ownerFinder(owners);
  tokens.forEach(({ start, text }) => {
    const owner = ownerAt(start);
    // Imports merge as sets, so only their comments must stay as written. A list's commas are made anew.
    if (owner?.isImport ? !/\/[/*]/.test(text) : text === ',' || text === '')
      return;
    const within = owner?.within ?? '';
    const known = sightings.get(`${within}\n${text}`);
    if (known) known.count++;
    else
      sightings.set(`${within}\n${text}`, { within, offset: start, count: 1 });
  });
  return sightings;
}
