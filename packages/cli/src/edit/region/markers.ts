import { positionAfter } from '../../disk/position';
import { describeNames, editFailed } from '../job';
import { eolAt, indentAt, layOut, lineStart } from '../lines';
import type { Span } from '../splice';

export interface Marker {
  readonly side: string;
  readonly name: string;
  readonly offset: number;
}

/** The whole lines between two markers. */
export interface Region extends Span {
  readonly indent: string;
  readonly eol: string;
}

/** The ends of comments, which may follow a name with no space, as in `<!--tscgen:end a-->`. */
const COMMENT_END = /(\*[/)]|--!?>|--%>|-*\}\}|[#-]\}|[%?#]>|\]\]).*/;

export function markersIn(text: string): Marker[] {
  return [...text.matchAll(/\btscgen:(begin|end)[ \t]+(\S+)/g)].map(
    ({ 1: side = '', 2: word = '', index }) => ({
      side,
      name: word.replace(COMMENT_END, ''),
      offset: index,
    }),
  );
}

/** What stands between each marker that begins a region and the next marker. */
export function filledSpans(text: string): Span[] {
  return markersIn(text).flatMap(({ side, offset }, index, all) =>
    side === 'begin' && all[index + 1]
      ? [{ start: offset, end: all[index + 1]!.offset }]
      : [],
  );
}

export function findRegion(
  file: string,
  text: string,
  markers: readonly Marker[],
  name: string,
): Region | Error {
  const own = markers.filter((marker) => marker.name === name);
  const hint = `Write one comment 'tscgen:begin ${name}', and one comment 'tscgen:end ${name}' on a later line.`;
  const fail = (
    problem: string,
    { offset }: Marker,
    details: string[] = [],
  ): Error =>
    editFailed(file, `The region '${name}' ${problem}.`, {
      at: { text, offset },
      details,
      hint,
    });
  if (own.length === 0) {
    const names = markers.map((marker) => marker.name);
    return editFailed(file, `Found no region '${name}'.`, {
      details: describeNames('regions', name, names),
      hint,
    });
  }
  for (const side of ['begin', 'end']) {
    const found = own.filter((marker) => marker.side === side);
    if (found.length === 0) return fail(`has no 'tscgen:${side}'`, own[0]!);
    if (found.length > 1) {
      const lines = found.map(
        ({ offset }) => positionAfter(text.slice(0, offset)).line,
      );
      return fail(`has more than one 'tscgen:${side}'`, found[1]!, [
        `They are on lines ${lines.join(', ')}.`,
      ]);
    }
  }
  const [begin, end] = own as [Marker, Marker];
  if (begin.side === 'end') return fail('ends before it begins', begin);
  const next = markers[markers.indexOf(begin) + 1]!;
  if (next !== end) return fail(`holds a marker of '${next.name}'`, next);
  const last = lineStart(text, end.offset);
  if (last <= begin.offset) return fail('begins and ends on one line', begin);
  return {
    start: text.indexOf('\n', begin.offset) + 1,
    end: last,
    indent: indentAt(text, begin.offset),
    eol: eolAt(text, begin.offset),
  };
}

/** Content as the whole lines of a region. */
export function linesFor({ indent, eol }: Region, content: string): string {
  if (content === '') return '';
  return layOut(`\n${content}`, indent, eol).slice(eol.length) + eol;
}
