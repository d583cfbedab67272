// What `/` and `<` mean depends on whether an operand comes next, and that can
// be told from the tokens before them.
import {
  peekPattern,
  readLiteral,
  readString,
  readTemplateText,
  skipBlanks,
} from './literals';
import { CLOSING, readJsx, readStrayClosingTag } from './read-jsx';
import { SLOT, type OpenBracket, type Reader } from './reader';

/** A word, which the first group holds, or a number or a sign. */
export const TOKEN =
  /([$_\p{ID_Start}][$\p{ID_Continue}]*)|\d[\w.]*|\.\.\.|\?\.(?!\d)|=>|[=!]==?|[<>]=|\?\?=?|&&=?|\|\|=?|\+\+|--|\*\*=?|[-+*/%]=|[^]/uy;

const BEFORE_OPERAND =
  /^(?:await|break|case|continue|debugger|default|delete|do|else|extends|in|instanceof|new|return|throw|typeof|void|yield)$/;
const BEFORE_CONDITION = /^(?:if|for|while|with)$/;
const BEFORE_BLOCK = /^(?:[;)}>]|=>|do|else|void|break|continue|debugger)$/;
const BEFORE_STRING = /^(?:as|from|import|is|keyof|module|of|satisfies)$/;

/** What is still to come between one pair of brackets. */
interface Pending {
  /** How many `?` wait for their `:`. */
  questions: number;
  /** Whether the next block is the body of a function or class expression. */
  hasBody: boolean;
}

/**
 * Reads code to the end of the text or, if `isInner`, up to the `}` that ends
 * it. It says whether an operand would come next.
 */
export function readCode(reader: Reader, isInner: boolean): boolean {
  return new CodeReader(reader, isInner).read();
}

/** Reads `${…}` or `{…}` from just inside it, and stops at its `}`. */
export function readInner(reader: Reader, opener: '${' | '{'): void {
  reader.add(opener);
  const offset = reader.at - opener.length;
  const bracket = {
    text: opener,
    offset,
    isBlock: false,
    endsStatement: false,
  };
  reader.open.push(bracket);
  readCode(reader, true);
  if (reader.isDone) return;
  reader.open.pop();
  reader.add('}');
}

class CodeReader {
  readonly #reader: Reader;
  readonly #isInner: boolean;
  /** The brackets that were open at the start are not its to close. */
  readonly #floor: number;
  readonly #pending: Pending[] = [{ questions: 0, hasBody: false }];
  #expectsOperand = true;
  /** Whether a statement, and not only an expression, could start here. */
  #expectsStatement: boolean;

  constructor(reader: Reader, isInner: boolean) {
    this.#reader = reader;
    this.#isInner = isInner;
    this.#floor = reader.open.length;
    this.#expectsStatement = !isInner;
  }

  read(): boolean {
    const reader = this.#reader;
    for (skipBlanks(reader); !reader.isDone; skipBlanks(reader)) {
      const isAtFloor = reader.open.length === this.#floor;
      if (this.#isInner && isAtFloor && reader.text[reader.at] === '}') break;
      this.#next();
    }
    return this.#expectsOperand;
  }

  #expect(what: 'operator' | 'operand' | 'statement'): void {
    this.#expectsOperand = what !== 'operator';
    this.#expectsStatement = what === 'statement';
  }

  #back(steps: number): string {
    return this.#reader.tokens.at(-steps)?.text ?? '';
  }

  #next(): void {
    const reader = this.#reader;
    const [text, word] = reader.peek(TOKEN) as RegExpExecArray;
    if (text === SLOT) {
      const ending = reader.endings[reader.slots.length];
      reader.addSlot('code', undefined, !this.#expectsOperand);
      if (ending === 'operand') this.#expect('operator');
      if (ending === 'operator') this.#expect('statement');
    } else if (this.#literal(text)) {
      this.#expect('operator');
    } else {
      if (word) this.#word(word);
      else if ('([{'.includes(text)) this.#open(text);
      else if (')]}'.includes(text)) this.#close(text);
      else this.#sign(text);
      reader.at += text.length;
    }
  }

  /** Reads a string, a template, a pattern or JSX, if one starts here. */
  #literal(text: string): boolean {
    const reader = this.#reader;
    if (text === "'" || text === '"') {
      // No code has a name and then a quote, as "Don't" does.
      const isGlued = /\p{L}/u.test(reader.text[reader.at - 1] ?? '');
      if (isGlued && !this.#expectsOperand) {
        reader.isFaulty ||= !BEFORE_STRING.test(this.#back(1));
      }
      readString(reader, text);
      return true;
    }
    if (text === '`') {
      const tag = [3, 2, 1].map((steps) => this.#back(steps)).join('');
      reader.add(text);
      while (!reader.isDone && readTemplateText(reader, tag === 'String.raw')) {
        readInner(reader, '${');
      }
      return true;
    }
    if (text.startsWith('/')) return this.#pattern();
    if (text !== '<') return false;
    if (readStrayClosingTag(reader)) return true;
    const isShift = reader.text[reader.at - 1] === '<';
    return this.#expectsOperand && !isShift && readJsx(reader);
  }

  #pattern(): boolean {
    const reader = this.#reader;
    const pattern = peekPattern(reader);
    if (pattern !== undefined && this.#expectsOperand) {
      // In `<a>/b</a>`, the second slash is that of a closing tag.
      const end = reader.at + pattern.lastIndexOf('/');
      if (reader.peek(CLOSING, end - 1)) reader.isFaulty = true;
      reader.add('"');
      readLiteral(reader, 'regExp', pattern.length);
      return true;
    }
    if (reader.text[reader.at + 1] === '>') reader.isFaulty = true;
    // After `let a` with no semicolon, or a `)` that was opened elsewhere, this
    // could start a statement.
    const isUnknown =
      reader.isAtLineStart ||
      (this.#back(1) === ')' && reader.unopened.length > 0);
    if (isUnknown && pattern !== undefined && !/^\/[\s=]/.test(pattern)) {
      reader.doubtUntil = reader.at + pattern.length;
    }
    return false;
  }

  #word(word: string): void {
    const reader = this.#reader;
    const isMember = /^(?:\??\.|#)$/.test(this.#back(1));
    const isExpression =
      this.#expectsOperand &&
      !this.#expectsStatement &&
      this.#back(1) !== 'default';
    const startsBody =
      word === 'function' ||
      word === 'class' ||
      (word === 'async' && !!reader.peek(/async\s+function\b/y));
    if (startsBody && isExpression && !isMember) {
      (this.#pending.at(-1) as Pending).hasBody = true;
    }
    const isLoopOf =
      word === 'of' &&
      !this.#expectsOperand &&
      reader.open.at(-1)?.text === '(';
    reader.add(word, true);
    if (isMember || !(isLoopOf || BEFORE_OPERAND.test(word))) {
      this.#expect('operator');
    } else {
      this.#expect(BEFORE_BLOCK.test(word) ? 'statement' : 'operand');
    }
  }

  #open(text: string): void {
    const reader = this.#reader;
    const pending = this.#pending.at(-1) as Pending;
    const isBlock =
      text === '{' &&
      (!this.#expectsOperand ||
        this.#expectsStatement ||
        this.#back(1) === '=>' ||
        this.#back(1) === '>');
    const keyword = this.#back(1) === 'await' ? 2 : 1;
    const isCondition =
      text === '(' &&
      BEFORE_CONDITION.test(this.#back(keyword)) &&
      !this.#back(keyword + 1).endsWith('.');
    const endsStatement = isCondition || (isBlock && !pending.hasBody);
    if (isBlock) pending.hasBody = false;
    reader.add(text);
    // In a piece such as `{ a }` or `key: { a }`, a block would be of no use.
    reader.tokens.at(-1)!.opensObject = !isBlock || /^:?$/.test(this.#back(2));
    reader.open.push({ text, offset: reader.at, isBlock, endsStatement });
    this.#pending.push({ questions: 0, hasBody: false });
    this.#expect(isBlock ? 'statement' : 'operand');
  }

  #close(text: string): void {
    const reader = this.#reader;
    let endsStatement = text === '}';
    if (reader.open.length > this.#floor) {
      ({ endsStatement } = reader.open.pop() as OpenBracket);
      this.#pending.pop();
    } else {
      reader.unopened.push(reader.at);
    }
    reader.add(text);
    reader.tokens.at(-1)!.endsCondition = text === ')' && endsStatement;
    this.#expect(endsStatement ? 'statement' : 'operator');
  }

  #sign(text: string): void {
    const reader = this.#reader;
    const isPostfix =
      /^(?:!|\+\+|--)$/.test(text) &&
      !this.#expectsOperand &&
      !reader.isAtLineStart;
    const isNumber = /^\d/.test(text);
    const startsStatement = this.#endsLabel(text) || text === ';';
    reader.add(text);
    if (isPostfix || isNumber) this.#expect('operator');
    else this.#expect(startsStatement ? 'statement' : 'operand');
  }

  /** Tells the `:` of a label or a case from that of a property or a `?`. */
  #endsLabel(text: string): boolean {
    const reader = this.#reader;
    const pending = this.#pending.at(-1) as Pending;
    if (text === '?' && !reader.peek(/\?\s*[,)=]/y)) pending.questions++;
    if (text !== ':') return false;
    // No code has `https://`, which is a label and then a comment.
    if (reader.peek(/(?<=\w):\/\/\S/y)) reader.isFaulty = true;
    if (pending.questions === 0) return reader.open.at(-1)?.isBlock ?? true;
    pending.questions--;
    return false;
  }
}
