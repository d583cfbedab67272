import {
  markedParts,
  propertyParts,
  type Schema,
} from '../../(read)/schema.js';
import { readPattern } from '../../(write)/pattern.js';
import { FORMATS, type Limits } from '../limits.static.js';
import type { Structure } from '../shape.static.js';

/** What a value must be like to count as this schema's, as far as its type says. */
export function checksOf(schema: Schema, parts: Schema[]): Structure {
  const { types, values, prefixItems, minItems = 0 } = schema;
  const checks: Structure = {};
  if (values?.every((value) => typeof value !== 'object' || !value)) {
    checks.values = values.map((v) => (typeof v === 'bigint' ? Number(v) : v));
  } else if (types.length > 0) {
    checks.types = types;
  }
  const limits = { ...limitsOf(schema), ...formatOf(schema) };
  if (!checks.values && Object.keys(limits).length > 0)
    checks.limits = [limits];

  const indexes = prefixItems.slice(0, minItems).map((_, at) => String(at));
  for (const name of [...schema.required, ...indexes]) {
    const said = markedParts(propertyParts(parts, name));
    const isRead = said.some(({ readOnly }) => readOnly);
    const isWritten = said.some(({ writeOnly }) => writeOnly);
    if (!isRead && !isWritten) (checks.required ??= []).push(name);
    if (isRead === isWritten) continue;
    checks.requiredIn ??= {};
    (checks.requiredIn[isRead ? 'response' : 'request'] ??= []).push(name);
  }
  return checks;
}

/** All but the format, which a converted value is held to in its own way. */
export function limitsOf({ limits, minItems, maxItems }: Schema): Limits {
  const { pattern, ...rest } = limits;
  const numbers = Object.entries({ ...rest, minItems, maxItems })
    .filter(([, limit]) => /number|bigint/.test(typeof limit))
    .map(([key, limit]) => [key, Number(limit)]);
  const regex = pattern && readPattern(pattern);
  return {
    ...Object.fromEntries(numbers),
    ...(regex && { pattern: [regex.source, regex.flags] }),
  };
}

/** Whether it has a say on how a value is spelled. */
export function limitsText({ limits }: Schema): boolean {
  return (limits.pattern ?? limits.minLength ?? limits.maxLength) !== undefined;
}

function formatOf({ format }: Schema): Limits {
  return format && FORMATS.has(format) ? { format } : {};
}
