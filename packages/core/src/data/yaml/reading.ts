import type { NumberOptions } from '../digits';
import type { Findings } from '../findings';
import { syntaxError, tooLarge, type DataSource } from '../source';
import { setWrittenText } from '../written-text';
import type { Dialect } from './dialect';

export interface ValueOptions extends NumberOptions {
  readonly duplicateKeys?: boolean | undefined;
  readonly keepText?: boolean | undefined;
}

export interface Tag {
  /** In full: `!!int` is `tag:yaml.org,2002:int`. */
  readonly name: string;
  readonly text: string;
  readonly offset: number;
}

/** What may stand before a value. */
export interface Properties {
  readonly anchor?: string | undefined;
  readonly tag?: Tag | undefined;
}

export interface Anchor {
  readonly name: string;
  readonly offset: number;
  /** The anchor of the same name before this one. */
  readonly earlier: Anchor | undefined;
  /** How many values it stands for. While it is being read, how many came before it. */
  size: number;
  isFinished: boolean;
  data: unknown;
  /** The text of a scalar. */
  text: string | undefined;
}

const MOST_VALUES = 12_000_000;
const MOST_ALIASED_VALUES = 5_000_000;

/** The state of reading one file, which our own reader and the library's share. */
export class Reading {
  /** The keys and values that are written out, and those that aliases stand for. */
  written = 0;
  aliased = 0;
  depth = 0;
  dialect!: Dialect;
  private anchors = new Map<string, Anchor>();
  /** With `keepText`, the scalar that was just read, until it has its place. */
  private pending: { data: unknown; text: string } | undefined;

  constructor(
    readonly source: DataSource,
    readonly findings: Findings,
    readonly options: ValueOptions,
  ) {}

  startDocument(dialect: Dialect): void {
    this.dialect = dialect;
    this.pending = undefined;
    if (this.anchors.size > 0) this.anchors = new Map();
  }

  /** Counts a value. If it has an anchor, pass that to `close` once the value is read. */
  open(properties: Properties | undefined, offset: number): Anchor | undefined {
    if (++this.written > MOST_VALUES) {
      const summary =
        'A YAML file may hold 12,000,000 keys and values at most.';
      throw tooLarge(this.source, offset, summary);
    }
    const name = properties?.anchor;
    if (name === undefined) return undefined;
    const anchor: Anchor = {
      name,
      offset,
      earlier: this.anchorBefore(name, offset),
      size: this.written + this.aliased - 1,
      isFinished: false,
      data: undefined,
      text: undefined,
    };
    this.anchors.set(name, anchor);
    return anchor;
  }

  close(anchor: Anchor, data: unknown, text?: string): void {
    anchor.size = this.written + this.aliased - anchor.size;
    anchor.isFinished = true;
    anchor.data = data;
    anchor.text = text;
    // It wins over an anchor of the same name inside it.
    this.anchors.set(anchor.name, anchor);
  }

  follow(name: string, offset: number): Anchor {
    const anchor = this.anchorBefore(name, offset + 1);
    if (!anchor?.isFinished) {
      const summary = `The alias *${name} has no finished anchor before it.`;
      throw syntaxError(this.source, offset, summary);
    }
    this.aliased += anchor.size;
    this.noteText(anchor.data, anchor.text);
    if (this.aliased <= MOST_ALIASED_VALUES) return anchor;
    throw tooLarge(
      this.source,
      offset,
      'The aliases in a YAML file may stand for 5,000,000 values at most.',
      'Look for aliases of aliases, which multiply.',
    );
  }

  noteText(data: unknown, text: string | undefined): void {
    if (!this.options.keepText) return;
    const isLost =
      text !== undefined && typeof data !== 'string' && text !== String(data);
    this.pending = isLost ? { data, text } : undefined;
  }

  /** Call this as a value is put in a map or a list, right after it is read. */
  keepText(parent: object, key: string | number, value: unknown): void {
    if (!this.options.keepText) return;
    const { pending } = this;
    const isFitting = pending && Object.is(pending.data, value);
    setWrittenText(parent, key, isFitting ? pending.text : undefined);
    this.pending = undefined;
  }

  append(list: unknown[], item: unknown): void {
    this.keepText(list, list.length, item);
    list.push(item);
  }

  /** When a part is read a second time, its later anchors are already known. */
  private anchorBefore(name: string, offset: number): Anchor | undefined {
    let anchor = this.anchors.get(name);
    while (anchor && anchor.offset >= offset) anchor = anchor.earlier;
    return anchor;
  }
}
