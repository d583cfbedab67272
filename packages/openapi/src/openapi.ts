import { Tpl } from '@tscgen/cli';
import { defineDir, type Template, Vars } from '@tscgen/core';
import type { OpenApiOptions } from '../template/(options)/options.js';

/**
 * A folder with a typed client for the API that `spec` describes.
 *
 * @example
 * // template/api.tpl.ts
 * export default openapi({ spec: 'openapi.yaml', zod: true, query: true });
 */
export function openapi(options: OpenApiOptions): Template {
  return defineDir(async () => {
    const folder = await Tpl.fromFolder(import.meta, '../template');
    // The document is read once for each object, so each run gets a copy.
    return folder.withContext(new Vars({ ...options }));
  });
}
