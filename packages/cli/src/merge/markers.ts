import { hasCrEndings, plainText, withEncodingOf, withLf } from './encoding';
import { hunksBetween } from './lines/regions';

const OPENING = '<<<<<<< yours';
const DIVIDER = '=======';
const CLOSING = '>>>>>>> generated';

/** A lone `=======` is no marker, since Markdown underlines a heading so. */
const MARKER = /^\uFEFF?(?:<{7}|\|{7}|>{7})(?:\s|$)/;

export function betweenMarkers(
  yours: readonly string[],
  theirs: readonly string[],
): string[] {
  return [OPENING, ...yours, DIVIDER, ...theirs, CLOSING];
}

/** The person's file with every difference from the new output between markers, for when there is no base. */
export function markDifferences(edited: string, generated: string): string {
  const yours = plainText(edited).split('\n');
  const theirs = plainText(generated).split('\n');
  const parts: string[][] = [];
  let at = 0;
  for (const { before, after } of hunksBetween(
    yours.slice(0, -1),
    theirs.slice(0, -1),
  )) {
    parts.push(
      yours.slice(at, before.start),
      betweenMarkers(
        yours.slice(before.start, before.end),
        theirs.slice(after.start, after.end),
      ),
    );
    at = before.end;
  }
  parts.push(yours.slice(at));
  const texts = { base: generated, edited, generated };
  return withEncodingOf(texts, parts.flat().join('\n'));
}

/** The line of the first conflict marker, ours or git's, that is not part of the generated text. */
export function firstMarkerLine(
  text: string,
  generated: string,
): number | undefined {
  if (!/<{7}|\|{7}|>{7}/.test(text)) return undefined;
  const expected = plainText(generated)
    .split('\n')
    .filter((line) => MARKER.test(line));
  const index = plainText(text)
    .split('\n')
    .findIndex((line) => {
      if (!MARKER.test(line)) return false;
      const at = expected.indexOf(line);
      if (at >= 0) expected.splice(at, 1);
      return at < 0;
    });
  return index < 0 ? undefined : index + 1;
}

/** The text with each of our conflicts resolved to the person's side. */
export function keepYourSide(marked: string): string {
  if (hasCrEndings(marked)) {
    return keepYourSide(withLf(marked)).replaceAll('\n', '\r');
  }
  const bom = marked.startsWith('\uFEFF') ? '\uFEFF' : '';
  const lines = marked.slice(bom.length).split(/(?<=\n)/);
  const bare = lines.map((line) => line.replace(/\r?\n$/, ''));
  const kept: string[] = [];
  let opening: number | undefined;
  let done = 0;
  bare.forEach((line, at) => {
    if (line === OPENING) opening = at;
    if (line !== CLOSING || opening === undefined) return;
    const divider = dividerIn(bare.slice(opening, at));
    if (divider < 0) return;
    kept.push(
      lines.slice(done, opening).join(''),
      lines.slice(opening + 1, opening + divider).join(''),
    );
    done = at + 1;
    opening = undefined;
  });
  const text = kept.join('') + lines.slice(done).join('');
  return bom + (marked.endsWith('\n') ? text : text.replace(/\r?\n$/, ''));
}

/**
 * Either side may hold a Markdown underline that reads as the divider. No
 * underline comes first. Otherwise the last is taken, which loses none of the person's lines.
 */
function dividerIn(lines: readonly string[]): number {
  return lines[1] === DIVIDER ? 1 : lines.lastIndexOf(DIVIDER);
}
