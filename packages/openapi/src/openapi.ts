import { Tpl } from '@tscgen/cli';
import { defineDir, type Template, TscgenError, Vars } from '@tscgen/core';
import type { OpenApiOptions } from '../template/(options)/options.js';
import { templateFolder } from './package-layout';

/**
 * A folder with a typed client for the API that `spec` describes.
 *
 * @example
 * // template/api.tpl.ts
 * export default openapi({ spec: 'openapi.yaml', zod: true, query: true });
 */
export function openapi(options: OpenApiOptions): Template {
  if (Object(options) !== options || arguments.length > 1) {
    throw new TscgenError('openapi-vars', 'openapi() takes one object.', {
      hint: "Write openapi({ spec: 'openapi.yaml' }).",
    });
  }
  return defineDir(async () => {
    const folder = await Tpl.fromFolder(import.meta.url, templateFolder());
    // The document is read once for each object, so each run gets a copy.
    return folder.withContext(new Vars({ ...options }));
  });
}
