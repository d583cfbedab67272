import type { Sides } from '../sides';

/**
 * The keys of both sides, in the person's order unless only the generator moved
 * any. A new key follows the one that it follows on its own side, and the person's come first.
 */
export function orderKeys(keys: Sides<readonly string[]>): string[] {
  const edited = new Set(keys.edited);
  const generated = new Set(keys.generated);
  const isShared = (key: string): boolean =>
    edited.has(key) && generated.has(key);
  const old = keys.base.filter(isShared);
  const isOld = new Set(old);
  const orderOf = (own: readonly string[]): string[] =>
    own.filter((key) => isOld.has(key));
  const personMoved = orderOf(keys.edited).some((key, at) => key !== old[at]);
  const order = personMoved ? orderOf(keys.edited) : orderOf(keys.generated);

  const followers = new Map<string | undefined, string[]>(
    [undefined, ...order].map((key) => [key, []]),
  );
  for (const own of [keys.edited, keys.generated]) {
    let previous: string | undefined;
    for (const key of own) {
      if (isOld.has(key)) previous = key;
      else followers.get(previous)!.push(key);
    }
  }
  const all = [...followers].flatMap(([key, rest]) =>
    key === undefined ? rest : [key, ...rest],
  );
  return [...new Set(all)];
}
