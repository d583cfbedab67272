import { TscgenError } from '@tscgen/builders';
import { isNode } from '@tscgen/builders/internal';
import { isUint8Array } from 'node:util/types';
import { describe } from '../messages/describe';
import { isTemplate } from '../template/brand';

const DEEPEST = 512;

/** Text and bytes need no printer. */
export function isContent(data: unknown): data is string | Uint8Array {
  return typeof data === 'string' || isUint8Array(data);
}

/**
 * Reduces data to lists, maps and scalars, and refuses what the format would
 * lose. As in `JSON.stringify`, `toJSON` is used and an undefined property is
 * left out.
 */
export function toPlainData(data: unknown, format: 'JSON' | 'YAML'): unknown {
  const ancestors = new Set<object>();
  const keys: (string | number)[] = [];

  function refuse(what: string): never {
    const steps = keys.slice(0, 24).map((key) => `[${describe(key)}]`);
    throw new TscgenError(
      'unprintable-data',
      `${format} can't hold ${what}, at data${steps.join('')}.`,
      { hint: 'Turn it into text, a number, a list or a plain object first.' },
    );
  }

  function child(key: string | number, value: unknown): unknown {
    keys.push(key);
    const plain = reduce(value);
    keys.pop();
    return plain;
  }

  function reduce(given: unknown): unknown {
    if (isNode(given)) refuse('a builder');
    if (isTemplate(given)) refuse('a template');
    const value = serialised(given);
    if (
      value === null ||
      typeof value === 'string' ||
      typeof value === 'boolean'
    ) {
      return value;
    }
    if (typeof value === 'number' || typeof value === 'bigint') {
      if (format === 'YAML' || Number.isFinite(value)) return value;
    }
    const isList = Array.isArray(value);
    if (
      !isList &&
      Object.prototype.toString.call(value) !== '[object Object]'
    ) {
      refuse(describe(value));
    }
    const object = value as object;
    if (ancestors.has(object)) refuse('a cycle');
    if (keys.length >= DEEPEST) refuse(`over ${DEEPEST} levels`);
    ancestors.add(object);
    const plain = isList
      ? Array.from(value, (item, index) => child(index, item))
      : Object.fromEntries(
          Object.entries(object)
            .filter(([, item]) => item !== undefined)
            .map(([key, item]) => [key, child(key, item)]),
        );
    ancestors.delete(object);
    return plain;
  }

  return reduce(data);
}

function serialised(value: unknown): unknown {
  const { toJSON } = Object(value) as { toJSON?: unknown };
  if (typeof toJSON !== 'function' || isUint8Array(value)) return value;
  // An invalid date gives null, which would hide the mistake.
  return toJSON.call(value) ?? value;
}
