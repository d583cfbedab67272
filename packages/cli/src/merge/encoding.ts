import { align, UNMATCHED } from './lines/align';
import { mapSides, preferEdited, type Sides } from './sides';

const BOM = '\uFEFF';

/** In a text that has any LF, a CR on its own is content. */
export function hasCrEndings(text: string): boolean {
  return !text.includes('\n') && text.includes('\r');
}

export function withLf(text: string): string {
  if (hasCrEndings(text)) return text.replaceAll('\r', '\n');
  return text.includes('\r') ? text.replaceAll('\r\n', '\n') : text;
}

/** A text as the merge sees it: with no BOM, and with LF at the end of every line. */
export function plainText(text: string): string {
  const plain = withLf(text.startsWith(BOM) ? text.slice(1) : text);
  return plain === '' || plain.endsWith('\n') ? plain : `${plain}\n`;
}

/** Gives a plain text the BOM, the line endings and the last line of the person's file. */
export function withEncodingOf(texts: Sides<string>, plain: string): string {
  const hasBom = preferEdited(mapSides(texts, (text) => text.startsWith(BOM)));
  const endsOpen = preferEdited(
    mapSides(
      texts,
      (text) => text !== '' && !text.endsWith(hasCrEndings(text) ? '\r' : '\n'),
    ),
  );
  const model = /[\r\n]/.test(texts.edited) ? texts.edited : texts.generated;
  const text = withEndingsOf(model, plain);
  const lastEnding = hasCrEndings(model) ? /\r$/ : /\r?\n$/;
  return (hasBom ? BOM : '') + (endsOpen ? text.replace(lastEnding, '') : text);
}

function withEndingsOf(model: string, plain: string): string {
  if (hasCrEndings(model)) return plain.replaceAll('\n', '\r');
  if (!model.includes('\r\n')) return plain;
  if (!/(?<!\r)\n/.test(model)) return plain.replaceAll('\n', '\r\n');

  // The endings are mixed. Each line keeps its own, and a new line takes the commoner kind.
  const endings = model.match(/\r?\n/g)!;
  const crlfCount = endings.filter((ending) => ending !== '\n').length;
  const usual = crlfCount * 2 >= endings.length ? '\r\n' : '\n';
  const known = plainText(model).split('\n');
  const lines = plain.split('\n');
  const places = align(lines, known);
  const placesByText = new Map(known.map((line, at) => [line, at]));
  const endingAt = (at: number): string => {
    const place =
      places[at] === UNMATCHED ? placesByText.get(lines[at]!) : places[at];
    return (place === undefined ? undefined : endings[place]) ?? usual;
  };
  return lines
    .map((line, at) => (at < lines.length - 1 ? line + endingAt(at) : line))
    .join('');
}
