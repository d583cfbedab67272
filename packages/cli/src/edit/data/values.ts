import type { Key } from './document';

export type Holder = Record<string, unknown>;

export function isHolder(value: unknown): value is Holder {
  return typeof value === 'object' && value !== null;
}

/** Only own keys count, so `constructor` and `__proto__` are keys like any other. */
export function valueAt(data: unknown, keys: readonly Key[]): unknown {
  let value = data;
  for (const key of keys) {
    const isKey =
      isHolder(value) && Object.prototype.propertyIsEnumerable.call(value, key);
    value = isKey ? (value as Holder)[key] : undefined;
  }
  return value;
}

export function put(holder: object, key: Key, value: unknown): void {
  Object.defineProperty(holder, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

/** Sets a value, and makes a list or a map for each parent that is missing or null. */
export function putAt(
  data: unknown,
  keys: readonly Key[],
  value: unknown,
): unknown {
  const [key, ...rest] = keys;
  if (key === undefined) return value;
  const holder = isHolder(data) ? data : typeof key === 'number' ? [] : {};
  put(holder, key, putAt(valueAt(holder, [key]), rest, value));
  return holder;
}

/** A copy in which no part is shared, as the aliases of YAML are. */
export function copyOf(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value ?? null));
}

/** Equality as JSON has it, whatever the order of keys. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (!isHolder(a) || !isHolder(b)) return a === b;
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => isSameValue(a[key], valueAt(b, [key])))
  );
}

/** The first part of a value that JSON can't hold, in words. */
export function unfitPartOf(
  value: unknown,
  parents: unknown[] = [],
): string | undefined {
  if (typeof value === 'number') {
    return Number.isFinite(value) ? undefined : String(value);
  }
  if (value === null || /^(string|boolean)$/.test(typeof value))
    return undefined;
  if (!isHolder(value)) return `a value of type ${typeof value}`;
  if (parents.includes(value)) return 'a cycle';
  const type = Object.prototype.toString.call(value).slice(8, -1);
  if (type !== 'Object' && type !== 'Array') return `a ${type}`;
  const parts = Array.isArray(value)
    ? Array.from(value as unknown[])
    : Object.values(value).filter((part) => part !== undefined);
  for (const part of parts) {
    const unfit = unfitPartOf(part, [...parents, value]);
    if (unfit) return unfit;
  }
  return undefined;
}
