import { syntaxError } from '../source';
import { setWrittenText, writtenText } from '../written-text';
import { STANDARD } from './dialect';
import type { Properties, Reading } from './reading';
import { readKey, type ScalarText } from './scalars';

/** The merge key, which is `<<` with no quotes. */
const MERGE = Symbol('<<');

export type Key = string | typeof MERGE;

export function scalarKey(
  reading: Reading,
  scalar: ScalarText,
  properties: Properties | undefined,
): Key {
  const name = readKey(reading, scalar, properties);
  return name === '<<' && scalar.isPlain ? MERGE : name;
}

export function aliasKey(reading: Reading, name: string, offset: number): Key {
  const { data, text } = reading.follow(name, offset);
  if (typeof data === 'object' && data !== null) throw notText(reading, offset);
  const key = String(data ?? '');
  if (typeof data === 'number' && key !== text)
    reading.findings.add('respelled-number', offset, text!, data);
  return key;
}

export function notText({ source }: Reading, offset: number): Error {
  const summary = 'A key must be text, not a list or a map.';
  return syntaxError(source, offset, summary);
}

const FAR_INDEX = 2 ** 31;

/** Makes the object for a map. A key that is written wins over a merged one. */
export class MapMaker {
  readonly data: Record<string, unknown> = {};
  private merged: Set<string> | undefined;
  private isSparse = false;

  constructor(private readonly reading: Reading) {}

  expectNew(key: Key, offset: number): void {
    if (key === MERGE || !Object.hasOwn(this.data, key)) return;
    if (this.merged?.has(key)) return;
    const { options, findings, source } = this.reading;
    if (options.duplicateKeys)
      return findings.add('duplicate-key', offset, `'${key}'`);
    const summary = `The key '${key}' appears twice in one map.`;
    throw syntaxError(source, offset, summary);
  }

  add(key: Key, value: unknown, offset: number): void {
    if (key === MERGE) return this.merge(value, offset);
    this.merged?.delete(key);
    this.put(key, value);
    this.reading.keepText(this.data, key, value);
  }

  private merge(value: unknown, offset: number): void {
    for (const map of Array.isArray(value) ? (value as unknown[]) : [value]) {
      if (typeof map !== 'object' || map === null || Array.isArray(map)) {
        const summary = 'The merge key << takes a map or a list of maps.';
        throw syntaxError(this.reading.source, offset, summary);
      }
      for (const [name, item] of Object.entries(map)) {
        if (Object.hasOwn(this.data, name)) continue;
        (this.merged ??= new Set()).add(name);
        this.put(name, item);
        if (this.reading.options.keepText)
          setWrittenText(this.data, name, writtenText(map, name));
      }
    }
  }

  private put(name: string, value: unknown): void {
    const { data } = this;
    const first = name.charCodeAt(0);
    if (first >= 0x30 && first <= 0x39 && !this.isSparse) {
      // For `404: x`, V8 sets aside 5 kB of slots, unless the object once had a far index.
      data[FAR_INDEX] = null;
      delete data[FAR_INDEX];
      this.isSparse = true;
    }
    if (name === '__proto__') {
      const open = { writable: true, enumerable: true, configurable: true };
      Object.defineProperty(data, name, { value, ...open });
    } else {
      data[name] = value;
    }
  }
}

const TAGS = {
  list: ['seq', 'omap', 'pairs'].map((name) => STANDARD + name),
  map: ['map', 'set'].map((name) => STANDARD + name),
};

/** Warns of a tag that means nothing to us on this kind of collection. */
export function checkTag(
  { findings }: Reading,
  kind: keyof typeof TAGS,
  { tag }: Properties,
): void {
  if (!tag || tag.name === '!' || TAGS[kind].includes(tag.name)) return;
  findings.add('unknown-tag', tag.offset, tag.text);
}
