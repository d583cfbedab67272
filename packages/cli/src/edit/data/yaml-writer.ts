import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';
import { indentUnitOf } from '../lines';
import type { Key } from './document';
import { oneLine } from './json-document';
import { isHolder } from './values';

/** An import would move to the top of the built command, and load on every run. */
export function loadYaml(): typeof Yaml {
  return createRequire(import.meta.url)('yaml') as typeof Yaml;
}

export interface YamlWriter {
  readonly indentUnit: string;
  /** A key or a value on one line, fit to stand in brackets. */
  flow(value: unknown): string;
  /** What follows the colon of a key, or the dash of an item if there is no key. */
  block(value: unknown, isItem: boolean): string;
  key(key: Key): string;
}

/** With `onOneLine`, no value is written whose meaning depends on the lines around it. */
export function yamlWriter(text: string, onOneLine: boolean): YamlWriter {
  const { stringify } = loadYaml();
  const step = indentUnitOf(text.replace(/^\s*#.*/gm, '')) ?? '  ';
  const indentUnit = step.includes('\t') ? '  ' : step;
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const options: Yaml.SchemaOptions & Yaml.ToStringOptions = {
    // Many readers still take a plain `no` or `on` for a boolean.
    compat: 'yaml-1.1',
    lineWidth: 0,
    indent: indentUnit.length,
    indentSeq: count(/^( *)[^\s#-].*:\r?\n\1- /gm) === 0,
    singleQuote: count(/[:-] '/g) > count(/[:-] "/g) ? true : null,
  };
  const scalar = (value: unknown): string => {
    const written = stringify(value, options).trimEnd();
    const isSafe =
      typeof value !== 'string' || !/[\n\r,[\]{}]|^<<$/.test(value);
    return isSafe && !written.includes('\n') ? written : JSON.stringify(value);
  };
  const flow = (value: unknown): string => oneLine(value, scalar);
  return {
    indentUnit,
    flow,
    key: scalar,
    block(value, isItem) {
      const isSimple = !isHolder(value) && typeof value !== 'string';
      if (onOneLine || isSimple) return ` ${flow(value)}`;
      const written = stringify(isItem ? [value] : { k: value }, options);
      // A block that keeps its last line breaks would swallow any blank line below.
      if (/[|>]\d?\+$/m.test(written)) return ` ${flow(value)}`;
      return written.slice(isItem ? '-'.length : 'k:'.length, -1);
    },
  };
}
