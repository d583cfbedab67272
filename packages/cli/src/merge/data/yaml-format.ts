import type * as Yaml from 'yaml';
import { listSides, mapSides, type Sides } from '../sides';
import type { DataFormat, DataMap, Entry } from './entry';
import { inIndentationOf, printMap } from './yaml-layout';
import { nameOfKey, yaml } from './yaml-library';

/** Without quotes, YAML 1.1 may read such a text as a boolean, a number or a date. */
const AMBIGUOUS = /^(?:y|n|yes|no|on|off|[-+.\d].*)$/i;

/** Each line break counts to the line after it, so that a comment can follow any value. */
export const yamlFormat: DataFormat = {
  read: (texts) => {
    const header = sharedHeader(texts);
    const roots = mapSides(texts, (text) => readRoot(`\n${text}`, header));
    return mapSides(roots, (root, side) =>
      side === 'edited' ? root : inIndentationOf(roots.edited, root),
    );
  },
  print: printMap,
  finish: (text) => `${text.slice(1)}\n`,
  commentsIn: (text) =>
    text.includes('#')
      ? [...new (yaml().Lexer)().lex(text)].filter((token) => token[0] === '#')
      : [],
};

/** The length of the comments that all three files start with. They stay at the top, whichever key comes first. */
function sharedHeader(texts: Sides<string>): number {
  const [base, ...others] = listSides(texts).map((text) =>
    /^(?:(?:[#%].*|---.*| *)\n)*/.exec(text)![0].split(/(?<=\n)/),
  );
  const differs = base!.findIndex((line, at) =>
    others.some((own) => own[at] !== line),
  );
  return base!.slice(0, differs < 0 ? undefined : differs).join('').length;
}

function readRoot(text: string, header: number): Entry {
  const { contents } = yaml().parseDocument(text, { uniqueKeys: false });
  const end = text.length - 1;
  return {
    key: '',
    lead: '',
    body: text.slice(0, end),
    trail: '',
    meaning: () => meaningOf(contents),
    map: readMap(text, contents, 0, header, end),
  };
}

/** Only a block map whose keys each start a line is taken apart. */
function readMap(
  text: string,
  node: unknown,
  start: number,
  openingEnd: number,
  end: number,
): DataMap | undefined {
  if (!yaml().isMap(node) || node.flow) return undefined;
  const pairs = (node as Yaml.YAMLMap.Parsed).items;
  if (!pairs.every(({ key }) => yaml().isScalar(key))) return undefined;
  const starts = pairs.map(({ key }) => text.lastIndexOf('\n', key.range[0]));
  const indents = pairs.map(({ key }, index) =>
    text.slice(starts[index]! + 1, key.range[0]),
  );
  if (indents.some((indent) => indent.trim() !== '')) return undefined;

  let at = openingEnd;
  const entries = pairs.map(({ key, value }, index): Entry => {
    const from = starts[index]!;
    const lead = text.slice(at, from);
    at = entryEnd(text, starts[index + 1] ?? end, indents[index]!.length);
    const lineEnd = text.indexOf('\n', from + 1);
    const valueEnd = value?.range[1] ?? at;
    const bodyEnd =
      valueEnd <= lineEnd
        ? from + text.slice(from, valueEnd).trimEnd().length
        : at;
    return {
      key: nameOfKey(key),
      lead,
      body: text.slice(from, bodyEnd),
      trail: text.slice(bodyEnd, at),
      meaning: () => meaningOf(value),
      map: readMap(text, value, from, lineEnd, at),
    };
  });
  return {
    opening: text.slice(start, openingEnd),
    entries,
    closing: text.slice(at, end),
  };
}

/** Blank lines and comments belong to the next key, unless the comments are indented further than it. */
function entryEnd(text: string, next: number, column: number): number {
  for (let end = next; ;) {
    const start = text.lastIndexOf('\n', end - 1);
    const line = text.slice(start + 1, end);
    const indent = line.search(/\S/);
    if (indent >= 0 && (line[indent] !== '#' || indent > column)) return end;
    end = start;
  }
}

function meaningOf(node: unknown): string {
  const { isAlias, isMap, isNode, isPair, isScalar } = yaml();
  if (isPair(node))
    return `${JSON.stringify(nameOfKey(node.key))}:${meaningOf(node.value)}`;
  if (!isNode(node)) return '';
  if (isAlias(node)) return `*${node.source}`;
  const marks = `&${node.anchor ?? ''} ${node.tag ?? ''} `;
  if (isScalar(node)) {
    const { value, source = '', type } = node;
    const isText =
      typeof value === 'string' && !(type === 'PLAIN' && AMBIGUOUS.test(value));
    return marks + (isText ? JSON.stringify(value) : source);
  }
  const parts = node.items.map(meaningOf);
  return (
    marks + (isMap(node) ? `{${parts.sort().join()}}` : `[${parts.join()}]`)
  );
}
