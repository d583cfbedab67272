import { createRequire } from 'node:module';
import type * as Jsonc from 'jsonc-parser';
import { isMap } from '../values/is-map';
import { isEntry, parseJson, type StoredManifest } from './entry';
import { sidesOf } from './git-conflict';
import { refuseNewer } from './manifest';

/** Reads `{ "version": 1, "files": { PATH: ENTRY } }`. Nothing if the text is not that. */
export function parseFormat1(
  text: string,
  file: string,
): StoredManifest | undefined {
  const sides = sidesOf(text);
  const documents = sides ? sides.map(parseSide) : [parseJson(text)];
  const entries = [];
  for (const data of documents) {
    refuseNewer(isMap(data) ? data.version : text, 1, file);
    if (!isMap(data) || data.version !== 1 || !isMap(data.files)) return;
    for (const [path, entry] of Object.entries(data.files)) {
      if (!isEntry(entry)) return;
      entries.push([path, entry] as const);
    }
  }
  return { format: 1, configs: [], entries, hasMarkers: sides !== undefined };
}

/** Git joins lines from both branches, so a side may lack a comma or have one to spare. */
function parseSide(text: string): unknown {
  const { parse } = createRequire(import.meta.url)(
    'jsonc-parser',
  ) as typeof Jsonc;
  return parse(text, [], { allowTrailingComma: true });
}
