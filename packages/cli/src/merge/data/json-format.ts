import {
  parseJsonTree,
  propertiesOf,
  type JsonNode,
} from '../../config/json-tree';
import { mapSides } from '../sides';
import type { DataFormat, DataMap, Entry } from './entry';
import { inLayoutOf, STRING_OR_COMMENT } from './json-layout';

const BEFORE_COMMA = /^(?:\s|\/\/[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?=,)/;
const REST_OF_LINE =
  /^(?:[ \t]|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:\/\/[^\n]*)?(?=\n)/;

export const jsonFormat: DataFormat = {
  read: (texts) =>
    mapSides(texts, (text, side) =>
      readRoot(side === 'edited' ? text : inLayoutOf(texts.edited, text)),
    ),
  print,
  finish: (text) => text,
  commentsIn: (text) =>
    (text.match(STRING_OR_COMMENT) ?? []).filter((found) => found[0] === '/'),
};

function readRoot(text: string): Entry {
  const root = parseJsonTree(text)!;
  const end = endOf(root);
  return {
    key: '',
    lead: text.slice(0, root.offset),
    trail: text.slice(end),
    ...readBody(text, root, root.offset, end),
  };
}

function readBody(
  text: string,
  value: JsonNode,
  start: number,
  end: number,
): Pick<Entry, 'body' | 'meaning' | 'map'> {
  return {
    body: text.slice(start, end),
    meaning: () => meaningOf(text, value),
    map: value.type === 'object' ? readMap(text, value, start, end) : undefined,
  };
}

/** No piece holds the comma after an entry, since that depends on what follows. */
function readMap(
  text: string,
  object: JsonNode,
  start: number,
  end: number,
): DataMap {
  const properties = propertiesOf(object);
  const gap = (from: number, next: number): string =>
    text.slice(from, properties[next]?.key.offset ?? endOf(object));
  const restOfLine = (from: number, next: number): string =>
    REST_OF_LINE.exec(gap(from, next))?.[0] ?? '';

  let at = object.offset + 1;
  at += restOfLine(at, 0).length;
  const opening = text.slice(start, at);
  let hasTrailingComma = false;
  const entries = properties.map(({ key, value }, index): Entry => {
    const lead = text.slice(at, key.offset);
    const beforeComma = BEFORE_COMMA.exec(gap(endOf(value), index + 1))?.[0];
    const bodyEnd = endOf(value) + (beforeComma?.length ?? 0);
    hasTrailingComma = beforeComma !== undefined;
    at = bodyEnd + (hasTrailingComma ? 1 : 0);
    const trail = restOfLine(at, index + 1);
    at += trail.length;
    return {
      key: String(key.value),
      lead,
      trail,
      ...readBody(text, value, key.offset, bodyEnd),
    };
  });
  return { opening, entries, closing: text.slice(at, end), hasTrailingComma };
}

function meaningOf(text: string, node: JsonNode): string {
  if (node.type === 'string') return JSON.stringify(node.value);
  if (!node.children) return text.slice(node.offset, endOf(node));
  const parts = node.children.map((child) => meaningOf(text, child));
  return node.type === 'object'
    ? `{${parts.sort().join()}}`
    : `[${parts.join()}]`;
}

function print({ opening, entries, closing }: DataMap, model: DataMap): string {
  if (entries.length === 0)
    return (
      opening + closing.replace(/^\s+(?=\})/, opening.endsWith('{') ? '' : '$&')
    );
  const [first, ...rest] = model.entries;
  const firstSpace = spaceBefore(first?.lead ?? '');
  const usualSpace = firstSpace.includes('\n')
    ? firstSpace.slice(firstSpace.lastIndexOf('\n'))
    : spaceBefore(rest[0]?.lead ?? (first?.body.includes('": ') ? ' ' : ''));
  const spaces = new Map(rest.map(({ key, lead }) => [key, spaceBefore(lead)]));
  const parts = entries.map(({ key, lead, body, trail }, index) => {
    const space = index === 0 ? firstSpace : (spaces.get(key) ?? usualSpace);
    const hasComma = index < entries.length - 1 || model.hasTrailingComma;
    return space + lead.trimStart() + body + (hasComma ? ',' : '') + trail;
  });
  return (
    opening + parts.join('') + spaceBefore(model.closing) + closing.trimStart()
  );
}

function spaceBefore(text: string): string {
  return text.slice(0, text.length - text.trimStart().length);
}

function endOf({ offset, length }: JsonNode): number {
  return offset + length;
}
