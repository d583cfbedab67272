/** The keys by which a list finds an item, such as the names that it declares. */
export type KeysOf<T> = (item: T) => readonly unknown[];

export function nameAsKey(item: { readonly name: string }): string[] {
  return [item.name];
}

export function keySetOf<T>(
  items: readonly T[],
  keysOf: KeysOf<T>,
): Set<unknown> {
  const keys = new Set<unknown>();
  // `for…of` is slow on frozen arrays, and this runs for most `add…` calls.
  for (let at = 0; at < items.length; at++) {
    const own = keysOf(items[at] as T);
    for (let index = 0; index < own.length; index++) keys.add(own[index]);
  }
  return keys;
}

/**
 * An immutable list that shares its items with the list it was made from.
 *
 * It is a chain of runs, each more than twice as long as the next. Adding items
 * merges only the short runs at the end, so a list of n items has about log n
 * runs, and no item is copied more than about log n times.
 */
export class LongList<T> {
  readonly #earlier: LongList<T> | undefined;
  readonly #run: readonly T[];
  #keySets: Map<KeysOf<T>, Set<unknown>> | undefined;
  #array: readonly T[] | undefined;

  /** The items of `earlier`, and then those of `run`, which is not empty. */
  constructor(run: readonly T[], earlier?: LongList<T>) {
    while (earlier && earlier.#run.length <= 2 * run.length) {
      run = earlier.#run.concat(run);
      earlier = earlier.#earlier;
    }
    this.#earlier = earlier;
    this.#run = run;
  }

  get last(): T | undefined {
    return this.#run.at(-1);
  }

  /** Whether an item has this key. Each run remembers its keys for each `keysOf`. */
  has(key: unknown, keysOf: KeysOf<T>): boolean {
    this.#keySets ??= new Map();
    let keys = this.#keySets.get(keysOf);
    if (!keys) {
      keys = keySetOf(this.#run, keysOf);
      this.#keySets.set(keysOf, keys);
    }
    return keys.has(key) || (this.#earlier?.has(key, keysOf) ?? false);
  }

  /** The same frozen array each time. */
  toArray(): readonly T[] {
    this.#array ??= Object.freeze(([] as T[]).concat(...this.#runs()));
    return this.#array;
  }

  #runs(): (readonly T[])[] {
    return this.#earlier ? [...this.#earlier.#runs(), this.#run] : [this.#run];
  }
}
