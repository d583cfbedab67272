/** Whether parsed data is keys with their values, unlike a list or a date. */
export function isMap(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}
