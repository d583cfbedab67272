/** How `JSON.parse` quotes its text. The cut may fall inside a credential, which then fits no pattern. */
const EXCERPT = /('.+', )?(\.{3})?".*"(\.{3})?/s;

/**
 * Takes credentials out of an error and its causes, as `fetch` may quote a URL
 * or a header. It stays the same error, so that its class can still be told.
 */
export function conceal(error: unknown, secrets: Set<string>): unknown {
  const texts = [...secrets].map((secret) => secret.trim()).filter(Boolean);
  if (texts.length === 0) return error;
  const pattern = patternFor(texts);
  const seen = new Set<unknown>();

  const clean = (value: unknown): unknown => {
    if (typeof value === 'string') return value.replace(pattern, '[hidden]');
    if (!(value instanceof Error) || seen.has(value)) return value;
    seen.add(value);
    if ('errors' in value && Array.isArray(value.errors))
      value.errors.forEach(clean);
    const excerpt =
      value.name === 'SyntaxError' && EXCERPT.exec(value.message)?.[0];

    for (const key of new Set([
      'message',
      'stack',
      ...Object.getOwnPropertyNames(value),
    ])) {
      const field: unknown = Reflect.get(value, key);
      const cleaned = clean(
        excerpt && typeof field === 'string'
          ? field.replace(excerpt, '[hidden]')
          : field,
      );
      if (!Object.is(cleaned, field)) {
        Reflect.defineProperty(value, key, {
          value: cleaned,
          writable: true,
          configurable: true,
        });
      } else if (
        !(field instanceof Error) &&
        holds(field, pattern, new Set(seen))
      ) {
        // An object such as a `Response` can still be read, but no log prints it.
        Reflect.defineProperty(value, key, {
          get: () => field,
          enumerable: false,
        });
      }
    }
    return value;
  };
  return clean(error);
}

function patternFor(secrets: string[]): RegExp {
  const sources = secrets
    .sort((a, b) => b.length - a.length)
    .map((secret) => {
      const source = secret.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
      // A key such as "s" must not take the letters out of every word.
      return secret.length < 6 ? `(?<![a-zA-Z])${source}(?![a-zA-Z])` : source;
    });
  return new RegExp(sources.join('|'), 'g');
}

function holds(value: unknown, pattern: RegExp, seen: Set<unknown>): boolean {
  if (typeof value === 'string' || value instanceof URL)
    return String(value).search(pattern) >= 0;
  if (
    typeof value !== 'object' ||
    !value ||
    seen.has(value) ||
    ArrayBuffer.isView(value)
  )
    return false;
  seen.add(value);
  const parts: unknown[] = Object.values(value);
  if (value instanceof Request || value instanceof Response)
    parts.push(value.url, value.headers);
  if (value instanceof Headers) value.forEach((text) => parts.push(text));
  return parts.some((part) => holds(part, pattern, seen));
}
