import { callsIn, coreOf, labelOf } from './labels';
import type { Source } from './source';
import { childrenOf, eachChild, nameIn, type SyntaxNode } from './syntax';
import { meaningOf } from './tokens';

/**
 * What a call, an assignment or an object is about: its label, and the
 * `Cat` of `register(Cat, …)`. Other nodes are known by their kind and place, and give nothing.
 */
export function subjectOf(
  item: SyntaxNode,
  source: Source,
): string | undefined {
  const node = coreOf(item);
  if (!/^(?:Call|New|Assignment|Object)Expression$/.test(node.type))
    return undefined;
  const [first] = childrenOf(callsIn(node).at(-1), 'arguments');
  const isWord = first && /^(?:Identifier|MemberExpression)$/.test(first.type);
  return labelOf(item, source) + (isWord ? meaningOf(source, first) : '');
}

/** The names, strings and numbers that a node has as values, outside its functions. */
export function wordsOf(root: SyntaxNode): string[] {
  const words: string[] = [];
  const todo = [root];
  for (let node = todo.pop(); node; node = todo.pop()) {
    if (node.type.includes('Function')) continue;
    if (node.type === 'TemplateElement')
      words.push((node.value as { raw: string }).raw);
    else if (/Identifier$|^Literal$|^JSXText$/.test(node.type)) {
      if (typeof node.value !== 'boolean') words.push(nameIn(node).trim());
    } else {
      eachChild(node, (child, field) => {
        if (field !== 'key') todo.push(child);
      });
    }
  }
  return words;
}
