import { join, TscgenError } from '@tscgen/builders';
import {
  expandWhens,
  isEmpty,
  isExpression,
  isNode,
  isStatement,
  itemPart,
  presentParts,
  toStatement,
  type Part,
} from '@tscgen/builders/internal';
import { describe } from '../messages/describe';

export function expectTarget(caller: string, target: unknown): string {
  if (typeof target === 'string' && !target.split('.').includes(''))
    return target;
  throw refusal(
    `${caller}() needs a target first`,
    target,
    "Give a declaration's name, and then any keys, as in 'routes' or 'default.plugins'.",
  );
}

export function expectKeys(keys: unknown): (string | number)[] {
  if (Array.isArray(keys) && keys.length > 0 && Array.from(keys).every(isKey))
    return [...(keys as (string | number)[])];
  throw refusal(
    'setKey() needs a list of keys and indexes',
    keys,
    "Write them from the outside in, as in ['scripts', 'build'].",
  );
}

function isKey(key: unknown): boolean {
  if (typeof key === 'number') return Number.isSafeInteger(key) && key >= 0;
  return typeof key === 'string';
}

export function expectRegionName(name: unknown): string {
  if (typeof name === 'string' && /^\S+$/.test(name)) return name;
  throw refusal(
    'region() needs a name with no spaces',
    name,
    "Give the word that follows tscgen:begin in the file, as in 'routes'.",
  );
}

/** `false` and `null` are data here, as in any array. An `undefined` is nearly always a slip. */
export function itemParts(items: readonly unknown[]): Part[] {
  return expandWhens(items).map((item) => {
    if (item !== undefined) return itemPart(item);
    throw refusal(
      'addToList() needs an expression or data',
      item,
      'Use when(condition, item) to leave an item out, or value(undefined) to add that word.',
    );
  });
}

export function statementPart(given: unknown): Part {
  if (isCode(given)) return { place: 'module', node: toStatement(given) };
  throw refusal(
    'addStatement() needs a statement',
    given,
    Array.isArray(given)
      ? 'Spread the list into the call: edit.addStatement(...list).'
      : 'Give a declaration, importBuilder(), exportBuilder() or code`…`.',
  );
}

/** Text, with a line for each item of a list, or else one piece of code. */
export function regionContent(content: unknown): string | Part {
  const lines = Array.isArray(content) ? presentParts(content) : [content];
  if (lines.every((line) => typeof line === 'string')) {
    return lines.join('\n').replace(/\r\n/g, '\n').replace(/\n$/, '');
  }
  if (lines.every(isCode)) return { place: 'module', node: join(lines) };
  throw refusal(
    'region() needs text or code, or a list of only one of the two',
    content,
    'Write a line of code as code`…`, and turn data into text or a node first.',
  );
}

/** Free code with nothing in it, such as a `join` of no items, adds nothing. */
export function withoutEmpty(parts: readonly Part[]): Part[] {
  return parts.filter(({ node }) => !isEmpty(node));
}

function isCode(given: unknown): boolean {
  return isNode(given) && (isStatement(given) || isExpression(given));
}

function refusal(need: string, given: unknown, hint: string): TscgenError {
  const found = isNode(given)
    ? `a node of the kind '${given.kind}'`
    : describe(given);
  return new TscgenError(
    'invalid-argument',
    `edit.${need}, but got ${found}.`,
    { hint },
  );
}
