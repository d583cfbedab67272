/** `JSON.stringify`, but a `bigint` is written as its digits and nothing is lost unseen. */
export function toJson(value: unknown): string {
  // Node 20 has no `JSON.rawJSON`. The mark is new for each text, so no data can hold it.
  let mark: string | undefined;
  const text = JSON.stringify(
    value,
    function (this: Record<string, unknown>, key, item: unknown) {
      // A program may have given BigInt a `toJSON`, which has run by now.
      const number = typeof this[key] === 'bigint' ? this[key] : item;
      if (typeof number === 'bigint')
        return `${(mark ??= randomMark())}:${number}`;
      if (!isOpaque(item)) return item;
      throw new TypeError(
        `JSON can't hold the ${kindOf(item)} at "${key}": give a string, an array or a plain object.`,
      );
    },
  );
  return mark
    ? text.replace(new RegExp(`"${mark}:(-?\\d+)"`, 'g'), '$1')
    : text;
}

/** Digits that no one can foresee. */
export function randomMark(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('');
}

/** Whether a value keeps its content out of its fields, as a `Blob`, a `Map` or a stream does. */
export function isOpaque(value: unknown): value is object {
  if (typeof value !== 'object' || !value || Array.isArray(value)) return false;
  if (value instanceof Blob || Symbol.asyncIterator in value) return true;
  const isPlain = /^(Object|String|Number|Boolean)$/.test(kindOf(value));
  return !isPlain && Object.keys(value).length === 0;
}

/** The name of a built-in class, such as `Map`. */
export function kindOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}
