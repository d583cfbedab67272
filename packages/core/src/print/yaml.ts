import { Document, Pair, Scalar, YAMLMap, YAMLSeq } from 'yaml';
import type { Node, ScalarTag, Tags } from 'yaml';
import { isDocuments } from './annotations';
import { escapeCharacter, splitComment } from './comment-lines';
import { isContent, toPlainData } from './plain-data';
import type { Printer } from './printer-context';

export const yamlPrinter: Printer = {
  name: 'yaml',
  print(fileName, getData) {
    const data = getData();
    if (isContent(data) || !/\.ya?ml$/i.test(fileName)) return data;
    const plain = toPlainData(data, 'YAML');
    const { lines, data: whole } = splitComment(plain);
    if (!isDocuments(whole)) return printDocument(plain);
    const heading = lines.map((line) => `#${line && ' '}${line}\n`);
    return heading.join('') + whole.data.map(printDocument).join('---\n');
  },
};

function printDocument(value: unknown): string {
  const document = new Document(null, {
    compat: 'yaml-1.1',
    customTags: (tags: Tags) => [escapedText, exponent, ...tags],
  });
  document.contents = itemOf(value);
  return document.toString({ lineWidth: 0 });
}

function nodeOf(data: unknown): Node {
  if (typeof data !== 'object' || data === null) return new Scalar(data);
  if (Array.isArray(data))
    return Object.assign(new YAMLSeq(), { items: data.map(itemOf) });
  const items = Object.entries(data).map(([key, value]) => {
    const { lines, data } = splitComment(value);
    return new Pair(below(lines, new Scalar(key)), nodeOf(data));
  });
  return Object.assign(new YAMLMap(), { items });
}

function itemOf(value: unknown): Node {
  const { lines, data } = splitComment(value);
  return below(lines, nodeOf(data));
}

function below(comment: readonly string[], node: Node): Node {
  if (comment.length > 0) node.commentBefore = ` ${comment.join('\n ')}`;
  return node;
}

/** The library prefers a tag that has a test, and quotes any text that passes it. */
const NO_TEXT = /(?!)/;

/** Line breaks in YAML 1.1 alone, and characters that a strict reader refuses. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** Text that the library would leave in a form that some readers get wrong. */
const escapedText: ScalarTag = {
  tag: 'tag:yaml.org,2002:str',
  default: true,
  test: NO_TEXT,
  identify: (value) =>
    typeof value === 'string' &&
    (/^(=|<<)$|^[ \t\n]+$|^\n*[ \t].*\n/s.test(value) ||
      (value.includes('\t') && !value.includes('\n')) ||
      value.search(UNSAFE) >= 0),
  resolve: (text) => text,
  stringify: ({ value }) =>
    JSON.stringify(value).replace(UNSAFE, escapeCharacter),
};

/** YAML 1.1 reads `1e+21` as text: a float needs its point. */
const exponent: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  test: NO_TEXT,
  identify: (value) =>
    typeof value === 'number' && /^-?\de/.test(String(value)),
  resolve: Number,
  stringify: ({ value }) => String(value).replace('e', '.0e'),
};
