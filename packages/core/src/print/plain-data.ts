import { TscgenError } from '@tscgen/builders';
import { isNode } from '@tscgen/builders/internal';
import { isUint8Array } from 'node:util/types';
import { describe } from '../messages/describe';
import { isTemplate } from '../template/brand';
import { Commented, Documents, isCommented, isDocuments } from './annotations';

const DEEPEST = 512;

/** The keys of what `commented` and `documents` return. */
const OWN_KEYS = ['comment', 'data', 'toJSON'];

type Format = 'JSON' | 'JSONC' | 'YAML';

const TO_PLAIN = 'Turn it into text, a number, a list or a plain object first.';

/** Text and bytes need no printer. */
export function isContent(data: unknown): data is string | Uint8Array {
  return typeof data === 'string' || isUint8Array(data);
}

/**
 * Reduces data to lists, maps and scalars, and refuses what the format would
 * lose. As in `JSON.stringify`, `toJSON` is used and an undefined property is
 * left out. Comments and documents stay, where the format has them.
 */
export function toPlainData(data: unknown, format: Format): unknown {
  const ancestors = new Set<object>();
  const keys: (string | number)[] = [];

  function refuse(what: string, hint = TO_PLAIN): never {
    const steps = keys.slice(0, 24).map((key) => `[${describe(key)}]`);
    throw new TscgenError(
      'unprintable-data',
      `${format} can't hold ${what}, at data${steps.join('')}.`,
      { hint },
    );
  }

  function child(key: string | number, value: unknown): unknown {
    keys.push(key);
    const plain = reduce(value);
    keys.pop();
    return plain;
  }

  function reduceCommented({ comment, data }: Commented): Commented {
    if (format !== 'JSON') return new Commented(comment, reduce(data));
    refuse(
      'a comment',
      'Only a whole .jsonc or YAML file can have one. Leave commented() out of a .json file and of edit.setKey().',
    );
  }

  function reduceDocuments({ data }: Documents): Documents {
    if (format === 'YAML' && keys.length === 0)
      return new Documents(reduce(data) as unknown[]);
    refuse(
      'documents()',
      'They can only be the whole content of a YAML file. Use a plain list here.',
    );
  }

  function reduceAnnotated(given: Commented | Documents): unknown {
    const added = Object.keys(given).find((key) => !OWN_KEYS.includes(key));
    if (added !== undefined) {
      refuse(
        `the key '${added}' beside a spread of commented() or documents()`,
        'Spread the data first: commented(text, { ...data, key: value }).',
      );
    }
    return isCommented(given) ? reduceCommented(given) : reduceDocuments(given);
  }

  function reduce(given: unknown): unknown {
    if (isCommented(given) || isDocuments(given)) return reduceAnnotated(given);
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
    if (value !== given && (isCommented(value) || isDocuments(value)))
      return reduce(value);
    if (typeof value === 'number') {
      if (format === 'YAML' || Number.isFinite(value)) return value;
    }
    if (typeof value === 'bigint') return value;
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
            .filter(([, item]) => !isAbsent(item))
            .map(([key, item]) => [key, child(key, item)]),
        );
    ancestors.delete(object);
    return plain;
  }

  return reduce(data);
}

function isAbsent(value: unknown): boolean {
  return isCommented(value) ? isAbsent(value.data) : value === undefined;
}

function serialised(value: unknown): unknown {
  const { toJSON } = Object(value) as { toJSON?: unknown };
  if (typeof toJSON !== 'function' || isUint8Array(value)) return value;
  // An invalid date gives null, which would hide the mistake.
  return toJSON.call(value) ?? value;
}
