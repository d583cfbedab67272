import type { Warning } from '../context/warnings';
import { locate, type DataSource } from './source';

/** For each way in which data differs from its text: what happened, and the way out. */
const KINDS = {
  'rounded-integer': (text: string, value: string) => [
    `The integer ${text} is rounded to ${value}.`,
    'To keep the digits, use quotes or readData(path, { bigint: true }).',
  ],
  'rounded-number': (text: string, value: string) => [
    `The number ${text} is rounded to ${value}.`,
    'To keep the digits, use quotes.',
  ],
  'respelled-number': (text: string, value: string) => [
    `${text} is read as the number ${value}.`,
    `To keep it as it is written, quote it: "${text}".`,
  ],
  'duplicate-key': (text: string) => [
    `The key ${text} is a duplicate, so its earlier value is dropped.`,
    'Remove or rename one of the two.',
  ],
  'unknown-tag': (text: string) => [
    `The tag ${text} is ignored, and its plain value is read.`,
    'To keep the tags, use readText().',
  ],
};

export type FindingKind = keyof typeof KINDS;

interface Finding {
  readonly offset: number;
  readonly text: string;
  readonly value: string;
}

interface Group {
  readonly shown: Finding[];
  count: number;
  lastOffset: number;
}

const MOST_SHOWN = 4;

/** Gathers what reading one file has changed, as one warning for each kind. */
export class Findings {
  private readonly groups = new Map<FindingKind, Group>();

  constructor(private readonly source: DataSource) {}

  /** Findings come in the order of the text. A part that is read twice counts once. */
  add(kind: FindingKind, offset: number, text: string, value?: unknown): void {
    let group = this.groups.get(kind);
    if (!group) {
      group = { shown: [], count: 0, lastOffset: -1 };
      this.groups.set(kind, group);
    }
    if (offset <= group.lastOffset) return;
    group.lastOffset = offset;
    if (++group.count > MOST_SHOWN) return;
    const short = text.length > 60 ? `${text.slice(0, 60)}…` : text;
    group.shown.push({ offset, text: short, value: String(value) });
  }

  warnings(): Warning[] {
    return Array.from(this.groups, ([kind, { shown, count }]) => {
      const [first, ...others] = shown as [Finding, ...Finding[]];
      const [summary, hint] = KINDS[kind](first.text, first.value);
      const sentences =
        count === 1
          ? [summary, hint]
          : [summary, hint, this.describeOthers(others, count - 1)];
      const location = locate(this.source, first.offset);
      return { kind, location, text: sentences.join(' ') };
    });
  }

  private describeOthers(shown: readonly Finding[], count: number): string {
    const places = shown.map(({ offset, text }) => {
      const { line, column } = locate(this.source, offset);
      return `${text} at ${line}:${column}`;
    });
    const lead = count > shown.length ? ', such as' : ':';
    return `The file has ${count.toLocaleString('en')} more${lead} ${places.join(', ')}.`;
  }
}
