import { TscgenError } from '@tscgen/builders';
import { isAlias, isMap, isScalar, isSeq, parseDocument } from 'yaml';
import type { Alias, Node, Pair } from 'yaml';
import { locate, syntaxError, type DataSource } from './syntax-error';

const MOST_ALIASED_VALUES = 5_000_000;

/**
 * Reads one YAML document. The library's own conversion to data takes quadratic
 * time on keys and on aliases, and refuses an anchor that is used 100 times.
 */
export function parseYaml(source: DataSource): unknown {
  const document = parseDocument(source.text, {
    uniqueKeys: false,
    prettyErrors: false,
    merge: false,
  });
  const fault =
    document.errors[0] ??
    document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (fault?.code === 'MULTIPLE_DOCS') {
    const summary = 'The file holds more than one YAML document.';
    throw syntaxError(source, fault.pos[0], summary, 'Keep one in each file.');
  }
  if (fault) {
    const summary = `The YAML is not valid: ${fault.message}.`;
    throw syntaxError(source, fault.pos[0], summary);
  }
  return new Reader(source).read(document.contents);
}

class Reader {
  /** An anchor has no entry while its own value is being read. */
  private readonly anchors = new Map<string, { data: unknown; size: number }>();
  private size = 0;
  private aliased = 0;

  constructor(private readonly source: DataSource) {}

  read(node: unknown): unknown {
    if (node === null) return null;
    if (isAlias(node)) return this.follow(node);
    const { anchor } = node as Node;
    const before = this.size++;
    if (anchor) this.anchors.delete(anchor);
    const data = isScalar(node)
      ? node.value
      : isSeq(node)
        ? node.items.map((item) => this.read(item))
        : this.readPairs(isMap(node) ? node.items : [node as Pair]);
    if (anchor) this.anchors.set(anchor, { data, size: this.size - before });
    return data;
  }

  private follow(alias: Alias): unknown {
    const anchored = this.anchors.get(alias.source);
    if (!anchored) {
      const summary = `The alias *${alias.source} has no finished anchor before it.`;
      throw this.fault(alias, summary);
    }
    this.size += anchored.size;
    this.aliased += anchored.size;
    if (this.aliased <= MOST_ALIASED_VALUES) return anchored.data;
    throw new TscgenError(
      'data-too-large',
      'The aliases in a YAML file may stand for 5,000,000 values at most.',
      {
        location: locate(this.source, alias.range?.[0] ?? 0),
        hint: 'Look for aliases of aliases, which multiply.',
      },
    );
  }

  private readPairs(pairs: readonly Pair[]): Record<string, unknown> {
    const entries = new Map<string, unknown>();
    const written = new Set<string>();
    for (const { key, value } of pairs) {
      if (isScalar(key) && key.type === 'PLAIN' && key.source === '<<') {
        this.merge(key, this.read(value), entries);
        continue;
      }
      const name = this.readKey(key);
      if (written.has(name)) {
        throw this.fault(key, `The key '${name}' appears twice in one map.`);
      }
      written.add(name);
      entries.set(name, this.read(value));
    }
    return Object.fromEntries(entries);
  }

  /** A key is the text that was typed: `1.0` and `007` stay as they are. */
  private readKey(key: unknown): string {
    const data = this.read(key);
    if (isScalar(key)) return key.source ?? String(data);
    if (typeof data !== 'object' || data === null) return String(data ?? '');
    throw this.fault(key, 'A key must be text, not a list or a map.');
  }

  private merge(key: Node, data: unknown, into: Map<string, unknown>): void {
    for (const map of Array.isArray(data) ? (data as unknown[]) : [data]) {
      if (typeof map !== 'object' || map === null || Array.isArray(map)) {
        throw this.fault(
          key,
          'The merge key << takes a map or a list of maps.',
        );
      }
      for (const [name, value] of Object.entries(map)) {
        if (!into.has(name)) into.set(name, value);
      }
    }
  }

  private fault(node: unknown, summary: string): TscgenError {
    const offset = (node as Node | null)?.range?.[0] ?? 0;
    return syntaxError(this.source, offset, summary);
  }
}
