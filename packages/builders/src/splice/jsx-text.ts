// Data in JSX. It is written bare where every compiler and formatter reads it
// back the same, and as a string in braces everywhere else.
import type { Span } from '../code/reader';
import type { Sketch } from '../code/sketch';
import type { Typed } from '../nodes/code-source';
import { escapeText, quote } from '../print/escape';
import { decodeEntities, hasEntity } from './entities';

/** Words with single spaces between them, and no sign that means something. */
const PLAIN_CHILD = /^(?!\/[/*])(?:[^\p{C}\p{Z}&<>{}\ufffd]|(?<=\S) (?=\S))+$/u;

// JSX joins lines of text with a space, but puts none beside braces. So bare
// text means the same as a string in braces only where no line of text follows
// or precedes it.
const SAFE_LEFT = /(?:[>}]\s*|\S *)$/;
const SAFE_RIGHT = /^(?:\s*[<{]| *\S)/;

/** The text typed on one side of a child, and whether more data lies beyond it. */
export interface Side {
  readonly text: string;
  readonly meetsData: boolean;
}

/** A child whose value is exactly this text. */
export function childText(data: string, left: Side, right: Side): string {
  const isSafe = ({ text, meetsData }: Side, safe: RegExp): boolean =>
    safe.test(text) || (meetsData && /^ *$/.test(text));
  const isBare =
    PLAIN_CHILD.test(data) &&
    isSafe(left, SAFE_LEFT) &&
    isSafe(right, SAFE_RIGHT) &&
    !/&#?\w*$/.test(left.text);
  return isBare ? data : inBraces(data);
}

export function inBraces(data: string): string {
  // Formatters take `{' '}` for white space, and merge it with any beside it.
  return data === ' ' ? '{` `}' : `{${quote(data)}}`;
}

/** What follows the `=` of an attribute whose value is exactly this text. */
export function valueText(data: string): string {
  const quoted = quote(data);
  const isPlain = quoted.length === data.length + 2 && !hasEntity(data);
  return isPlain ? quoted : `{${quoted}}`;
}

/** An attribute in quotes, with the indexes of the splices in it. */
interface Attribute extends Span {
  readonly holes: number[];
}

/**
 * JSX has no escapes in quotes. So an attribute whose data doesn't fit there is
 * rewritten as a string in braces. `dataAt` gives nothing for text that is to be
 * printed as it is. The result is nothing if all attributes can stay.
 */
export function withEscapableAttributes(
  { typed, text, holes }: Sketch,
  dataAt: (hole: number) => string | undefined,
): Typed | undefined {
  const attributes = new Map<Span, Attribute>();
  holes.forEach(({ mode, literal }, index) => {
    if (mode !== 'jsxString' || !literal) return;
    const attribute = attributes.get(literal) ?? { ...literal, holes: [] };
    attribute.holes.push(index);
    attributes.set(literal, attribute);
  });

  let pieces: string[] | undefined;
  // From the last to the first, so that the offsets of the others stay true.
  for (const { start, end, holes: own } of [...attributes.values()].reverse()) {
    const texts = text.slice(start + 1, end - 1).split('\0');
    const data = own.map((index) => dataAt(index) ?? '');
    if (fitsInQuotes(texts, data, text[start] as string)) continue;
    pieces ??= [...typed.pieces];
    const delimiter = texts.some((part) => part.includes('\n')) ? '`' : "'";
    const escaped = texts.map((part) =>
      part
        .split('\n')
        .map((line) => escapeText(decodeEntities(line), delimiter))
        .join('\n'),
    );
    const [first, last] = [own[0] as number, (own.at(-1) as number) + 1];
    const head = pieces[first]?.slice(0, -(texts[0] as string).length - 1);
    const tail = pieces[last]?.slice((texts.at(-1) as string).length + 1);
    pieces.splice(first, escaped.length, ...escaped);
    pieces[first] = `${head}{${delimiter}${pieces[first]}`;
    pieces[last] = `${pieces[last]}${delimiter}}${tail}`;
  }
  return pieces && { ...typed, pieces };
}

function fitsInQuotes(
  texts: readonly string[],
  data: readonly string[],
  delimiter: string,
): boolean {
  const zip = (parts: readonly string[]): string =>
    parts.map((part, at) => part + (data[at] ?? '')).join('');
  // Spaces beside a line break are trimmed.
  const spansLines = texts.some((part) => part.includes('\n'));
  const isPlain = (item: string): boolean => {
    const rest = item.replaceAll('\\', '');
    const isTrimmed = spansLines && item.trim() !== item;
    return escapeText(rest, delimiter) === rest && !isTrimmed;
  };
  return (
    data.every((item) => isPlain(item) && !hasEntity(item)) &&
    // An entity may also come about where data meets the text beside it.
    decodeEntities(zip(texts)) === zip(texts.map(decodeEntities))
  );
}
