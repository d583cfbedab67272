import { parseData } from '@tscgen/core/internal';
import { parseJsonTree, propertiesOf } from '../config/json-tree';

/** Whether a JSON or YAML text fails to parse, or has a key twice. Any other format has no faults. */
export function isBrokenData(path: string, text: string): boolean {
  if (/\.ya?ml$/i.test(path)) {
    return text.split(/^---(?=\s)/m).some((part) => !parses(path, part));
  }
  return /\.jsonc?$/i.test(path) && !parses(path, text);
}

function parses(path: string, text: string): boolean {
  try {
    parseData(text, path);
    return true;
  } catch {
    return false;
  }
}

/** The path of each key that a JSON text has twice in one object. In YAML that fails to parse. */
export function repeatedKeys(path: string, text: string): string[] {
  const root = /\.jsonc?$/i.test(path) ? parseJsonTree(text) : undefined;
  const repeated: string[] = [];
  const todo = root ? [{ node: root, keys: '' }] : [];
  for (let next = todo.pop(); next; next = todo.pop()) {
    const { node, keys } = next;
    if (node.type === 'array') {
      for (const item of node.children!) todo.push({ node: item, keys });
    } else if (node.type === 'object') {
      const seen = new Set<string>();
      for (const { key, value } of propertiesOf(node)) {
        const name = keys ? `${keys}.${key.value}` : String(key.value);
        if (seen.has(name)) repeated.push(name);
        seen.add(name);
        todo.push({ node: value, keys: name });
      }
    }
  }
  return repeated;
}
