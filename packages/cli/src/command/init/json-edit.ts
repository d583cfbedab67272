import {
  findProperty,
  type JsonNode,
  parseJsonTree,
  propertiesOf,
} from '../../config/json-tree';

/**
 * Adds an entry to the object under a top-level key of valid JSON, and that key
 * if need be. Text is only inserted, laid out like its neighbours.
 */
export function addEntry(
  text: string,
  section: string,
  key: string,
  value: string,
): string {
  const root = parseJsonTree(text)!;
  const [first] = propertiesOf(root);
  const colon = first
    ? text.slice(endOffset(first.key), first.value.offset)
    : ': ';
  const lead = first ? spaceBefore(text, first.key.offset) : '\n  ';
  const entry = (name: string, json: string): string =>
    JSON.stringify(name) + colon + json;

  const object = findProperty(root, section)?.value;
  if (object === undefined) {
    const longer = append(text, root, entry(section, '{}'), lead, '\n');
    return addEntry(longer, section, key, value);
  }
  const indent = /\n([ \t]*)$/.exec(lead)?.[1] ?? '';
  const added = entry(key, JSON.stringify(value));
  return append(text, object, added, lead + indent, lead);
}

/** `open` and `close` are the white space around an object's first entry. */
function append(
  text: string,
  object: JsonNode,
  entry: string,
  open: string,
  close: string,
): string {
  const last = propertiesOf(object).at(-1);
  if (last) {
    const end = endOffset(last.value);
    const added = `,${spaceBefore(text, last.key.offset)}${entry}`;
    return text.slice(0, end) + added + text.slice(end);
  }
  const inside = open + entry + close;
  return (
    text.slice(0, object.offset + 1) +
    inside +
    text.slice(endOffset(object) - 1)
  );
}

/** From the last line break on, so that blank lines are not repeated. */
function spaceBefore(text: string, offset: number): string {
  const before = text.slice(0, offset);
  const space = before.slice(before.trimEnd().length);
  return /\r?\n[ \t]*$/.exec(space)?.[0] ?? space;
}

function endOffset({ offset, length }: JsonNode): number {
  return offset + length;
}
