import { skipTrivia, type Source } from './source';
import { firstFrom, type Span } from './syntax';
import { noteTokens, type Token } from './token-notes';

const WORD_OR_SIGN = /[\w$\u0080-\uFFFF]+|\S/y;
const NOT_SPACE = /\S/g;

const known = new WeakMap<Source, readonly Token[]>();

/**
 * What a span of code says. It is the same under any formatter's settings, and
 * differs if the code or the words of a comment do.
 */
export function meaningOf(source: Source, { start, end }: Span): string {
  if (start >= end) return '';
  const tokens = tokensOf(source);
  let meaning = '';
  for (let at = firstFrom(tokens, start); at < tokens.length; at++) {
    if (tokens[at]!.start >= end) break;
    meaning += `${tokens[at]!.text} `;
  }
  return meaning;
}

/** The tokens of a file, less those that a formatter adds or takes away. */
export function tokensOf(source: Source): readonly Token[] {
  let tokens = known.get(source);
  if (!tokens) known.set(source, (tokens = readTokens(source)));
  return tokens;
}

function readTokens(source: Source): Token[] {
  const { text, comments } = source;
  const { readings, before, after } = noteTokens(source);
  const tokens: Token[] = [];
  const addSigns = (start: number, signs = ''): void => {
    for (const sign of signs) tokens.push({ start, text: sign });
  };
  let nextComment = 0;
  for (let start = 0, end; start < text.length; start = end) {
    const reading = readings.get(start);
    if (!reading && /\s/.test(text[start]!)) {
      NOT_SPACE.lastIndex = start;
      end = NOT_SPACE.test(text) ? NOT_SPACE.lastIndex - 1 : text.length;
      continue;
    }
    if (comments[nextComment]?.start === start) {
      end = comments[nextComment++]!.end;
      addComment(tokens, text.slice(start, end), start);
      continue;
    }
    addSigns(start, before.get(start));
    if (reading) {
      end = reading.end;
      for (const token of reading.tokens) tokens.push(token);
    } else {
      WORD_OR_SIGN.lastIndex = start;
      const word = WORD_OR_SIGN.exec(text)![0];
      end = start + word.length;
      if (!isLayout(word, text, end)) tokens.push({ start, text: word });
    }
    addSigns(end - 1, after.get(end));
  }
  return tokens;
}

/** Whether a token is a semicolon or a trailing comma. */
function isLayout(word: string, text: string, end: number): boolean {
  if (word !== ',') return word === ';';
  return ')]}>'.includes(text[skipTrivia(text, end)]!);
}

function addComment(tokens: Token[], comment: string, offset: number): void {
  for (const { 0: line, index } of comment.matchAll(/\S.*/g)) {
    const text = `//${line.trimEnd().replace(/\s+/g, ' ')}`;
    tokens.push({ start: offset + index, text });
  }
}
