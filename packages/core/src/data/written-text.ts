import { TscgenError } from '@tscgen/builders';
import { checkArguments } from '@tscgen/builders/internal';
import { describe } from '../messages/describe';

const texts = new WeakMap<object, Map<string, string>>();

/**
 * The text of a YAML number, boolean or null, where `String(parent[key])` does
 * not give it back: `01`, `1.10`, `TRUE`. For all else it is `undefined`. The
 * data must have been read with `keepText: true`.
 *
 * @example
 * const info = readData<{ version: unknown }>('info.yaml', { keepText: true });
 * const version = writtenText(info, 'version') ?? String(info.version);
 */
export function writtenText(
  parent: object,
  key: string | number,
): string | undefined {
  checkArguments('writtenText', arguments, 2);
  const isKey = typeof key === 'string' || typeof key === 'number';
  if (typeof parent !== 'object' || parent === null || !isKey) {
    throw new TscgenError(
      'invalid-argument',
      `writtenText() takes a map or a list and then a key, not ${describe(parent)} and ${describe(key)}.`,
      { hint: "For info.version, write writtenText(info, 'version')." },
    );
  }
  return texts.get(parent)?.get(String(key));
}

export function setWrittenText(
  parent: object,
  key: string | number,
  text: string | undefined,
): void {
  if (text === undefined) {
    texts.get(parent)?.delete(String(key));
  } else {
    const known = texts.get(parent) ?? new Map<string, string>();
    texts.set(parent, known.set(String(key), text));
  }
}

export function copyWrittenTexts(from: object, to: object): void {
  const known = texts.get(from);
  if (known) texts.set(to, known);
}
