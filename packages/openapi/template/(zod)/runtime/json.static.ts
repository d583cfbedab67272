import type * as z from 'zod';

/** Whether it is an object as JSON has them, and no `Date`, `Blob` or array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** The keys that JSON would write. */
export function keysOf(object: object): string[] {
  return Object.entries(object).flatMap(([key, value]) =>
    value === undefined ? [] : [key],
  );
}

/** `Object.hasOwn` would need ES2022. */
export function hasOwn(object: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** Sets a key, be it `__proto__`. */
export function setKey(object: object, key: string, value: unknown): void {
  const flags = { enumerable: true, writable: true, configurable: true };
  Object.defineProperty(object, key, { value, ...flags });
}

/** A text that is the same for equal values, whatever the order of their keys. */
export function fingerprint(value: unknown, blobs: unknown[] = []): string {
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) {
    return `[${value.map((item) => fingerprint(item, blobs)).join()}]`;
  }
  if (value instanceof Blob) {
    if (!blobs.includes(value)) blobs.push(value);
    return `blob ${blobs.indexOf(value)}`;
  }
  if (!isRecord(value)) return JSON.stringify(value);
  const fields = keysOf(value).map(
    (key) => `${JSON.stringify(key)}:${fingerprint(value[key], blobs)}`,
  );
  return `{${fields.sort().join()}}`;
}

/** The value with texts and numbers for its dates and bigints. It is the same value if it has none. */
export function toJson(
  value: unknown,
  form = { asDay: false, asText: false },
): unknown {
  if (typeof value === 'bigint') return (form.asText ? String : Number)(value);
  if (value instanceof Date)
    return form.asDay ? value.toJSON()?.slice(0, 10) : value.toJSON();
  if (!Array.isArray(value) && !isRecord(value)) return value;
  const before = Object.entries(value);
  const after = before.map(([key, item]) => [key, toJson(item, form)] as const);
  if (after.every(([, item], at) => item === before[at]?.[1])) return value;
  return Array.isArray(value)
    ? after.map(([, item]) => item)
    : Object.fromEntries(after);
}

/** Why a value does not fit. Checks see converted values, so their JSON form may fit instead. */
export function issuesOf(
  schema: z.ZodType,
  value: unknown,
): z.core.$ZodIssue[] {
  const { error } = schema.safeParse(value);
  if (!error) return [];
  const json = toJson(value);
  return json !== value && schema.safeParse(json).success ? [] : error.issues;
}

/** Adds the issues of another parse to this one, below `path`. */
export function report(
  payload: z.core.ParsePayload,
  issues: readonly z.core.$ZodIssue[] = [],
  ...path: PropertyKey[]
): void {
  for (const issue of issues) {
    const moved = { ...issue, path: [...path, ...issue.path] };
    payload.issues.push(moved as z.core.$ZodRawIssue);
  }
}
