import { convert } from './convert.static.js';
import { reading, writing } from './directions.static.js';
import { lookUp, type Shape } from './shape.static.js';

/** By media type, or as in `event:price`. The first is for any type that is not listed. */
type Bodies = Record<string, Shape>;

/** Where an operation has dates and 64-bit integers. */
export interface OperationShapes {
  /** By `path`, `query`, `headers` and `cookies`. */
  parameters?: Record<string, Shape>;
  body?: Bodies;
  /** By status, range or `default`. */
  responses?: Record<string, Bodies>;
}

/** The `codec` of a route. */
export function createCodec({
  parameters,
  body,
  responses = {},
}: OperationShapes): {
  encode<Values extends object>(values: Values): Values;
  parse(
    text: string,
    status: number,
    mediaType: string,
    event?: string,
  ): unknown;
} {
  return {
    encode<Values extends object>(values: Values): Values {
      const { contentType = '' } = values as { contentType?: string };
      const fields = { ...parameters, body: pick(body, contentType) };
      return convert(values, { fields }, writing()) as Values;
    },
    parse(text, status, mediaType, event) {
      const range = `${Math.floor(status / 100)}XX`;
      const bodies =
        responses[status] ?? responses[range] ?? responses['default'];
      const named = event && lookUp(bodies, `event:${event}`);
      const shape = named || pick(bodies, mediaType);
      return convert(JSON.parse(text), shape, reading(text));
    },
  };
}

function pick(bodies: Bodies = {}, mediaType: string): Shape {
  const wanted = essenceOf(mediaType);
  const like = (type: string): Shape | undefined =>
    Object.entries(bodies).find(([key]) => essenceOf(key) === type)?.[1];
  return (
    lookUp(bodies, mediaType) ??
    like(wanted) ??
    like(wanted.replace(/\/.*/, '/*')) ??
    (wanted ? like('*/*') : undefined) ??
    Object.values(bodies)[0] ??
    {}
  );
}

function essenceOf(mediaType: string): string {
  return mediaType.replace(/;.*/s, '').trim().toLowerCase();
}
