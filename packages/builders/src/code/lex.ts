import type { Neighbours, Start } from '../nodes/code';
import { listsAround } from './lists';
import { parametersAround, type TextParameter } from './parameters';
import { readCode } from './read-code';
import { readAttributes, readChildren, readClosingTag } from './read-jsx';
import {
  Reader,
  SLOT,
  type Ending,
  type SpliceSlot,
  type Token,
} from './reader';

export interface Hole extends SpliceSlot, Neighbours {
  readonly nested: boolean;
  /** Whether it stands where an `if`, an `else` or a loop would have its brace. */
  readonly isBareBody: boolean;
  readonly parameters: readonly TextParameter[];
}

export interface Lexed {
  /** The pieces in a row, with one character for each splice. */
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly holes: readonly Hole[];
  /** The offsets of line breaks that are content, as in a template literal. */
  readonly literalBreaks: ReadonlySet<number>;
  readonly endsInComment: boolean;
  readonly expectsOperand: boolean;
  /** Whether it holds text that no complete piece of code could. */
  readonly isFaulty: boolean;
  /** How many more brackets and tags it opens than it closes. */
  readonly balance: number;
  /** The offset of one of those that have no partner. */
  readonly unmatched: number | undefined;
}

interface Reading {
  readonly reader: Reader;
  readonly expectsOperand: boolean;
}

/**
 * Reads free text, given as the pieces between its splices. It is no parser: it
 * only tells code from strings, comments, patterns and JSX.
 */
export function lex(
  pieces: readonly string[],
  start: Start = 'code',
  endings: readonly Ending[] = [],
): Lexed {
  const text = pieces.map((piece) => piece.replaceAll(SLOT, '\x01')).join(SLOT);
  const withJsx = read(new Reader(text, endings, true), start);
  const { firstTag, isFaulty } = withJsx.reader;
  if (start !== 'code' || !firstTag || firstTag === 'certain') {
    return describe(withJsx);
  }

  // `<T>` opens an element in a file with JSX, and is a cast in any other. So
  // the text is read as both kinds of file would read it.
  const withCasts = read(new Reader(text, endings, false), start);
  if (withCasts.reader.isFaulty) return describe(withJsx);
  if (isFaulty) return describe(withCasts);
  const isCutShort = (reader: Reader): boolean =>
    balanceOf(reader) !== 0 || reader.tokens.at(-1)?.text === '>';
  const isJsx =
    firstTag === 'likely' ||
    (isCutShort(withCasts.reader) && balanceOf(withJsx.reader) === 0);
  if (isJsx) return describe(withJsx);
  return describe(withCasts, withJsx.reader.slots);
}

function read(reader: Reader, start: Start): Reading {
  if (start === 'code') {
    return { reader, expectsOperand: readCode(reader, false) };
  }
  if (start !== 'jsxChild') readAttributes(reader, start === 'jsxValue');
  while (readChildren(reader)) readClosingTag(reader);
  return { reader, expectsOperand: false };
}

function balanceOf({ open, unopened, unclosedTag }: Reader): number {
  return open.length - unopened.length + (unclosedTag === undefined ? 0 : 1);
}

function takesBody(tokens: readonly Token[], at: number): boolean {
  const { text, endsCondition, depth } = tokens[at] ?? {};
  if (!endsCondition) return text === 'else' || text === 'do';
  // The `while` of `do {} while (a)` has no body after it.
  let open = at - 1;
  while (tokens[open]!.depth > depth!) open--;
  return tokens[open - 1]?.text !== 'while' || tokens[open - 2]?.text !== '}';
}

/** `rivals` are the same splices, in another reading that is just as good. */
function describe(
  { reader, expectsOperand }: Reading,
  rivals = reader.slots,
): Lexed {
  const { text, tokens, literalBreaks, endsInComment, isFaulty } = reader;
  const parameters = parametersAround(tokens, reader.slots);
  const lists = listsAround(tokens);
  const holes = reader.slots.map((slot, index) => ({
    ...slot,
    isDoubtful: slot.isDoubtful || slot.mode !== rivals[index]?.mode,
    before: tokens[slot.token - 1]?.text ?? '',
    after: tokens[slot.token + 1]?.text ?? '',
    nested: (tokens[slot.token]?.depth ?? 0) > 0,
    parameters: parameters[index]!,
    list: lists[slot.token],
    isBareBody: slot.mode === 'code' && takesBody(tokens, slot.token - 1),
  }));
  const { open, unopened, unclosedTag } = reader;
  return {
    text,
    tokens,
    holes,
    literalBreaks,
    endsInComment,
    expectsOperand,
    isFaulty,
    balance: balanceOf(reader),
    unmatched: unclosedTag ?? open.at(-1)?.offset ?? unopened[0],
  };
}
