import type * as Yaml from 'yaml';
import { lineStart, skipSpaceBack } from '../lines';
import { skipTrivia, type Commented } from '../list/comments';
import { commaList } from '../list/list';
import { bracketed } from './bracketed';
import type { Collection, DataEntry } from './document';
import { blockCollection } from './yaml-block';
import type { YamlWriter } from './yaml-writer';

type YamlNode = Yaml.ParsedNode;
type YamlCollection = Yaml.YAMLMap.Parsed | Yaml.YAMLSeq.Parsed;

interface Reader {
  readonly yaml: typeof Yaml;
  readonly source: Commented;
  readonly writer: YamlWriter;
  /** The anchors that an alias refers to. */
  readonly aliased: ReadonlySet<string>;
}

export function isLeftOut(node: YamlNode | null): boolean {
  return (
    !node || (node.range[0] === node.range[1] && !node.tag && !node.anchor)
  );
}

interface Opening {
  readonly index: number;
  readonly start: number;
  /** The end of its colon or dash. */
  readonly opened: number;
  /** Where entries would stand if its value is left out. There is none in brackets. */
  readonly column?: number;
}

export function entryOf(
  reader: Reader,
  node: YamlNode | null,
  opening: Opening,
): DataEntry {
  const { yaml, source, writer, aliased } = reader;
  const { index, start, opened, column } = opening;
  let collection: Collection | undefined;
  let end = opened;
  if (isLeftOut(node)) {
    const empty = { kind: 'empty', start, entries: new Map() } as const;
    if (column !== undefined) {
      collection = blockCollection(source, empty, { column, end }, writer);
    }
  } else if (yaml.isCollection(node)) {
    ({ collection, end } = collectionOf(reader, node as YamlCollection));
  } else {
    end = endOfScalar(source.text, node!);
  }
  const anchor = yaml.isAlias(node) ? undefined : node?.anchor;
  const hazard = yaml.isAlias(node)
    ? `is the alias *${node.source}`
    : anchor && aliased.has(anchor)
      ? `has the anchor &${anchor}, which is used elsewhere`
      : undefined;
  const from =
    column === undefined ? Math.min(end, skipTrivia(source, opened)) : opened;
  return { index, start, end, value: { start: from, end }, collection, hazard };
}

/** The blank lines after `|+` are part of its value. */
function endOfScalar(text: string, { range: [start, end] }: YamlNode): number {
  if (!/^[|>]\d?\+/.test(text.slice(start, start + 3))) {
    return skipSpaceBack(text, end);
  }
  return end - /(\r?\n)?$/.exec(text.slice(end - 2, end))![0].length;
}

function collectionOf(
  reader: Reader,
  node: YamlCollection,
): { collection: Collection | undefined; end: number } {
  const { yaml, source, writer } = reader;
  const kind = yaml.isMap(node) ? 'map' : 'list';
  const token = node.srcToken as Yaml.CST.FlowCollection | undefined;
  // A lone pair in a flow list, as in `[a: 1]`, has no brackets to add between.
  if (!token) return { collection: undefined, end: node.range[1] };
  const parts = token.items.filter(
    ({ start, key, sep, value }) =>
      key ||
      sep ||
      value ||
      start.some(({ type }) => /^(seq-item-ind|anchor|tag)$/.test(type)),
  );
  const entries = new Map<string, DataEntry>();
  let column = 0;
  const spans = node.items.map((item, index) => {
    const { start: before, sep = [] } = parts[index]!;
    const [key, value] = yaml.isPair(item)
      ? [item.key, item.value]
      : [null, item];
    const first = before.find(({ type }) => /-ind$|^anchor$|^tag$/.test(type));
    const start = first?.offset ?? (key ?? value)!.range[0];
    const mark = key ? sep.find(({ type }) => type === 'map-value-ind') : first;
    const opened =
      node.flow && !key ? start : mark ? mark.offset + 1 : key!.range[1];
    if (index === 0) column = start - lineStart(source.text, start);
    const inner = node.flow
      ? {}
      : { column: column + writer.indentUnit.length };
    const entry = entryOf(reader, value, { index, start, opened, ...inner });
    const name = yaml.isScalar(key)
      ? String(key.value ?? '')
      : String(key ?? index);
    entries.set(name, entry);
    return entry;
  });
  const [start, end] = node.range;
  if (!node.flow) {
    const last = spans.at(-1)!.end;
    const block = { kind, start, entries } as const;
    return {
      collection: blockCollection(source, block, { column, end: last }, writer),
      end: last,
    };
  }
  const collection = bracketed(
    kind,
    commaList(source, { start, end }, spans),
    entries,
    {
      style: {
        indentUnit: writer.indentUnit,
        semicolons: false,
        trailingCommas: false,
        inlinePadding: kind === 'map' ? ' ' : '',
      },
      key: (key) => `${writer.key(key)}: `,
      value: writer.flow,
    },
  );
  return { collection, end };
}
