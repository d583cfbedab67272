import { Vars } from '@tscgen/core';
import type { OpenApiOptions } from './options.js';

/** The options of the running generator: those of `openapi()`, or else the config's `vars`. */
export function readOptions(): OpenApiOptions {
  return Vars.getContextValue() as unknown as OpenApiOptions;
}
