import {
  countBreaks,
  eolAt,
  layOut,
  lineStart,
  skipSpace,
  skipSpaceBack,
} from '../lines';
import { endOfEntry, insertAt } from '../list/add-entries';
import {
  commentsWithin,
  skipTrailingComments,
  skipTrivia,
  wordsOf,
} from '../list/comments';
import { writeDrafts, type Draft, type ListStyle } from '../list/draft';
import { continuesStatement, type List } from '../list/list';
import { filledSpans } from '../region/markers';
import { insertion, spanAt, type Splice } from '../splice';

/** The parts of a module, in their order. */
export const SECTIONS = ['directive', 'import', 'body'] as const;
export type Section = (typeof SECTIONS)[number];

export function sectionOf({
  family,
}: {
  readonly family?: string | undefined;
}): Section {
  return family === 'directive' || family === 'import' ? family : 'body';
}

/** Comments that are about the whole file, even with no blank line below them. */
const HEADER =
  /^#!|^<reference|@(ts-check|ts-nocheck|flow|jsx\w*|licen[cs]e|file\w*|module|\w+-environment)\b|^eslint-(env|disable)(?!-)|\bcopyright\b|\bSPDX-/i;

/** Adds drafts that are all of one section, at the end of that section. */
export function addStatements(
  module: List,
  drafts: readonly Draft[],
  style: ListStyle,
): Splice[] {
  if (drafts.length === 0) return [];
  const { entries, source } = module;
  const section = sectionOf(drafts[0]!);
  if (section === 'body') {
    const end = skipSpaceBack(source.text, module.end);
    return end === 0
      ? [addAtTop(module, drafts, style)]
      : insertAt(module, end, entries.at(-1), drafts, style);
  }
  // A `require` further down would run too late for the code above it.
  const rank = SECTIONS.indexOf(section);
  const beyond = entries.findIndex(
    (entry) => SECTIONS.indexOf(sectionOf(entry)) > rank,
  );
  // A region that goes on past this section has no place for us in it.
  const start = entries[beyond]?.start ?? module.end;
  const limit = spanAt(filledSpans(source.text), start)?.start ?? start;
  const previous = entries.findLast((entry) => entry.start < limit);
  const at = previous ? endOfEntry(module, previous) : endOfHeader(module);
  return at === 0
    ? [addAtTop(module, drafts, style)]
    : insertAt(module, at, previous, drafts, style);
}

function endOfHeader({ source }: List): number {
  const { text } = source;
  let end = 0;
  const top = { start: 0, end: skipTrivia(source, 0) };
  for (const comment of commentsWithin(source, top)) {
    const words = wordsOf(source, comment);
    if (words.includes('tscgen:begin')) break;
    const next = skipSpace(text, comment.end);
    const standsAlone =
      next === text.length || countBreaks(text, comment.end, next) > 1;
    // A header may go on for several lines of `//`.
    const goesOn =
      end > 0 &&
      text.startsWith('//', comment.start) &&
      countBreaks(text, end, comment.start) === 1 &&
      !/^(@ts-|eslint-|biome-|prettier-)/.test(words);
    if (standsAlone || goesOn || HEADER.test(words)) end = comment.end;
  }
  return end === 0 ? 0 : skipTrailingComments(source, end);
}

function addAtTop(
  { source }: List,
  drafts: readonly Draft[],
  style: ListStyle,
): Splice {
  const { text } = source;
  const first = skipSpace(text, 0);
  const code = skipTrivia(source, 0);
  const written = writeDrafts(
    drafts,
    style,
    {
      separator: '',
      endsLine: true,
      followsOpen: false,
      precedesContinuation: continuesStatement(text.slice(code, code + 2)),
    },
    { separator: '', breaks: true, blanks: true },
  );
  const isEmpty = first === text.length;
  const at = isEmpty ? 0 : lineStart(text, first);
  const gap = isEmpty ? '\n' : '\n\n';
  return insertion(at, layOut(written + gap, '', eolAt(text, at)));
}
