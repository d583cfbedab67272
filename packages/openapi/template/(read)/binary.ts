import { mediaKind, streamKind } from '../runtime/media.static.js';
import type { Content } from './content.js';
import { reachedFrom, type Schema } from './schema.js';

/** JSON can't hold bytes, so what is called binary inside it is a string. */
export function settleBinary(contents: Content[]): void {
  const reachedBy = (isJson: boolean): Set<Schema> =>
    reachedFrom(
      contents
        .filter((content) => holdsJson(content) === isJson)
        .flatMap(({ schema, events = [] }) => [
          schema,
          ...events.flatMap((event) => event.schema ?? []),
        ]),
    );
  const elsewhere = reachedBy(false);
  for (const schema of reachedBy(true)) {
    if (schema.format !== 'binary') continue;
    if (elsewhere.has(schema)) schema.isAlsoText = true;
    else schema.format = undefined;
  }
}

function holdsJson({ mediaType }: Content): boolean {
  return mediaKind(mediaType) === 'json' || streamKind(mediaType) !== undefined;
}
