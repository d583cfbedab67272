import type {
  ExpressionStatement,
  ObjectExpression,
  ObjectProperty,
  ParenthesizedExpression,
} from 'oxc-parser';
import { parseModule } from '../../outline/parse';

/**
 * Adds an entry to the object under a top-level key of valid JSON, and that key
 * if need be. Text is only inserted, laid out like its neighbours.
 */
export function addEntry(
  json: string,
  section: string,
  key: string,
  value: string,
): string {
  // In parentheses JSON is JavaScript, whose parser gives offsets.
  return addToExpression(`(${json})`, section, key, value).slice(1, -1);
}

function addToExpression(
  text: string,
  section: string,
  key: string,
  value: string,
): string {
  const root = parseObject(text);
  const properties = root.properties as ObjectProperty[];
  const [first] = properties;
  const colon = first ? text.slice(first.key.end, first.value.start) : ': ';
  const lead = first ? spaceBefore(text, first.start) : '\n  ';
  const entry = (name: string, json: string): string =>
    JSON.stringify(name) + colon + json;

  const object = properties.findLast(
    (property) => 'value' in property.key && property.key.value === section,
  )?.value as ObjectExpression | undefined;
  if (object === undefined) {
    const longer = append(text, root, entry(section, '{}'), lead, '\n');
    return addToExpression(longer, section, key, value);
  }
  const indent = /\n([ \t]*)$/.exec(lead)?.[1] ?? '';
  const added = entry(key, JSON.stringify(value));
  return append(text, object, added, lead + indent, lead);
}

/** `open` and `close` are the white space around an object's first entry. */
function append(
  text: string,
  object: ObjectExpression,
  entry: string,
  open: string,
  close: string,
): string {
  const last = object.properties.at(-1);
  if (last) {
    const added = `,${spaceBefore(text, last.start)}${entry}`;
    return text.slice(0, last.end) + added + text.slice(last.end);
  }
  const inside = open + entry + close;
  return text.slice(0, object.start + 1) + inside + text.slice(object.end - 1);
}

/** From the last line break on, so that blank lines are not repeated. */
function spaceBefore(text: string, offset: number): string {
  const before = text.slice(0, offset);
  const space = before.slice(before.trimEnd().length);
  return /\r?\n[ \t]*$/.exec(space)?.[0] ?? space;
}

function parseObject(text: string): ObjectExpression {
  const [statement] = parseModule('package.ts', text).program.body;
  const { expression } = statement as ExpressionStatement;
  return (expression as ParenthesizedExpression).expression as ObjectExpression;
}
