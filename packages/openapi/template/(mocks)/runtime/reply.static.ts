import { essenceOf } from '../../runtime/media.static.js';
import { toText } from '../../runtime/styles.static.js';
import { findValue } from './fake.static.js';
import type { Shape } from './shape.static.js';

/** One answer that an operation may give. With no media type, it has no body. */
export interface Reply {
  status: number;
  mediaType?: string;
  form?: 'json' | 'text' | 'lines' | 'events';
  /** Of the body, or of one line. Without it, the body is some words. */
  shape?: Shape;
  /** Stands in for the operation's name, so that the body is the model's own fake. */
  model?: string;
  /** The forms that events take. One with no shape holds text. */
  events?: { name?: string; shape?: Shape }[];
}

const ITEMS = [0, 1, 2];

/** The reply that an `accept` header likes best; of equals, the earliest. */
export function pickReply(replies: Reply[], accept: string | null): Reply {
  const ranges = (accept ?? '*/*').split(',').map((range) => ({
    range: range.trim(),
    weight: Number(/;\s*q=([\d.]+)/i.exec(range)?.[1] ?? 1),
  }));
  const weightOf = ({ mediaType = '' }: Reply): number => {
    const type = essenceOf(mediaType);
    const kinds = [type, type.replace(/\/.*/, '/*'), '*/*'];
    const same = ranges.find(({ range }) => range === mediaType);
    const [nearest] = kinds.flatMap((kind) =>
      ranges.filter(({ range }) => essenceOf(range) === kind),
    );
    // Two replies may differ in their parameters alone, as in `;stream=watch`.
    return same ? same.weight + 1e-4 : (nearest?.weight ?? 0);
  };
  const [first] = replies as [Reply];
  const own = replies.filter(({ status }) => status === first.status);
  const isServed = !first.mediaType || own.some((reply) => weightOf(reply) > 0);
  return (isServed ? own : replies).reduce((best, reply) =>
    weightOf(reply) > weightOf(best) ? reply : best,
  );
}

export function toResponse(operation: string, reply: Reply): Response {
  const { status, mediaType } = reply;
  if (!mediaType) return new Response(null, { status });
  const type = concreteType(mediaType, reply.form === 'json');
  const body = bodyOf(reply.model ?? operation, reply, type);
  return new Response(body, { status, headers: { 'content-type': type } });
}

function bodyOf(
  name: string,
  { form, shape, events = [] }: Reply,
  type: string,
): string {
  const value = (of: Shape | undefined, seed: number): unknown =>
    findValue(name, of ?? { types: ['string'] }, 'response', seed).json;
  const json = (of: Shape | undefined, seed: number): string =>
    toText(value(of, seed), 'application/json');

  if (form === 'json') return json(shape, 0);
  if (form === 'lines') {
    const start = essenceOf(type).endsWith('json-seq') ? '\x1e' : '';
    return ITEMS.map((seed) => `${start}${json(shape, seed)}\n`).join('');
  }
  if (form === 'events') {
    const lines = ITEMS.flatMap((seed) => {
      const event = events[seed % events.length] ?? {};
      const data = event.shape
        ? json(event.shape, seed)
        : value(undefined, seed);
      const named = event.name ? [`event: ${event.name}`] : [];
      return [...named, `id: ${seed + 1}`, `data: ${data}`, ''];
    });
    return `${lines.join('\n')}\n`;
  }
  const text = String(value(shape, 0));
  return !shape && essenceOf(type).endsWith('xml')
    ? `<text>${text}</text>`
    : text;
}

/** A response can't have a range, such as `image/*`, for its type. */
function concreteType(mediaType: string, isJson: boolean): string {
  if (!essenceOf(mediaType).includes('*')) return mediaType;
  if (isJson) return 'application/json';
  if (mediaType.startsWith('image/')) return 'image/png';
  return mediaType.startsWith('text/')
    ? 'text/plain'
    : 'application/octet-stream';
}
