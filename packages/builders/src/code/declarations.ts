import { isBindingName } from '../names/identifiers';
import type { TextDeclaration } from '../nodes/code';
import { HOLE, type Token } from './reader';

export const DECLARING =
  /^(?:const|let|var|function|class|enum|interface|type|namespace)$/;
export const MODIFIER = /^(?:export|default|declare|abstract|async|const)$/;

/** The names that free text declares, in the order that it has them. */
export function declarationsIn(tokens: readonly Token[]): TextDeclaration[] {
  const declared: TextDeclaration[] = [];
  tokens.forEach(({ text: keyword, isProse }, at) => {
    if (isProse || !DECLARING.test(keyword)) return;
    const isGenerator = keyword === 'function' && tokens[at + 1]?.text === '*';
    const target = at + (isGenerator ? 2 : 1);
    const isPattern =
      /^(?:const|let|var)$/.test(keyword) &&
      /^[[{]$/.test(tokens[target]?.text ?? '');
    const names = isPattern
      ? boundInPattern(tokens, target)
          .map((index) => tokens[index]!.text)
          .filter(isBindingName)
      : nameAt(tokens, target, keyword);
    for (const name of names) {
      const found = describe(tokens, at, name, isPattern);
      if (found) declared.push(Object.freeze(found));
    }
  });
  return declared;
}

function nameAt(
  tokens: readonly Token[],
  at: number,
  keyword: string,
): string[] {
  const [token, next] = [tokens[at], tokens[at + 1]?.text ?? ''];
  if (!token?.isWord || !isBindingName(token.text)) return [];
  // These two are keywords only in a declaration: `import type A from` is none.
  if (keyword === 'type' && !/^[=<]$/.test(next)) return [];
  if (keyword === 'namespace' && next !== '{') return [];
  return [token.text];
}

/** The tokens that `{ a, b: [c], d = e }` binds: those of `a`, `c` and `d`. */
export function boundInPattern(
  tokens: readonly Token[],
  start: number,
): number[] {
  const names: number[] = [];
  const { depth } = tokens[start] as Token;
  /** The depth of the default value or computed key that is being passed over. */
  let skipping = Infinity;
  for (let at = start + 1; (tokens[at]?.depth ?? 0) > depth; at++) {
    const { text, isWord, depth: own, bracket } = tokens[at] as Token;
    if (own < skipping || (own === skipping && /^[,\]]$/.test(text))) {
      skipping = Infinity;
    }
    if (own >= skipping) continue;
    const isKey = bracket === '{' && /^[{,]$/.test(tokens[at - 1]?.text ?? '');
    if (text === '=' || (text === '[' && isKey)) skipping = own;
    const isName = isWord || text === HOLE;
    if (isName && tokens[at + 1]?.text !== ':') names.push(at);
  }
  return names;
}

function describe(
  tokens: readonly Token[],
  at: number,
  name: string,
  isIndirect: boolean,
): TextDeclaration | undefined {
  const { text: keyword, depth } = tokens[at] as Token;
  const textAt = (index: number): string => tokens[index]?.text ?? '';
  const modifiers: string[] = [];
  let start = at;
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
    isIndirect,
  };
}
