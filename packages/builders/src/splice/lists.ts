// A `when` or a `join` in a place where the number of its items changes the meaning.
import type { Sketch } from '../code/sketch';
import { TscgenError } from '../error';
import type { Code } from '../nodes/code';
import { sourceOf } from '../nodes/code-source';
import { isEmpty, isNode, isStatement } from '../nodes/node';
import { isFreeText } from './neighbours';

/** The items of a `join`, or of a `when` that has none or several. */
export function itemsOf(given: unknown): readonly unknown[] | undefined {
  if (!isNode(given) || given.kind !== 'code' || !given.source)
    return undefined;
  const { text, values } = sourceOf(given);
  return text.list && values;
}

/** Refuses a list that would take the code around it along, or leave a gap in it. */
export function checkList(
  given: unknown,
  { holes, typed }: Sketch,
  index: number,
): void {
  const items = itemsOf(given);
  if (!items) return;
  const { before, after, isBareBody } = holes[index]!;
  const isEmptyWhen =
    isEmpty(given) && sourceOf(given as Code).text.list === 'when';
  const endsLine = /^[ \t]*(?:\n|$)/.test(typed.pieces[index + 1]!);
  const isSeveral = items.length > 1 && items.every(isWholeStatement);
  if (isBareBody && (isSeveral || (isEmptyWhen && endsLine && after !== '{'))) {
    throw new TscgenError(
      'unsafe-splice',
      `An if, an else or a loop without braces takes one statement, but this hole has ${items.length}.`,
      { hint: 'Put braces around the hole.' },
    );
  }
  if (isEmptyWhen && after === ',' && (before === '[' || before === ',')) {
    throw new TscgenError(
      'unsafe-splice',
      'This when() has no nodes, so it would leave a gap before its comma.',
      { hint: "Make the whole list with join([when(…), …], ', ')." },
    );
  }
}

function isWholeStatement(item: unknown): boolean {
  if (isFreeText(item)) return item.outline.last === ';';
  return isNode(item) && isStatement(item);
}
