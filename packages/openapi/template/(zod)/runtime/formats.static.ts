import * as z from 'zod';
import { FORMATS } from './format-rules.static.js';

/** A string in a format of JSON Schema. Zod's own formats of these names differ from it. */
export function formatted(
  format: keyof typeof FORMATS,
): z.ZodCustomStringFormat {
  return z.stringFormat(format, FORMATS[format]);
}
