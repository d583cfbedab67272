import type { Span } from '../../outline/syntax';

/** The name that stands for a fold starts with this. */
export const PREFIX = '$tscgenFold';

/** Whether a statement, member or item of a list is such a name. */
export function isPlaceholder(
  { start }: Pick<Span, 'start'>,
  text: string,
): boolean {
  return text.startsWith(PREFIX, start);
}
