import { textOf, type DataMap, type Entry } from './entry';

export function printMap({ opening, entries, closing }: DataMap): string {
  return opening + entries.map(textOf).join('') + closing;
}

/** Moves each map of a file to the column where `model` has it. A new map is indented by the model's step. */
export function inIndentationOf(model: Entry, root: Entry): Entry {
  const nested = model.map?.entries.find(({ map }) => map);
  const step = nested && columnOf(nested.map!.entries[0]!) - columnOf(nested);

  const move = (
    entry: Entry,
    twin: Entry | undefined,
    by: number,
    isRoot = false,
  ): Entry => {
    const moved = {
      ...entry,
      lead: shift(entry.lead, by),
      trail: shift(entry.trail, by),
    };
    if (!entry.map) return { ...moved, body: shift(entry.body, by) };
    const { opening, entries, closing } = entry.map;
    const own = columnOf(entries[0]!);
    const usual = step && !isRoot ? columnOf(entry) + by + step : own + by;
    const inner = (twin?.map ? columnOf(twin.map.entries[0]!) : usual) - own;
    const twins = new Map(
      twin?.map?.entries.map((child) => [child.key, child]),
    );
    const map = {
      opening: shift(opening, by),
      entries: entries.map((child) => move(child, twins.get(child.key), inner)),
      closing: shift(closing, inner),
    };
    return { ...moved, body: printMap(map), map };
  };
  return move(root, model, 0, true);
}

/** A body starts with the line break before its key. */
function columnOf({ body }: Entry): number {
  return body.search(/\S/) - 1;
}

function shift(text: string, by: number): string {
  if (by === 0) return text;
  return text.replace(
    /\n(?=[^\n])( *)/g,
    (_, indent: string) => `\n${' '.repeat(Math.max(0, indent.length + by))}`,
  );
}
