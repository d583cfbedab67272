import { mediaKind } from '../runtime/media.static.js';
import type { Content } from './content.js';
import { reachedFrom, type Schema } from './schema.js';

/** JSON can't hold bytes, so what is called binary inside it is a string. */
export function settleBinary(contents: Content[]): void {
  const reachedBy = (isJson: boolean): Set<Schema> =>
    reachedFrom(
      contents
        .filter(({ mediaType }) => (mediaKind(mediaType) === 'json') === isJson)
        .map(({ schema }) => schema),
    );
  const elsewhere = reachedBy(false);
  for (const schema of reachedBy(true)) {
    if (schema.format !== 'binary') continue;
    if (elsewhere.has(schema)) schema.isAlsoText = true;
    else schema.format = undefined;
  }
}
