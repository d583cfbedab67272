import {
  markedParts,
  propertyParts,
  type Schema,
} from '../../(read)/schema.js';
import type { Structure } from '../shape.static.js';

/** What a value must be like to count as this schema's, as far as its type says. */
export function checksOf(schema: Schema, parts: Schema[]): Structure {
  const { types, values, prefixItems, minItems = 0 } = schema;
  const checks: Structure = {};
  if (values?.every((value) => typeof value !== 'object' || !value)) {
    checks.values = values.map((v) => (typeof v === 'bigint' ? Number(v) : v));
  } else if (types.length > 0) {
    checks.types = typesOf(types);
  }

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

export function typesOf(types: string[]): string[] {
  return [...new Set(types.map((t) => (t === 'integer' ? 'number' : t)))];
}
