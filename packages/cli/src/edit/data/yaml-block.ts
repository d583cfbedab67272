import {
  endsLine,
  eolAt,
  indentAt,
  layOut,
  lineEnd,
  lineStart,
  skipSpace,
  skipSpaceBack,
  startsLine,
} from '../lines';
import { commentAfter, type Commented } from '../list/comments';
import { cut, insertion, type Span, type Splice } from '../splice';
import type { Collection, DataEntry } from './document';
import type { YamlWriter } from './yaml-writer';

/** A collection that is laid out by indentation. Its entries stand at `column`. */
export function blockCollection(
  source: Commented,
  { kind, start, entries }: Pick<Collection, 'kind' | 'start' | 'entries'>,
  { column, end }: { column: number; end: number },
  writer: YamlWriter,
): Collection {
  const { text } = source;
  const indent = ' '.repeat(column);
  return {
    kind,
    start,
    entries,
    add(added) {
      const isList =
        kind === 'list' || (kind === 'empty' && added[0]![0] === 0);
      const lines = added
        .map(([key, value]) =>
          isList
            ? `-${writer.block(value, true)}`
            : `${writer.key(key)}:${writer.block(value, false)}`,
        )
        .join('\n');
      const eol = eolAt(text, end);
      if (end === 0) return [insertion(0, layOut(`${lines}\n`, '', eol))];
      const at = endOfBlock(source, end, column);
      return [insertion(at, layOut(`\n${lines}`, indent, eol))];
    },
    remove: (removed) =>
      runsOf(text, removed).map((run) => cutLines(text, run)),
    replace({ value: span }, value) {
      const written = writer.block(value, kind === 'list');
      return {
        ...span,
        text: layOut(written, indent, eolAt(text, span.start)),
      };
    },
  };
}

/** The end of an entry's last line, or of the comments below that are indented as part of it. */
function endOfBlock(source: Commented, end: number, column: number): number {
  const { text } = source;
  let at = lineEnd(text, end);
  for (
    let next;
    (next = commentAfter(source, at));
    at = lineEnd(text, next.start)
  ) {
    const closesRegion = text
      .slice(next.start, next.end)
      .includes('tscgen:end');
    if (indentAt(text, next.start).length <= column && !closesRegion) break;
  }
  return at;
}

function runsOf(text: string, entries: readonly DataEntry[]): Span[] {
  const runs: Span[] = [];
  for (const { start, end } of entries.toSorted((a, b) => a.start - b.start)) {
    const joinsRun =
      runs.length > 0 && skipSpace(text, runs.at(-1)!.end) >= start;
    runs.push({ start: joinsRun ? runs.pop()!.start : start, end });
  }
  return runs;
}

function cutLines(text: string, { start, end }: Span): Splice {
  // A trailing comment stays, and after a dash the next key moves up.
  if (!endsLine(text, end) || !startsLine(text, start)) {
    return cut(start, skipSpace(text, end));
  }
  const first = lineStart(text, start);
  const last = lineEnd(text, end);
  if (skipSpaceBack(text, start) === 0) {
    return cut(first, last + eolAt(text, last).length);
  }
  return cut(first - eolAt(text, first - 1).length, last);
}
