import type { Neighbours } from '../nodes/code';

/** What a place in free text is inside of. */
export type Mode = 'code' | "'" | '"' | '`' | '//' | '/*' | 'regExp';

export interface Token {
  /** A word or a sign; `'"'` for any literal, and `HOLE` for a splice. */
  readonly text: string;
  readonly isWord: boolean;
  /** How many brackets are open around it. */
  readonly depth: number;
  /** The innermost of them. */
  readonly bracket: string | undefined;
}

export interface Hole extends Neighbours {
  readonly mode: Mode;
  readonly nested: boolean;
}

export interface Lexed {
  readonly tokens: readonly Token[];
  readonly holes: readonly Hole[];
  /** For each line break, whether it is inside a literal, and so is content. */
  readonly breaksInLiteral: readonly boolean[];
  readonly endsInComment: boolean;
}

export const HOLE = '…';

const TOKEN =
  /([$_\p{ID_Start}][$\p{ID_Continue}]*)|\d[\w.]*|\.\.\.|\?\.(?!\d)|=>|[=!]==?|[<>]=|\?\?=?|&&=?|\|\|=?|\+\+|--|\*\*=?|\/[/*]|[-+*/%]=|[^]/uy;

const BEFORE_OPERAND = new Set(
  'await case delete do else in instanceof of return throw typeof void yield'.split(
    ' ',
  ),
);

/**
 * Reads free text, given as the pieces between its splices. It is no parser:
 * it only tells code from strings, comments and regular expressions.
 */
export function lex(pieces: readonly string[]): Lexed {
  const lexer = new Lexer();
  const places = pieces.flatMap((piece, index) => {
    lexer.read(piece);
    return index < pieces.length - 1 ? [lexer.hole()] : [];
  });
  const { tokens, breaksInLiteral } = lexer;
  const holes = places.map(({ mode, at }) => ({
    mode,
    before: tokens[at - 1]?.text ?? '',
    after: tokens[at + 1]?.text ?? '',
    nested: (tokens[at]?.depth ?? 0) > 0,
  }));
  return { tokens, holes, breaksInLiteral, endsInComment: lexer.mode === '//' };
}

class Lexer {
  readonly tokens: Token[] = [];
  readonly breaksInLiteral: boolean[] = [];
  mode: Mode = 'code';
  readonly #open: string[] = [];
  #inClass = false;

  read(text: string): void {
    for (let at = 0; at < text.length;) {
      if (text[at] === '\n') {
        this.breaksInLiteral.push(this.mode === '`');
        if (this.mode !== '`' && this.mode !== '/*') this.mode = 'code';
        at++;
      } else {
        at +=
          this.mode === 'code' ? this.#code(text, at) : this.#text(text, at);
      }
    }
  }

  hole(): { mode: Mode; at: number } {
    const at = this.tokens.length;
    if (this.mode === 'code') this.#add(HOLE);
    return { mode: this.mode, at };
  }

  #add(text: string, isWord = false): void {
    const open = this.#open;
    this.tokens.push({
      text,
      isWord,
      depth: open.length,
      bracket: open.at(-1),
    });
  }

  #code(text: string, at: number): number {
    TOKEN.lastIndex = at;
    const [found, word] = TOKEN.exec(text) as RegExpExecArray;
    if (found === '//' || found === '/*') {
      this.mode = found;
    } else if (found === "'" || found === '"' || found === '`') {
      this.mode = found;
      this.#add(found === '`' ? found : '"');
    } else if (found.startsWith('/') && this.#expectsOperand()) {
      this.mode = 'regExp';
      this.#add('"');
    } else if (found === '(' || found === '[' || found === '{') {
      this.#add(found);
      this.#open.push(found);
    } else if (found === ')' || found === ']' || found === '}') {
      if (this.#open.pop() === '${') this.mode = '`';
      this.#add(found);
    } else if (found.trim() !== '') {
      this.#add(found, word !== undefined);
    }
    return found.length;
  }

  /** Tells `/` that starts a regular expression from `/` that divides. */
  #expectsOperand(): boolean {
    const last = this.tokens.at(-1);
    if (!last) return true;
    if (last.isWord) return BEFORE_OPERAND.has(last.text);
    if (last.text === '!') {
      const before = this.tokens.at(-2);
      return (
        !before ||
        (before.isWord
          ? BEFORE_OPERAND.has(before.text)
          : !/[)\]]/.test(before.text))
      );
    }
    return !/^(?:[)\]}"`<…]|\d.*|\+\+|--)$/.test(last.text);
  }

  #text(text: string, at: number): number {
    const { mode } = this;
    const character = text[at];
    if (mode === '//') return 1;
    if (mode === '/*') {
      if (!text.startsWith('*/', at)) return 1;
      this.mode = 'code';
      return 2;
    }
    if (character === '\\') {
      if (text[at + 1] === '\n') this.breaksInLiteral.push(true);
      return 2;
    }
    if (mode === '`' && text.startsWith('${', at)) {
      this.#add('${');
      this.#open.push('${');
      this.mode = 'code';
      return 2;
    }
    if (mode !== 'regExp') {
      if (character === mode) this.mode = 'code';
    } else if (character === '[' || character === ']') {
      this.#inClass = character === '[';
    } else if (character === '/' && !this.#inClass) {
      this.mode = 'code';
      return /^\/[a-z]*/.exec(text.slice(at, at + 9))?.[0].length ?? 1;
    }
    return 1;
  }
}
