// Which parameters of free text are in force at each of its splices.
import { boundInPattern } from './declarations';
import { HOLE, type SpliceSlot, type Token } from './reader';

/** A parameter's name, or the index of the splice that holds it. */
export type TextParameter = string | number;

/** The tokens from `start` up to `end`. */
interface Range {
  readonly start: number;
  readonly end: number;
}

const NOT_A_FUNCTION = /^(?:if|for|await|while|switch|with)$/;

/** For each splice, the parameters of the functions whose bodies it is in. */
export function parametersAround(
  tokens: readonly Token[],
  slots: readonly SpliceSlot[],
): TextParameter[][] {
  const found = slots.map((): TextParameter[] => []);
  const slotAt = new Map<number, number>();
  slots.forEach(({ token, literal }, index) => {
    if (!literal) slotAt.set(token, index);
  });
  for (let at = 0; at < tokens.length && slotAt.size > 0; at++) {
    const head = functionAt(tokens, at);
    if (!head) continue;
    const parameters = head.names.map(
      (name) => slotAt.get(name) ?? tokens[name]!.text,
    );
    for (let inner = head.body.start; inner < head.body.end; inner++) {
      found[slotAt.get(inner) ?? -1]?.push(...parameters);
    }
  }
  return found;
}

/** The function whose parameters start at this token, with the tokens that name them. */
function functionAt(
  tokens: readonly Token[],
  at: number,
): { names: number[]; body: Range } | undefined {
  const textAt = (index: number): string => tokens[index]?.text ?? '';
  if (isName(tokens[at]) && textAt(at + 1) === '=>') {
    // In `(): Row => …`, the name is a return type.
    const isType = textAt(at - 1) === ':' && textAt(at - 2) === ')';
    return isType ? undefined : { names: [at], body: bodyAt(tokens, at + 1) };
  }
  if (textAt(at) !== '(' || NOT_A_FUNCTION.test(textAt(at - 1))) return;
  const close = endOfBracket(tokens, at);
  const opener = skipReturnType(tokens, close + 1);
  const isArrow = textAt(opener) === '=>';
  const isBlock = textAt(opener) === '{' && !tokens[opener]!.startsLine;
  if (!isArrow && !isBlock) return undefined;
  return {
    names: namesInList(tokens, at, close),
    body: bodyAt(tokens, opener),
  };
}

function isName(token: Token | undefined): boolean {
  return (
    token !== undefined &&
    !token.isProse &&
    (token.isWord || token.text === HOLE)
  );
}

function endOfBracket(tokens: readonly Token[], open: number): number {
  let at = open + 1;
  while ((tokens[at]?.depth ?? 0) > tokens[open]!.depth) at++;
  return at;
}

/** The first token after `: Type`, if that is on one line. */
function skipReturnType(tokens: readonly Token[], colon: number): number {
  if (tokens[colon]?.text !== ':') return colon;
  let at = colon + 1;
  for (let angles = 0; tokens[at]?.startsLine === false; at++) {
    const { text } = tokens[at]!;
    const startsType = /^[:|&<,]$/.test(tokens[at - 1]!.text);
    if (angles === 0 && !startsType && /^(?:=>|[{}),;])$/.test(text)) break;
    if (text === '<') angles++;
    if (text === '>') angles--;
    if (/^[([{]$/.test(text)) at = endOfBracket(tokens, at);
  }
  return at;
}

/** `(a: Map<K, V>, { b }, ...c)` names `a`, `b` and `c`. */
function namesInList(
  tokens: readonly Token[],
  open: number,
  close: number,
): number[] {
  const names: number[] = [];
  let angles = 0;
  for (let at = open + 1; at < close; at++) {
    const { text } = tokens[at]!;
    const isFirst =
      angles <= 0 && /^(?:[(,]|\.\.\.)$/.test(tokens[at - 1]!.text);
    if (isFirst && isName(tokens[at])) names.push(at);
    if (isFirst && /^[[{]$/.test(text))
      names.push(...boundInPattern(tokens, at));
    if (text === '<') angles++;
    if (text === '>') angles--;
    if (/^[([{]$/.test(text)) at = endOfBracket(tokens, at);
  }
  return names;
}

/** A block, or the expression after an arrow. */
function bodyAt(tokens: readonly Token[], opener: number): Range {
  const start = tokens[opener]!.text === '=>' ? opener + 1 : opener;
  if (tokens[start]?.text === '{')
    return { start, end: endOfBracket(tokens, start) };
  const { depth } = tokens[opener]!;
  let end = start + 1;
  for (let questions = 0; (tokens[end]?.depth ?? -1) >= depth; end++) {
    const { text, depth: own, startsLine } = tokens[end]!;
    if (own > depth) continue;
    if (text === '?') questions++;
    const isBetweenOperands =
      isName(tokens[end]) && /^[\w$"`)\]}…]/.test(tokens[end - 1]!.text);
    if (/^[,;]$/.test(text) || (text === ':' && questions-- === 0)) break;
    if (startsLine && isBetweenOperands) break;
  }
  return { start, end };
}
