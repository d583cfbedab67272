import { isBindingName, isKeyword } from '../names/identifiers';
import type { Outline, TextDeclaration } from '../nodes/code';
import { HOLE, type Lexed, type Token } from './lex';

const DECLARING =
  /^(?:const|let|var|function|class|enum|interface|type|namespace)$/;
const MODIFIER = /^(?:export|default|declare|abstract|async|const)$/;
const CONTINUES_OPERAND = /^(?:[()[\]{}."`…]|\?\.|\$\{|\d.*)$/;

export function outline({ tokens, endsInComment }: Lexed): Outline {
  const words = new Set<string>();
  const declared: TextDeclaration[] = [];
  tokens.forEach(({ text, isWord }, at) => {
    if (!isWord || isKeyword(text) || isMemberName(tokens, at)) return;
    if (isKey(tokens, at)) return;
    words.add(text);
    const declaration = declarationAt(tokens, at);
    if (declaration) declared.push(Object.freeze(declaration));
  });
  return Object.freeze({
    words: Object.freeze([...words]),
    declared: Object.freeze(declared),
    // A comment needs a line break after it, which only parentheses make safe.
    isOperand: !endsInComment && isOperand(tokens),
    startsWithBrace: tokens[0]?.text === '{',
    endsInComment,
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

function declarationAt(
  tokens: readonly Token[],
  at: number,
): TextDeclaration | undefined {
  const textAt = (index: number): string => tokens[index]?.text ?? '';
  const { text: name, depth } = tokens[at] as Token;
  const isGenerator = textAt(at - 1) === '*' && textAt(at - 2) === 'function';
  let start = at - (isGenerator ? 2 : 1);
  const keyword = textAt(start);
  if (!DECLARING.test(keyword) || !isBindingName(name)) return undefined;
  // These two are keywords only in a declaration: `import type A from` is none.
  if (keyword === 'type' && !/^[=<]$/.test(textAt(at + 1))) return undefined;
  if (keyword === 'namespace' && textAt(at + 1) !== '{') return undefined;
  const modifiers: string[] = [];
  while (MODIFIER.test(textAt(start - 1))) modifiers.push(textAt(--start));
  const before = textAt(start - 1);
  if (before === 'as' || before === '<' || before === '.') return undefined;
  const isExpression = /^(?:=|=>|:|\?|,)$/.test(before);
  const exportedAs = modifiers.includes('default') ? 'default' : name;
  return {
    name,
    keyword,
    nested: depth > 0 || isExpression,
    exportedAs: modifiers.includes('export') ? exportedAs : undefined,
  };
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
