/** How a body is written and read. */
export type MediaKind = 'json' | 'form' | 'multipart' | 'text' | 'binary';

/** The generator asks this too, so the types and the run-time always agree. */
export function mediaKind(contentType: string): MediaKind {
  const type = essenceOf(contentType);
  if (/[/+]json$/.test(type)) return 'json';
  if (type === 'application/x-www-form-urlencoded') return 'form';
  if (type.startsWith('multipart/')) return 'multipart';
  if (type.startsWith('image/')) return 'binary';
  if (/^text\/|[/+-](xml|yaml|ndjson|jsonl)$/.test(type)) return 'text';
  return 'binary';
}

/** How a response is split, if it is a stream: into events, or into JSON values. */
export function streamKind(
  contentType: string,
): 'events' | 'lines' | undefined {
  const type = essenceOf(contentType);
  if (type === 'text/event-stream') return 'events';
  const isLines =
    /[/+.-](nd-?json|ldjson|jsonl|json-?lines|json-seq|json-?stream|stream\+json)$/.test(
      type,
    ) ||
    (mediaKind(type) === 'json' && /;\s*stream=(?!"?false)/i.test(contentType));
  return isLines ? 'lines' : undefined;
}

/** Whether a request's array is written as one JSON value a line. */
export function isLines(contentType: string): boolean {
  return (
    streamKind(contentType) === 'lines' && mediaKind(contentType) !== 'json'
  );
}

/** What a call that has no `accept` asks for: JSON alone, where it is offered. */
export function defaultsOf<Offer extends { mediaType: string }>(
  offers: Offer[],
): Offer[] {
  const json = offers.filter(
    ({ mediaType }) =>
      mediaKind(mediaType) === 'json' && !streamKind(mediaType),
  );
  return json.length > 0 ? json : offers;
}

/** A media type without its parameters. */
export function essenceOf(contentType: string): string {
  return contentType
    .replace(/[;,].*/s, '')
    .trim()
    .toLowerCase();
}
