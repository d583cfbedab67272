import { tooLarge } from '../source';
import type { Reading } from './reading';

export const TAB = 0x09;
export const NEWLINE = 0x0a;
export const SPACE = 0x20;
export const HASH = 0x23;
export const COLON = 0x3a;

/**
 * Thrown at syntax that our own reader leaves to the library: what is rare,
 * and all that is wrong. There is only one, as it may be thrown for every row.
 */
export const UNUSUAL = new Error('This YAML is left to the library.');

const DEEPEST = 1000;

/** A place in the text, and the moves over white space and comments. */
export class Cursor {
  readonly text: string;
  at = 0;
  lineStart = 0;
  /** Of the line that `nextLine` stopped on. It is -1 at the end of a document. */
  indent = -1;
  /** Whether `nextLine` passed nothing but empty lines, so that a plain scalar may go on. */
  isUnbroken = true;

  constructor(readonly reading: Reading) {
    this.text = reading.source.text;
  }

  /** The end of the text counts as a line break. */
  code(at = this.at): number {
    return at < this.text.length ? this.text.charCodeAt(at) : NEWLINE;
  }

  isWhite(at: number): boolean {
    const code = this.code(at);
    return code === SPACE || code === NEWLINE || code === TAB;
  }

  /** Whether `-`, `?` or `:` stands here as a word of its own. */
  isAt(indicator: '-' | '?' | ':'): boolean {
    return this.text[this.at] === indicator && this.isWhite(this.at + 1);
  }

  /** Whether `---` or `...` stands at the start of this line. */
  isMarker(lineStart: number): boolean {
    const { text } = this;
    const first = text[lineStart];
    return (
      (first === '-' || first === '.') &&
      text[lineStart + 1] === first &&
      text[lineStart + 2] === first &&
      this.isWhite(lineStart + 3)
    );
  }

  endOfLine(from: number): number {
    const end = this.text.indexOf('\n', from);
    return end < 0 ? this.text.length : end;
  }

  afterSpaces(from: number): number {
    while (this.code(from) === SPACE) from++;
    return from;
  }

  afterBlanks(from: number): number {
    let code = this.code(from);
    while (code === SPACE || code === TAB) code = this.code(++from);
    return from;
  }

  /** Skips spaces and tabs, and tells whether the line holds nothing more but a comment. */
  skipBlanks(): boolean {
    this.at = this.afterBlanks(this.at);
    const code = this.code();
    return code === NEWLINE || (code === HASH && this.isWhite(this.at - 1));
  }

  /** Leaves a line that holds nothing more, for the start of the next content. */
  nextLine(): void {
    if (!this.skipBlanks()) throw UNUSUAL;
    const isComment = this.code() === HASH;
    this.startLine((isComment ? this.endOfLine(this.at) : this.at) + 1);
    if (isComment) this.isUnbroken = false;
  }

  /** Goes to the first content from the start of a line. It stops on a tab that indents. */
  startLine(lineStart: number): void {
    const { length } = this.text;
    this.isUnbroken = true;
    while (lineStart < length) {
      const first = this.afterSpaces(lineStart);
      const content = this.afterBlanks(first);
      const code = this.code(content);
      if (code !== NEWLINE && code !== HASH) {
        this.at = first;
        this.lineStart = lineStart;
        this.indent = this.isMarker(lineStart) ? -1 : first - lineStart;
        return;
      }
      if (code === HASH || content > first) this.isUnbroken = false;
      lineStart = this.endOfLine(content) + 1;
    }
    this.at = this.lineStart = length;
    this.indent = -1;
  }

  descend(): void {
    if (++this.reading.depth <= DEEPEST) return;
    const summary = 'YAML may be nested 1,000 levels deep at most.';
    const hint = 'Look for brackets that are not closed.';
    throw tooLarge(this.reading.source, this.at, summary, hint);
  }
}
