import { isKeyword } from '../names/identifiers';
import type { Outline } from '../nodes/code';
import { declarationsIn } from './declarations';
import type { Lexed } from './lex';
import { HOLE, type Token } from './reader';

const CONTINUES_OPERAND = /^(?:[()[\]{}."`…]|\?\.|\$\{|\d.*)$/;

export function outline(lexed: Lexed): Outline {
  const { text, tokens, endsInComment, expectsOperand } = lexed;
  const words = new Set<string>();
  tokens.forEach(({ text, isWord }, at) => {
    if (!isWord || isKeyword(text) || isMemberName(tokens, at)) return;
    if (!isKey(tokens, at)) words.add(text);
  });
  return Object.freeze({
    words: Object.freeze([...words]),
    declared: Object.freeze(declarationsIn(tokens)),
    // A comment needs a line break after it, which only parentheses make safe.
    isOperand: !endsInComment && isOperand(tokens),
    startsWithBrace: tokens[0]?.text === '{',
    endsInComment,
    expectsOperand,
    first: tokens[0]?.text ?? '',
    last: tokens.at(-1)?.text ?? '',
    spaceBefore: /\s/.test(text.slice(0, 1)),
    spaceAfter: /\s/.test(text.slice(-1)),
  });
}

function isMemberName(tokens: readonly Token[], at: number): boolean {
  const before = tokens[at - 1]?.text;
  return before === '.' || before === '?.' || before === '#';
}

function isKey(tokens: readonly Token[], at: number): boolean {
  const [before, after] = [tokens[at - 1]?.text, tokens[at + 1]?.text];
  const startsMember = before === '{' || before === ',' || before === ';';
  return tokens[at]?.bracket === '{' && startsMember && after === ':';
}

/** A name or a literal, followed only by accesses, calls and type arguments. */
function isOperand(tokens: readonly Token[]): boolean {
  const outer = tokens.filter(({ depth }) => depth === 0);
  let angles = 0;
  for (const [at, { text, isWord }] of outer.entries()) {
    if (text === '<' && at > 0) {
      angles++;
    } else if (angles > 0) {
      if (text === '>') angles--;
      if (text === '&&' || text === '||') return false;
    } else if (isWord || text === HOLE) {
      if (at > 0 && !isMemberName(outer, at)) return false;
      const isLiteral = /^(?:this|super|null|true|false)$/.test(text);
      const isOperator = isKeyword(text) || /^(?:keyof|readonly)$/.test(text);
      if (at === 0 && isOperator && !isLiteral) return false;
    } else if (!CONTINUES_OPERAND.test(text) && text !== '#') {
      return false;
    }
  }
  return angles === 0;
}
