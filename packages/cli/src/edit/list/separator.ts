import type { ListStyle } from './draft';
import type { List } from './list';

/** What to put between two entries, which stand on lines of their own if `breaks`. */
export function separatorOf(
  { punctuation, entries, source }: List,
  style: ListStyle,
  breaks: boolean,
): string {
  if (punctuation === 'commas') return ',';
  if (punctuation === 'statements') return '';
  const model = entries.findLast(({ separator }) => separator !== undefined);
  if (model) return source.text.charAt(model.separator!);
  if (!breaks) return ';';
  return entries.length === 0 && style.semicolons ? ';' : '';
}

/** What follows a separator within a line: nothing in `[1,2]`, and otherwise a space. */
export function spaceOf({ entries: [first, second] }: List): string {
  const isTight =
    first?.separator !== undefined && second?.start === first.separator + 1;
  return isTight ? '' : ' ';
}
