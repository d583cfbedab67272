// The keywords of JSON Schema that Zod has no method for. Each goes into `.check()`.
import * as z from 'zod';
import {
  fingerprint,
  isRecord,
  issuesOf,
  keysOf,
  report,
} from './json.static.js';

type Check = z.core.$ZodCheck<unknown>;

const IS_TYPE = {
  string: (value: unknown) => typeof value === 'string',
  number: (value: unknown) => ['number', 'bigint'].includes(typeof value),
  array: Array.isArray,
  object: isRecord,
};

function fits(schema: z.ZodType, value: unknown): boolean {
  return issuesOf(schema, value).length === 0;
}

function check(run: (payload: z.core.ParsePayload) => void): Check {
  return z.superRefine((_, payload) => run(payload));
}

/** A value of this type must fit the schema. Any other passes. */
export function forType(type: keyof typeof IS_TYPE, schema: z.ZodType): Check {
  return check((payload) => {
    const { value } = payload;
    if (IS_TYPE[type](value)) report(payload, issuesOf(schema, value));
  });
}

export function not(schema: z.ZodType): Check {
  return z.refine((value) => !fits(schema, value), 'This value is ruled out');
}

export function ifThen(
  condition: z.ZodType,
  then: z.ZodType,
  otherwise?: z.ZodType,
): Check {
  return check((payload) => {
    const schema = fits(condition, payload.value) ? then : otherwise;
    if (schema) report(payload, issuesOf(schema, payload.value));
  });
}

export function uniqueItems(): Check {
  return z.refine((value) => {
    if (!Array.isArray(value)) return true;
    const blobs: unknown[] = [];
    const prints = new Set(value.map((item) => fingerprint(item, blobs)));
    return prints.size === value.length;
  }, 'Expected no item twice');
}

export function contains(schema: z.ZodType, min = 1, max = Infinity): Check {
  return z.refine(
    (value) => {
      if (!Array.isArray(value)) return true;
      const { length } = value.filter((item) => fits(schema, item));
      return length >= min && length <= max;
    },
    `Expected ${range(min, max)} matching items`,
  );
}

export function keyCount(min: number, max = Infinity): Check {
  return z.refine(
    (value) => {
      if (!isRecord(value)) return true;
      const { length } = keysOf(value);
      return length >= min && length <= max;
    },
    `Expected ${range(min, max)} keys`,
  );
}

function range(min: number, max: number): string {
  return max === Infinity ? `${min} or more` : `${min} to ${max}`;
}

export function propertyNames(schema: z.ZodType): Check {
  return check((payload) => {
    if (!isRecord(payload.value)) return;
    for (const key of keysOf(payload.value)) {
      report(payload, issuesOf(schema, key), key);
    }
  });
}

/** An object that has the key must have these keys too, or fit this schema. */
export function dependent(key: string, needs: string[] | z.ZodType): Check {
  return check((payload) => {
    const { value } = payload;
    const keys = isRecord(value) ? keysOf(value) : [];
    if (!keys.includes(key)) return;
    if (!Array.isArray(needs)) return report(payload, issuesOf(needs, value));
    const message = `Required together with ${JSON.stringify(key)}`;
    for (const other of needs.filter((need) => !keys.includes(need))) {
      report(payload, [{ code: 'custom', message, path: [other] }]);
    }
  });
}

/** The keys or items must fit `rest`, but for those of each group whose `when` the value fits. */
export function unevaluated(
  type: 'object' | 'array',
  rest: z.ZodType,
  groups: { when: z.ZodType[]; keys: (string | RegExp)[] }[],
): Check {
  return check((payload) => {
    const { value } = payload;
    if (!IS_TYPE[type](value)) return;
    const known = groups
      .filter(({ when }) => when.every((schema) => fits(schema, value)))
      .flatMap(({ keys }) => keys);
    for (const [key, item] of Object.entries(value as object)) {
      const isKnown = known.some((one) =>
        typeof one === 'string' ? one === key : one.test(key),
      );
      if (isKnown || item === undefined) continue;
      report(payload, issuesOf(rest, item), type === 'array' ? +key : key);
    }
  });
}
