// A region's content may be any part of a module, such as some cases of a
// switch, so it can only be parsed in its place.
import type { EditPiece } from '@tscgen/core/internal';
import type { RegionRecord } from '../../manifest/edit-record';
import { fingerprint } from '../code/fingerprint';
import type { Habits } from '../code/habits';
import { restyle, type Aliases } from '../code/restyle';
import { reparse, tryParse, type Source } from '../code/source';
import { children, variablesIn, walk } from '../code/tree';
import { recordedPiece } from '../code/unit';
import { boundBy } from '../code/names';
import type { Importer } from '../imports/binder';
import { importsOf } from '../imports/file-imports';
import { ofKind, type EditJob } from '../job';
import { wordsWithin } from '../list/comments';
import {
  applySplices,
  contains,
  spanAt,
  type Span,
  type Splice,
} from '../splice';
import { findRegion, linesFor, markersIn, type Region } from './markers';
import { planRegions, type Holding } from './plan-regions';
import { holdsText } from './text-regions';

/** A region that holds its new content as it was printed. */
export interface FreshRegion extends Region, Importer {}

export function fillCodeRegions(
  job: EditJob,
  original: Source,
): { source: Source; regions: FreshRegion[]; records: RegionRecord[] } {
  const { fills, restores, records } = planRegions(
    job,
    original.text,
    (region, content) => holds(original, region, content),
  );
  const splices = fills.map(({ region, content }) =>
    asPrinted(region, content),
  );
  const source = reparse(
    original,
    applySplices(original.text, [...splices, ...restores]),
  );
  const markers = markersIn(source.text);
  const variables = fills.length > 0 ? variablesIn(source.program) : [];
  const regions = fills.map(({ name, content }) => {
    const region = findRegion(job.file, source.text, markers, name);
    if (region instanceof Error) throw region;
    return {
      ...region,
      imports: content.imports,
      variables: variables.filter((node) => contains(region, node)),
      hidden: namesAround(source, region),
    };
  });
  return { source, regions, records };
}

/** The records of the regions that still hold what we wrote. */
export function intactRegions(job: EditJob, source: Source): RegionRecord[] {
  const markers = markersIn(source.text);
  return ofKind(job.recorded, 'region').filter(({ name, content, uses }) => {
    const region = findRegion(job.file, source.text, markers, name);
    if (region instanceof Error) return false;
    return holds(source, region, recordedPiece(content, uses));
  });
}

export function restyleRegion(
  source: Source,
  region: Region,
  habits: Habits,
  aliases: Aliases,
): Splice {
  const { start, end } = region;
  const content = { start, end: Math.max(start, end - 1) };
  const code =
    aliases.size === 0 && isInText(source, region)
      ? source.text.slice(content.start, content.end)
      : restyle(source, source.program, content, habits, aliases);
  return { start, end, text: linesFor(region, code) };
}

function asPrinted({ start, end }: Span, { text }: EditPiece): Splice {
  return { start, end, text: text === '' ? '' : `${text}\n` };
}

/** Whether the module would be the same, layout aside, with this content in the region. */
function holds(source: Source, region: Region, content: EditPiece): Holding {
  const now = source.text.slice(region.start, region.end);
  if (now.trim() === '' || isInText(source, region))
    return holdsText(source.file, now, content.text);
  const splice = asPrinted(region, content);
  const other = tryParse(source.file, applySplices(source.text, [splice]));
  if (!('program' in other)) return false;
  const span = { start: region.start, end: region.start + splice.text.length };
  const imports = importsOf(source);
  const inFile = imports.resolver();
  const inContent = imports.resolver(content.imports);
  return (
    wordsWithin(source, region).join('\n') ===
      wordsWithin(other, span).join('\n') &&
    fingerprint(source.program, inFile) ===
      fingerprint(other.program, (node) =>
        contains(span, node) ? inContent(node) : inFile(node),
      ) &&
    'fully'
  );
}

/** Whether a region lies in a block comment or a template literal, where its content is no code. */
function isInText({ comments, program }: Source, { start }: Span): boolean {
  const lineBreak = { start: start - 1, end: start };
  let found = spanAt(comments, lineBreak.start) !== undefined;
  walk(program, (node) => {
    const isAround = contains(node, lineBreak);
    found ||= isAround && node.type === 'TemplateElement';
    return isAround;
  });
  return found;
}

/** The parameters and variables of the functions and blocks that hold a region. */
function namesAround({ program }: Source, region: Span): Set<string> {
  const names = new Set<string>();
  walk(program, (node) => {
    if (node === program) return true;
    if (!contains(node, region)) return false;
    const variables = children(node, 'body')
      .flatMap((statement) => [
        statement,
        ...children(statement, 'declarations'),
      ])
      .flatMap((declaration) => children(declaration, 'id'));
    for (const pattern of [...children(node, 'params'), ...variables]) {
      for (const name of boundBy(pattern)) names.add(name);
    }
    return true;
  });
  return names;
}
