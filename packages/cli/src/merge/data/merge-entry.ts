import { mergeLines } from '../lines/merge-lines';
import { mapSides, type Side, type Sides } from '../sides';
import type { DataFormat, DataMap, Entry } from './entry';
import { orderKeys } from './order-keys';

/** Merges an entry that all three sides have. A conflict gives `undefined`. */
export function mergeEntry(
  format: DataFormat,
  entries: Sides<Entry>,
): Entry | undefined {
  const lead = mergePiece(mapSides(entries, (entry) => entry.lead));
  const body = mergeBody(format, entries);
  const trail = mergePiece(mapSides(entries, (entry) => entry.trail));
  return lead === undefined || body === undefined || trail === undefined
    ? undefined
    : { ...entries.edited, lead, body, trail };
}

function mergeBody(
  format: DataFormat,
  entries: Sides<Entry>,
): string | undefined {
  const bodies = mapSides(entries, ({ body }) => body);
  if (bodies.generated === bodies.base) return bodies.edited;
  const { base, edited, generated } = mapSides(entries, ({ map }) => map);
  if (base && edited && generated) {
    return mergeMap(format, { base, edited, generated });
  }
  return mergePiece(
    bodies,
    mapSides(entries, (entry) => contentOf(format, entry)),
  );
}

function mergeMap(
  format: DataFormat,
  maps: Sides<DataMap>,
): string | undefined {
  const byKey = mapSides(
    maps,
    ({ entries }) => new Map(entries.map((entry) => [entry.key, entry])),
  );
  const entries: Entry[] = [];
  for (const key of orderKeys(mapSides(byKey, (own) => [...own.keys()]))) {
    const { base, edited, generated } = mapSides(byKey, (own) => own.get(key));
    if (base && edited && generated) {
      const entry = mergeEntry(format, { base, edited, generated });
      if (!entry) return undefined;
      entries.push(entry);
      continue;
    }
    // A side may remove only what the other left alone, and both may add only the same.
    const entry = (edited ?? generated)!;
    const other = base ?? (edited && generated);
    if (other && other.meaning() !== entry.meaning()) return undefined;
    if (!base) entries.push(entry);
  }
  const opening = mergePiece(mapSides(maps, (map) => map.opening));
  const closing = mergePiece(mapSides(maps, (map) => map.closing));
  if (opening === undefined || closing === undefined) return undefined;
  const model = maps.edited.entries.length > 0 ? maps.edited : maps.generated;
  return format.print({ opening, entries, closing }, model);
}

/** With comments in a body, their places matter as much as the data. */
function contentOf(format: DataFormat, { body, meaning }: Entry): string {
  const hasComments = format.commentsIn(body).length > 0;
  return meaning() + (hasComments ? withoutSpace(body) : '');
}

/** Takes the side whose content changed, and goes by lines if both did. */
function mergePiece(
  texts: Sides<string>,
  contents = mapSides(texts, withoutSpace),
): string | undefined {
  const side = changedSide(contents);
  if (side) return texts[side];
  const disputes: unknown[] = [];
  const text = mergeLines({
    lines: mapSides(texts, (own) => own.split('\n')),
    starts: { base: 0, edited: 0, generated: 0 },
    kind: 'plain',
    mark: (dispute) => {
      disputes.push(dispute);
      return '';
    },
  });
  return disputes.length > 0 ? undefined : text;
}

function changedSide({
  base,
  edited,
  generated,
}: Sides<string>): Side | undefined {
  if (generated === base || generated === edited) return 'edited';
  return edited === base ? 'generated' : undefined;
}

function withoutSpace(text: string): string {
  return text.replace(/\s+/g, '');
}
