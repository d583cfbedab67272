import { parseData } from '@tscgen/core/internal';
import {
  parseJsonTree,
  propertiesOf,
  type JsonNode,
} from '../config/json-tree';
import { nameOfKey, yaml } from './data/yaml-library';

export function isJsonPath(path: string): boolean {
  return /\.jsonc?$/i.test(path);
}

export function isYamlPath(path: string): boolean {
  return /\.ya?ml$/i.test(path);
}

/** Whether a JSON or YAML text fails to parse, or has a key twice. Any other format has no faults. */
export function isBrokenData(path: string, text: string): boolean {
  if (isYamlPath(path)) {
    return text.split(/^---(?=\s)/m).some((part) => !parses(path, part));
  }
  return isJsonPath(path) && !parses(path, text);
}

function parses(path: string, text: string): boolean {
  try {
    parseData(text, path);
    return true;
  } catch {
    return false;
  }
}

/** The path of each key that a JSON or YAML text has twice in one map. */
export function repeatedKeys(path: string, text: string): string[] {
  if (isYamlPath(path)) {
    const documents = yaml().parseAllDocuments(text, { uniqueKeys: false });
    return repeatsBelow<unknown>(
      documents.map(({ contents }) => contents),
      yamlChildren,
    );
  }
  const root = isJsonPath(path) ? parseJsonTree(text) : undefined;
  return root ? repeatsBelow([root], jsonChildren) : [];
}

/** The items of a list have no key. */
type Child<Node> = readonly [key: string | undefined, node: Node];

function repeatsBelow<Node>(
  roots: Node[],
  childrenOf: (node: Node) => Child<Node>[],
): string[] {
  const repeated: string[] = [];
  const todo = roots.map((node) => ({ node, keys: '' }));
  for (let next = todo.pop(); next; next = todo.pop()) {
    const { keys } = next;
    const seen = new Set<string>();
    for (const [key, node] of childrenOf(next.node)) {
      if (key === undefined) {
        todo.push({ node, keys });
        continue;
      }
      const name = keys ? `${keys}.${key}` : key;
      if (seen.has(name)) repeated.push(name);
      seen.add(name);
      todo.push({ node, keys: name });
    }
  }
  return repeated;
}

function jsonChildren(node: JsonNode): Child<JsonNode>[] {
  return node.type === 'object'
    ? propertiesOf(node).map(({ key, value }) => [String(key.value), value])
    : (node.children ?? []).map((item) => [undefined, item]);
}

function yamlChildren(node: unknown): Child<unknown>[] {
  const { isMap, isSeq } = yaml();
  if (isSeq(node)) return node.items.map((item) => [undefined, item]);
  return isMap(node)
    ? node.items.map(({ key, value }) => [nameOfKey(key), value])
    : [];
}
