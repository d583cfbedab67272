import { readFileSync } from 'node:fs';
import type { SourceLocation } from '@tscgen/builders';
import type { Trace } from '@tscgen/builders/internal';
import { decodeText } from '@tscgen/core/internal';
import type { TemplateElement, TemplateLiteral } from 'oxc-parser';
import { userFramesOf } from '../disk/user-frame';
import { parseModule } from '../outline/parse';
import { positionAfter } from '../disk/position';
import { walkTree } from './tree-node';

type Typed = Trace['text'];

/** Where an offset of free text was typed, or else the call that gave the text. */
export function placeInTemplate(
  typed: Typed,
  offset: number,
): SourceLocation | undefined {
  const frames = userFramesOf(typed.call);
  // A function of the user's may stand between the template literal and `code`.
  for (const frame of typed.isTagged ? frames : []) {
    const text = decodeText(readFileSync(frame.file), frame.file);
    const quasis = templateAt(frame, text, typed.pieces.length);
    if (!quasis) continue;
    const [piece, inPiece] = split(typed, offset);
    const at = offsetInSource(text, quasis[piece]!, inPiece);
    return { file: frame.file, ...positionAfter(text.slice(0, at)) };
  }
  return frames[0];
}

/** How many characters were typed after a trace, up to a splice or the line's end. */
export function restOfLine({ text, offset }: Trace): number {
  const [piece, inPiece] = split(text, offset);
  const rest = text.pieces[piece]!.slice(inPiece);
  // Raw text has one trace for all its lines.
  return text.isTagged ? rest.split('\n', 1)[0]!.length : rest.length;
}

/** An offset in the whole text, as a piece and an offset in that. */
function split({ pieces }: Typed, offset: number): [number, number] {
  let [piece, rest] = [0, offset];
  while (piece < pieces.length - 1 && rest > pieces[piece]!.length) {
    rest -= pieces[piece++]!.length + 1;
  }
  return [piece, rest];
}

/** The pieces of the innermost tagged template that a stack frame points at. */
function templateAt(
  { file, line, column }: Required<SourceLocation>,
  text: string,
  count: number,
): TemplateElement[] | undefined {
  const earlier = text.split(/(?<=\n|\r(?!\n))/, line - 1);
  const at = earlier.join('').length + column - 1;
  let found: TemplateElement[] | undefined;
  walkTree(parseModule(file, text, { astType: 'ts' }).program, (node) => {
    if (node.start > at || node.end <= at) return false;
    if (node.type !== 'TaggedTemplateExpression') return true;
    const { start, quasis } = node.quasi as TemplateLiteral;
    if (at <= start && quasis.length === count) found = quasis;
    return true;
  });
  return found;
}

/** The text lacks the source's carriage returns, and the backslash before a backtick or `${`. */
function offsetInSource(
  text: string,
  { start, end, tail }: TemplateElement,
  offset: number,
): number {
  const last = end - (tail ? '`' : '${').length;
  let at = start + 1;
  for (let count = 0; count < offset && at < last; count++) {
    at += /^(?:\\`|\\\$\{|\r\n)/.test(text.slice(at, at + 3)) ? 2 : 1;
  }
  return Math.min(at, last);
}
