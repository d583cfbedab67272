import { layOutAt } from '../lines';
import { append } from '../list/add-entries';
import type { ListStyle } from '../list/draft';
import { blankOf, type List } from '../list/list';
import { removeEntries } from '../list/remove-entries';
import type { Collection, DataEntry, Key } from './document';

export interface BracketWriter {
  readonly style: ListStyle;
  key(key: Key): string;
  value(value: unknown): string;
}

/** A collection in brackets: any in JSON, and a flow collection in YAML. */
export function bracketed(
  kind: 'map' | 'list',
  list: List,
  entries: ReadonlyMap<string, DataEntry>,
  writer: BracketWriter,
): Collection {
  return {
    kind,
    start: list.start - 1,
    entries,
    blank: blankOf(list),
    add(added) {
      const drafts = added.map(([key, value]) => ({
        body: (kind === 'map' ? writer.key(key) : '') + writer.value(value),
      }));
      return append(list, drafts, writer.style);
    },
    remove(removed, blank) {
      const own = removed.map(({ index }) => ({ index, comments: [] }));
      return removeEntries(list, own, blank);
    },
    replace({ start, value: span }, value) {
      const text = layOutAt(list.source.text, start, writer.value(value));
      return { start: span.start, end: span.end, text };
    },
  };
}
