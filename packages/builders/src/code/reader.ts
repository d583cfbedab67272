import type { Mode } from '../nodes/code';

/** Stands for a splice in the text that is scanned. */
export const SLOT = '\0';

/** Stands for a splice among the tokens. */
export const HOLE = '…';

export interface Token {
  /** A word or a sign; `'"'` for any literal, and `HOLE` for a splice. */
  readonly text: string;
  readonly isWord: boolean;
  /** Whether it is part of the text between JSX tags. */
  readonly isProse: boolean;
  readonly startsLine: boolean;
  /** How many brackets are open around it. */
  readonly depth: number;
  /** The innermost of them. */
  readonly bracket: string | undefined;
  /** Set on a `{` that opens an object, not a block or a hole of JSX. */
  opensObject?: boolean;
  /** Set on the `)` after the condition of an `if` or a loop. */
  endsCondition?: boolean;
}

/** A string, a template's text, a comment or a pattern, with its delimiters. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** Whether it is tagged with `String.raw`, so that it has no escapes. */
  readonly isRaw: boolean;
}

/** A splice, as the reader meets it. */
export interface SpliceSlot {
  readonly mode: Mode;
  readonly offset: number;
  /** The index of its token, or of the next one if it has none. */
  readonly token: number;
  readonly literal: Span | undefined;
  /** Whether the text could also be read in a way that puts it elsewhere. */
  readonly isDoubtful: boolean;
  /** Whether it starts a line, after code that could end there but has no semicolon. */
  readonly followsOpenLine: boolean;
}

export interface OpenBracket {
  readonly text: string;
  readonly offset: number;
  /** Whether it holds statements or members, as opposed to an expression. */
  readonly isBlock: boolean;
  /** Whether a statement may follow it, as after `if (…)`. */
  readonly endsStatement: boolean;
}

/** How each splice ends: with an operand, before one, or with nothing at all. */
export type Ending = 'operand' | 'operator' | 'nothing';

/** A position in free text, and all that has been found up to there. */
export class Reader {
  at = 0;
  readonly tokens: Token[] = [];
  readonly slots: SpliceSlot[] = [];
  readonly open: OpenBracket[] = [];
  /** The offsets of brackets that close what this text did not open. */
  readonly unopened: number[] = [];
  /** The offset of the innermost JSX element that the text leaves open. */
  unclosedTag: number | undefined;
  /** The offsets of line breaks that are content, as in a template literal. */
  readonly literalBreaks = new Set<number>();
  /** Whether it met text that no complete piece of code could hold. */
  isFaulty = false;
  endsInComment = false;
  /** Splices before this offset are doubtful. */
  doubtUntil = 0;
  /** What the first JSX tag says for reading the text as JSX at all. */
  firstTag: 'certain' | 'likely' | 'possible' | undefined;
  /** Whether a line break has come since the last token. */
  isAtLineStart = false;
  #closedTags: Set<string> | undefined;

  constructor(
    readonly text: string,
    readonly endings: readonly Ending[],
    readonly hasJsx: boolean,
  ) {}

  get isDone(): boolean {
    return this.at >= this.text.length;
  }

  /** What a sticky pattern finds here. It does not move on. */
  peek(pattern: RegExp, at = this.at): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  add(text: string, isWord = false, isProse = false): void {
    this.tokens.push({
      text,
      isWord,
      isProse,
      startsLine: this.isAtLineStart,
      depth: this.open.length,
      bracket: this.open.at(-1)?.text,
    });
    this.isAtLineStart = false;
  }

  /** Records the splice that stands here, and moves past it. */
  addSlot(mode: Mode, literal?: Span, followsOperand = false): void {
    this.slots.push({
      mode,
      offset: this.at,
      token: this.tokens.length,
      literal,
      isDoubtful: this.at < this.doubtUntil,
      followsOpenLine: followsOperand && this.isAtLineStart,
    });
    if (!literal) this.add(HOLE);
    this.at++;
  }

  /** Whether `</name` is anywhere in the text. */
  closesTag(name: string): boolean {
    this.#closedTags ??= new Set(this.text.match(/(?<=<\/\s*)[^\s<>]+/g));
    return this.#closedTags.has(name);
  }
}
