import type { Template } from './template';

/** Marks a template in a way that every copy of core recognises. */
export const BRAND = Symbol.for('tscgen.template');

export function isTemplate(value: unknown): value is Template {
  return (value as { [BRAND]?: true } | null | undefined)?.[BRAND] === true;
}
