/** How a body is written and read. */
export type MediaKind = 'json' | 'form' | 'multipart' | 'text' | 'binary';

/** The generator asks this too, so the types and the run-time always agree. */
export function mediaKind(contentType: string): MediaKind {
  const type = contentType
    .replace(/[;,].*/s, '')
    .trim()
    .toLowerCase();
  if (/[/+]json$/.test(type)) return 'json';
  if (type === 'application/x-www-form-urlencoded') return 'form';
  if (type.startsWith('multipart/')) return 'multipart';
  if (type.startsWith('image/')) return 'binary';
  if (/^text\/|[/+-](xml|yaml|ndjson|jsonl)$/.test(type)) return 'text';
  return 'binary';
}
