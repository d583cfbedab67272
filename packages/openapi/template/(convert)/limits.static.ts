/** What a schema asks of a value in JSON, besides its type. */
export interface Limits {
  format?: string;
  pattern?: [source: string, flags: string];
  minLength?: number;
  maxLength?: number;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minItems?: number;
  maxItems?: number;
  minProperties?: number;
  maxProperties?: number;
}

/** These only tell one format from another, so they take more than their standards do. */
export const FORMATS = new Map([
  ['date', /^\d{4}-\d\d-\d\d$/],
  ['date-time', /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/i],
  ['time', /^\d\d:\d\d/],
  ['duration', /^-?P[\dT]/i],
  ['email', /.@./],
  ['hostname', /^[\w.-]+$/],
  ['ipv4', /^\d+(?:\.\d+){3}$/],
  ['ipv6', /^[\da-f]*:[\da-f]*:[\da-f:.]*$/i],
  ['uri', /^[a-z][a-z\d+.-]*:/i],
  ['uuid', /^(?:urn:uuid:)?[\da-f]{8}(?:-[\da-f]{4}){4}[\da-f]{8}$/i],
  ['int64', /^-?\d+$/],
  ['uint64', /^\d+$/],
]);

export function isWithin(value: unknown, all: Limits[]): boolean {
  return all.every((limits) => {
    if (typeof value === 'string') return isTextWithin(value, limits);
    if (typeof value === 'number' || typeof value === 'bigint') {
      return isNumberWithin(Number(value), limits);
    }
    if (Array.isArray(value)) {
      return isBetween(value.length, limits.minItems, limits.maxItems);
    }
    if (typeof value !== 'object' || !value) return true;
    const sent = Object.values(value).filter((item) => item !== undefined);
    return isBetween(sent.length, limits.minProperties, limits.maxProperties);
  });
}

function isTextWithin(text: string, limits: Limits): boolean {
  const { format = '', pattern, minLength, maxLength } = limits;
  return (
    isBetween([...text].length, minLength, maxLength) &&
    (FORMATS.get(format)?.test(text) ?? true) &&
    (!pattern || new RegExp(...pattern).test(text))
  );
}

function isNumberWithin(number: number, limits: Limits): boolean {
  const { exclusiveMinimum: above, exclusiveMaximum: below } = limits;
  if (!isBetween(number, limits.minimum, limits.maximum)) return false;
  if (!isBetween(number, above, below)) return false;
  // A number this large is rounded, so the rest can't be known.
  if (Math.abs(number) > Number.MAX_SAFE_INTEGER) return true;
  if (number === above || number === below) return false;
  const steps = limits.multipleOf ? number / limits.multipleOf : 0;
  return Math.abs(steps - Math.round(steps)) < 1e-6;
}

function isBetween(number: number, min = -Infinity, max = Infinity): boolean {
  return number >= min && number <= max;
}
