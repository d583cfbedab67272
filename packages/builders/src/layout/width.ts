const NOT_PLAIN = /[^\x20-\x7f]/;

const EMOJI = new RegExp(
  String.raw`\p{RI}\p{RI}|[#*\d]\uFE0F?\u20E3|` +
    String.raw`(?![#*\d]|\p{RI})\p{Emoji}(?:\p{EMod}|\uFE0F|[\u{E0020}-\u{E007F}]+)?` +
    String.raw`(?:\u200D\p{ExtPict}(?:\p{EMod}|\uFE0F)?)*`,
  'gu',
);
const TEXT_SYMBOL = /^\P{EPres}$/u;

const ZERO_WIDTH = /[\p{Cc}\p{Mn}\p{Me}]/gu;

/** East Asian wide and full-width blocks (Unicode annex 11), first and last. */
// prettier-ignore
const WIDE: readonly number[] = [
  0x1100, 0x115f, 0x2329, 0x232a, 0x2630, 0x2637, 0x268a, 0x268f,
  0x2e80, 0x303e, 0x3041, 0x3247, 0x3250, 0xa4c6, 0xa960, 0xa97c,
  0xac00, 0xd7a3, 0xf900, 0xfaff, 0xfe10, 0xfe19, 0xfe30, 0xfe6b,
  0xff01, 0xff60, 0xffe0, 0xffe6, 0x16fe0, 0x18df2, 0x1aff0, 0x1b2fb,
  0x1d300, 0x1d376, 0x1f200, 0x1f265, 0x20000, 0x3fffd,
];

/** How many columns the text takes in an editor. */
export function widthOf(text: string): number {
  if (!NOT_PLAIN.test(text)) return text.length;
  let width = 0;
  const rest = text.replace(EMOJI, (emoji) => {
    if (TEXT_SYMBOL.test(emoji)) return emoji;
    width += 2;
    return '';
  });
  for (const character of rest.replace(ZERO_WIDTH, '')) {
    width += isInRanges(WIDE, character.codePointAt(0) ?? 0) ? 2 : 1;
  }
  return width;
}

function isInRanges(ranges: readonly number[], point: number): boolean {
  for (let at = 0; point >= (ranges[at] ?? Infinity); at += 2) {
    if (point <= (ranges[at + 1] ?? 0)) return true;
  }
  return false;
}
