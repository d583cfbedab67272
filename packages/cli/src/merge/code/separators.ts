import type { ItemList } from '../../outline/items';
import { skipTrivia } from '../../outline/source';
import { mapSides, preferEdited, type Side, type Sides } from '../sides';
import { anyOf, type SettledEntry } from './entries';

/** What comes after an entry. */
export interface Follower {
  readonly gap: string;
  readonly text: string;
}

/** The comma or semicolon that an entry needs at its place in a merged list. */
export function separatorAfter(
  entry: SettledEntry,
  next: Follower | undefined,
  lists: Sides<ItemList>,
  layout: Side,
): string {
  switch (lists.base.punctuation) {
    case 'none':
      return '';
    case 'comma':
      if (next) return ',';
      return anyOf(entry.versions).node.type === 'RestElement'
        ? ''
        : lastSeparator(lists, layout);
    case 'either':
      return afterTypeMember(entry, next, lists, layout);
    case 'own':
      return next && isOpenEnded(entry) && wouldRunOn(next) ? ';' : '';
  }
}

function lastSeparator(lists: Sides<ItemList>, layout: Side): string {
  const { base, edited, generated } = mapSides(
    lists,
    ({ items }) => items.at(-1)?.separator,
  );
  const isOwn = layout === 'edited' || (base !== undefined && edited !== base);
  return (isOwn ? edited : undefined) ?? generated ?? '';
}

/** A member keeps its own separator, unless it was last on a line such as `{ a: A }`, or now is. */
function afterTypeMember(
  { versions }: SettledEntry,
  next: Follower | undefined,
  lists: Sides<ItemList>,
  layout: Side,
): string {
  const item = anyOf(versions);
  const {
    base,
    edited = base,
    generated = base,
  } = mapSides(lists, (_, side) => versions[side]?.separator);
  const own = preferEdited({ base, edited, generated }) ?? item.separator;
  const { items, closingGap } = lists[layout];
  const usual = items[0]?.separator;
  if (!next) {
    return closingGap.includes('\n') || usual === undefined
      ? own
      : lastSeparator(lists, layout);
  }
  if (own) return own;
  if (!next.gap.includes('\n')) return usual || ';';
  return item.gap.includes('\n') ? '' : (usual ?? '');
}

const BLOCK_NOUNS = /^(?:function|class|interface|enum|namespace|method)$/;
const BLOCK_STATEMENTS =
  /^(?:If|For\w*|While|Try|Switch|Block|Labeled)Statement$|^StaticBlock$/;

/** Whether a statement or member ends with neither a semicolon nor a block. */
function isOpenEnded({ text, versions }: SettledEntry): boolean {
  const { noun, node, isSignature } = anyOf(versions);
  if (text.endsWith(';')) return false;
  if (!text.endsWith('}') || isSignature) return true;
  return !BLOCK_STATEMENTS.test(node.type) && !BLOCK_NOUNS.test(noun);
}

/** Whether code would be read as part of an open-ended statement before it, as `[a].map(f)` would. */
function wouldRunOn({ gap, text }: Follower): boolean {
  const first = text[skipTrivia(text, 0)] ?? ' ';
  return (!gap.includes('\n') && first !== ';') || '([`+-*/<'.includes(first);
}
