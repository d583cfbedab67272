import { readResponse, type Content } from '../content.js';
import { entriesOf, follow } from '../document.js';
import { withoutExtensions } from './paths.js';
import type { Place } from '../place.js';
import type { SchemaReader } from '../read-schema.js';
import { byKey, rewrite } from '../upgrade/rewrite.js';

export interface Response {
  place: Place;
  /** Such as `200`, `4XX` or `default`. */
  status: string;
  description?: string;
  /** HTTP allows it no body. Any other response with no contents may have one. */
  isEmpty: boolean;
  contents: Content[];
}

/** Authors also write `4xx`, `Default`, `200 OK` and `401, 403`. */
const STATUS = /(?<![\da-z])[1-5](\d\d|xx)(?!\d)|^\s*default\s*$/gi;

export function readResponses(
  responses: Place,
  method: string,
  reader: SchemaReader,
): Response[] {
  const byStatus = new Map<string, Place[]>();
  for (const entry of withoutExtensions(responses)) {
    const statuses = entry.key.match(STATUS) ?? [];
    if (statuses.length === 0) {
      entry.warn('This is not an HTTP status, so its response is left out.');
    }
    for (const text of statuses) {
      const status = /default/i.test(text) ? 'default' : text.toUpperCase();
      byStatus.set(status, [...(byStatus.get(status) ?? []), follow(entry)]);
    }
  }

  return Array.from(byStatus, ([status, places]) => {
    const place = places.length > 1 ? merge(places) : places[0]!;
    const isEmpty = method === 'HEAD' || /204|205|304/.test(status);
    if (place.get('links').fields().length > 0) {
      place.get('links').warn('Links between operations are left out.');
    }
    return {
      place,
      status,
      description: place.get('description').optionalText(),
      isEmpty,
      contents: isEmpty ? [] : readResponse(place.get('content'), reader),
    };
  });
}

/** Where one status is listed twice, its body may be either. */
function merge(responses: Place[]): Place {
  const offers = responses.flatMap((place) => entriesOf(place.get('content')));
  const content = offers.map((offer) => {
    const alike = offers.filter(({ key }) => key === offer.key);
    const anyOf = alike.map((media) => follow(media).get('schema'));
    return [offer.key, alike.length > 1 ? { schema: { anyOf } } : offer];
  });
  const first = responses[0]!;
  return rewrite(first, {
    ...byKey(first.fields()),
    content: Object.fromEntries(content),
  });
}
