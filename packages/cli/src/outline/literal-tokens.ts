import { childOf, type SyntaxNode } from './syntax';
import type { Reading, Token } from './token-notes';

const JSX_SPACE = '␣';

/** How to read a node whose white space and punctuation are its content. Other nodes give nothing. */
export function literalTokens(
  node: SyntaxNode,
  parent: SyntaxNode,
  text: string,
): (Reading & { readonly start: number }) | undefined {
  const { start, end } = node;
  switch (node.type) {
    case 'Literal': {
      const value = valueOf(node, parent.type === 'JSXAttribute');
      return { start, end, tokens: [{ start, text: value }] };
    }
    case 'TemplateElement':
      return templateLines(node, text);
    case 'JSXText':
      return { start, end, tokens: jsxWords(text.slice(start, end), start) };
    case 'JSXExpressionContainer': {
      // Formatters write a space as `{' '}` where it falls at the end of a line.
      const isSpace =
        parent.type !== 'JSXAttribute' &&
        childOf(node, 'expression')!.value === ' ' &&
        end - start === 5;
      return isSpace
        ? { start, end, tokens: [{ start, text: JSX_SPACE }] }
        : undefined;
    }
    default:
      return undefined;
  }
}

function valueOf(literal: SyntaxNode, inJsx: boolean): string {
  const { value, regex, bigint } = literal;
  if (regex) {
    const { pattern, flags } = regex as { pattern: string; flags: string };
    return `/${pattern}/${[...flags].sort().join('')}`;
  }
  if (bigint) return `${String(bigint)}n`;
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(
    inJsx ? value.replaceAll('&quot;', '"').replaceAll('&apos;', "'") : value,
  );
}

function templateLines(
  element: SyntaxNode,
  text: string,
): Reading & { readonly start: number } {
  // The span takes in the delimiters in TypeScript, and leaves them out in JavaScript.
  const { raw } = element.value as { raw: string };
  const isBare = text.slice(element.start, element.end) === raw;
  const start = element.start - (isBare ? 1 : 0);
  const end = element.end + (isBare ? (element.tail ? 1 : 2) : 0);
  let at = start;
  const tokens = text
    .slice(start, end)
    .split('\n')
    .map((line) => {
      const token = { start: at, text: `\`${line}` };
      at += line.length + 1;
      return token;
    });
  return { start, end, tokens };
}

/** In JSX, white space with a line break is one space between words, and nothing at either end. */
function jsxWords(raw: string, offset: number): Token[] {
  const tokens: Token[] = [];
  for (const { 0: run, index } of raw.matchAll(/[ \t\n]+|[^ \t\n]+/g)) {
    const start = offset + index;
    const isInner = index > 0 && index + run.length < raw.length;
    if (!run.includes('\n')) {
      tokens.push({ start, text: run === ' ' ? JSX_SPACE : `»${run}` });
    } else if (isInner) tokens.push({ start: start - 1, text: JSX_SPACE });
  }
  return tokens;
}
