// Reads by way of the `yaml` library, which knows all of the syntax and words the errors.
import { Composer, isAlias, isMap, isScalar, isSeq, Lexer, Parser } from 'yaml';
import type { CST, Document, Node, Pair, Scalar } from 'yaml';
import { syntaxError, tooLarge } from '../source';
import { aliasKey, checkTag, MapMaker, notText } from './collections';
import { scalarKey, type Key } from './collections';
import type { Properties, Reading } from './reading';
import { readScalar, type ScalarText } from './scalars';

/** The library's tree takes up to 1,200 bytes for each character. */
export const LONGEST_PART = 2 ** 20;

/** The library recurses, and a stack that overflows inside a pattern ends the process. */
const DEEPEST = 600;

/**
 * A part of the file, parsed. The library's own conversion to data takes quadratic
 * time on keys and on aliases, and refuses an anchor that is used 100 times.
 */
export class ParsedPart {
  readonly document: Document.Parsed;
  /** What to add to an offset in the document, to have it in the file. */
  private readonly shift: number;

  /** `lead` is text to put before the part, so that it parses as it would in its place. */
  constructor(
    private readonly reading: Reading,
    start: number,
    end: number,
    lead = '',
  ) {
    const { source } = reading;
    this.shift = start - lead.length;
    this.document = this.parse(lead + source.text.slice(start, end));
    const [fault] = this.document.errors;
    if (!fault) return;
    const summary = `The YAML is not valid: ${fault.message}.`;
    throw syntaxError(source, fault.pos[0] + this.shift, summary);
  }

  read(node: unknown): unknown {
    const { reading } = this;
    if (node === null) return null;
    const offset = this.offsetOf(node);
    if (isAlias(node)) return reading.follow(node.source, offset).data;
    const properties = this.propertiesOf(node as Node);
    if (isScalar(node))
      return readScalar(reading, this.textOf(node), properties);
    const anchor = reading.open(properties, offset);
    checkTag(reading, isSeq(node) ? 'list' : 'map', properties);
    const data = isSeq(node)
      ? this.readItems(node.items)
      : this.readPairs(isMap(node) ? node.items : [node as Pair]).data;
    if (anchor) reading.close(anchor, data);
    return data;
  }

  readPairs(
    pairs: readonly Pair[],
    map = new MapMaker(this.reading),
  ): MapMaker {
    for (const pair of pairs) {
      const offset = this.offsetOf(pair.key);
      const key = this.readKey(pair.key, offset);
      map.expectNew(key, offset);
      map.add(key, this.read(pair.value), offset);
    }
    return map;
  }

  private readItems(nodes: readonly unknown[]): unknown[] {
    const list: unknown[] = [];
    for (const node of nodes) this.reading.append(list, this.read(node));
    return list;
  }

  private parse(text: string): Document.Parsed {
    const parser = new Parser();
    const tokens: CST.Token[] = [];
    for (const lexeme of new Lexer().lex(text)) {
      tokens.push(...parser.next(lexeme));
      if (this.reading.depth + parser.stack.length <= DEEPEST) continue;
      const summary = 'The YAML is nested too deeply for the syntax it has.';
      const hint = 'Look for brackets that are not closed.';
      throw tooLarge(
        this.reading.source,
        parser.offset + this.shift,
        summary,
        hint,
      );
    }
    const composer = new Composer({ uniqueKeys: false, merge: false });
    // A part may have a fault in each character, and a stack for each fills the memory.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    try {
      const [document] = composer.compose(
        [...tokens, ...parser.end()],
        true,
        text.length,
      );
      return document!;
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  }

  private readKey(key: unknown, offset: number): Key {
    const { reading } = this;
    if (key === null) return '';
    if (isAlias(key)) return aliasKey(reading, key.source, offset);
    if (isScalar(key))
      return scalarKey(reading, this.textOf(key), this.propertiesOf(key));
    this.read(key);
    throw notText(reading, offset);
  }

  private textOf(node: Scalar): ScalarText {
    return {
      text: node.source ?? String(node.value),
      isPlain: node.type === 'PLAIN',
      offset: this.offsetOf(node),
    };
  }

  private propertiesOf(node: Node): Properties {
    const { anchor, tag: name } = node;
    if (name === undefined) return { anchor };
    // The tree has no place for a tag, so take the last word before the value that has a `!`.
    const { text } = this.reading.source;
    let offset = Math.max(text.lastIndexOf('!', this.offsetOf(node) - 1), 0);
    while (offset > 0 && !/[\s[{,:]/.test(text[offset - 1]!)) offset--;
    const written = this.document.directives.tagString(name);
    return { anchor, tag: { name, text: written, offset } };
  }

  private offsetOf(node: unknown): number {
    const start = (node as Node | null)?.range?.[0] ?? 0;
    return Math.max(start + this.shift, 0);
  }
}
