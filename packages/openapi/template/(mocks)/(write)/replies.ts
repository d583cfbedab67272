import type { Content } from '../../(read)/content.js';
import type { Operation } from '../../(read)/operations.js';
import { partsOf, type Schema } from '../../(read)/schema.js';
import { dataSchema } from '../../(write)/body-type.js';
import { input } from '../../(write)/input.js';
import { defaultsOf, streamKind } from '../../runtime/media.static.js';
import type { Reply } from '../runtime/reply.static.js';
import { compact, shapeOf, type ShapeData } from './shape-of.js';

type ReplyData = { [Key in keyof Reply]: unknown };

/** The successes, lowest status first. Without any, the default stands for them. */
export function repliesOf({ responses }: Operation): ReplyData[] {
  const having = (status: RegExp): Operation['responses'] =>
    responses.filter((response) => status.test(response.status));
  const chosen = [having(/^2/), having(/^default/)].find(
    (list) => list.length > 0,
  );
  // This is also what a client would get after it has followed a redirect.
  if (!chosen) return [{ status: 200 }];

  return chosen.flatMap(({ status: key, contents }): ReplyData[] => {
    const status = key === 'default' ? 200 : Number(key.replace('XX', '00'));
    // An exact status wins over the range that holds it.
    if (key === '2XX' && having(/^200/).length > 0) return [];
    if (contents.length === 0) return [{ status }];
    return [...new Set([...defaultsOf(contents), ...contents])].map((content) =>
      compact({ status, mediaType: content.mediaType, ...bodyOf(content) }),
    );
  });
}

function bodyOf(content: Content): Omit<ReplyData, 'status'> {
  const { mediaType, schema, events } = content;
  if (events) {
    const forms = events.map(({ names, schema }) =>
      compact({ name: names[0], shape: schema && jsonShape(schema) }),
    );
    return { form: 'events', events: forms };
  }
  if (content.isFile) return { form: 'json', shape: { types: ['object'] } };
  if (dataSchema(content, 'response')) {
    return {
      form: streamKind(mediaType) ?? 'json',
      shape: jsonShape(schema),
      model: schema.ref && input().names.model.get(schema.ref),
    };
  }
  const types = partsOf(schema).flatMap((part) => part.types);
  const isScalar = types.length > 0 && !/object|array/.test(types.join());
  return { form: 'text', shape: isScalar ? shapeOf(schema) : undefined };
}

/** Where a document says nothing of a JSON body, an object is the best guess. */
function jsonShape(schema: Schema): ShapeData {
  const shape = shapeOf(schema);
  return Object.keys(shape).length > 0 ? shape : { types: ['object'] };
}
