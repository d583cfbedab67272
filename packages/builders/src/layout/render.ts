import type { Trace } from '../nodes/code-source';
import {
  isList,
  line,
  mark,
  type Group,
  type Layout,
  type Line,
} from './layout';
import { widthOf } from './width';

export const COLUMNS = 80;

/** A mark, at its offset in the text. */
export interface PlacedTrace {
  at: number;
  readonly trace: Trace;
}

/**
 * Decides the line breaks and gives the text. Each group looks ahead one line at
 * most, so the time is linear in the output. The marks go into `placed`.
 */
export function render(
  layout: Layout,
  columns = COLUMNS,
  placed: PlacedTrace[] = [],
): string {
  return typeof layout === 'string'
    ? layout
    : new Renderer(columns, placed).run(layout);
}

/** The same text on one line, as a string unless it has marks to keep. */
export function flatten(layout: Layout): Layout {
  const placed: PlacedTrace[] = [];
  const text = render(layout, Infinity, placed);
  if (placed.length === 0) return text;
  const parts = placed.map(({ at, trace }, index) => [
    mark(trace),
    text.slice(at, placed[index + 1]?.at),
  ]);
  return [text.slice(0, placed[0]?.at), parts];
}

/** Two characters that would end up in one token. */
const FUSING =
  /^(?:[$\p{ID_Continue}]{2}|\d\.|\+\+|--|\/[/*]|\*\*|[=!]=|=>|&&|\|\||\?\?)$/u;

/** An indentation and whether lines break, packed as `indentation * 2 + breaks`. */
type RenderMode = number;
const BREAKS = 1;

const NEWLINES: string[] = [];

class Renderer {
  readonly #columns: number;
  // Work still to do, last first. Two stacks, to allocate nothing for each item.
  readonly #todo: Layout[] = [];
  readonly #modes: RenderMode[] = [];
  readonly #ahead: Layout[] = [];
  readonly #aheadModes: RenderMode[] = [];
  readonly #output: string[] = [];
  readonly #broken = new Set<Group>();
  #column = 0;
  /** How many pieces of the output `#column` includes. The rest are measured only when needed. */
  #counted = 0;
  /** Whether a forced break came inside a flat group, so the next group must be measured again. */
  #stale = false;
  readonly #placed: PlacedTrace[];
  /** The length of the output. */
  #length = 0;
  /** The length that it had at the last gap. */
  #gapAt = -1;

  constructor(columns: number, placed: PlacedTrace[]) {
    this.#columns = columns;
    this.#placed = placed;
  }

  run(root: Layout): string {
    this.#push(root, BREAKS);
    while (this.#todo.length > 0) {
      const layout = this.#todo.pop() as Layout;
      const mode = this.#modes.pop() as RenderMode;
      if (typeof layout === 'string') {
        this.#write(layout);
      } else if (isList(layout)) {
        for (let at = layout.length - 1; at >= 0; at--) {
          this.#push(layout[at] as Layout, mode);
        }
      } else if (layout.type === 'line') {
        this.#line(layout, mode);
      } else if (layout.type === 'group') {
        this.#group(layout, mode);
      } else if (layout.type === 'indent') {
        const applies = !layout.after || this.#broken.has(layout.after);
        this.#push(layout.contents, applies ? mode + layout.by * 2 : mode);
      } else if (layout.type === 'ifBreak') {
        const broken = this.#isBroken(layout.after, mode);
        this.#push(broken ? layout.broken : layout.flat, mode);
      } else if (layout.type === 'mark') {
        this.#placed.push({ at: this.#length, trace: layout.trace });
      } else if (layout.type === 'gap') {
        this.#gapAt = this.#length;
      } else {
        this.#fill(layout.contents, mode);
      }
    }
    return this.#output.join('');
  }

  #push(layout: Layout, mode: RenderMode): void {
    this.#todo.push(layout);
    this.#modes.push(mode);
  }

  #write(text: string): void {
    if (text === '') return;
    if (this.#gapAt === this.#length) this.#keepApart(text);
    this.#output.push(text);
    this.#length += text.length;
  }

  #keepApart(text: string): void {
    const [first = ''] = text;
    const last = [...(this.#output.at(-1) ?? '').slice(-2)].at(-1) ?? '';
    if (!FUSING.test(last + first)) return;
    this.#output.push(' ');
    this.#moveMarks(this.#length, ++this.#length);
  }

  /** Moves the marks at or after `from`, as white space there has come or gone. */
  #moveMarks(from: number, to: number): void {
    for (let index = this.#placed.length - 1; index >= 0; index--) {
      const placed = this.#placed[index] as PlacedTrace;
      if (placed.at < from) return;
      placed.at = to;
    }
  }

  #room(): number {
    while (this.#counted < this.#output.length) {
      this.#column += widthOf(this.#output[this.#counted++] as string);
    }
    return this.#columns - this.#column;
  }

  #isBroken(group: Group | undefined, mode: RenderMode): boolean {
    return group ? this.#broken.has(group) : (mode & BREAKS) !== 0;
  }

  #line({ flat, indented }: Line, mode: RenderMode): void {
    if (!(mode & BREAKS)) {
      if (flat !== undefined) return this.#write(flat);
      this.#stale = true;
    }
    const output = this.#output;
    while (indented && output.at(-1)?.endsWith(' ')) {
      const last = output.pop() as string;
      const kept = last.startsWith('\n') ? '\n' : last.trimEnd();
      if (kept) output.push(kept);
      this.#length -= last.length - kept.length;
      this.#moveMarks(this.#length, this.#length);
    }
    const width = indented ? mode >> 1 : 0;
    output.push((NEWLINES[width] ??= '\n' + ' '.repeat(width)));
    this.#length += width + 1;
    this.#column = width;
    this.#counted = output.length;
  }

  #group(group: Group, mode: RenderMode): void {
    const flat = mode & ~BREAKS;
    const inFlat = mode === flat && !this.#stale;
    this.#stale = false;
    if (!group.broken && (inFlat || this.#fits(group.contents))) {
      return this.#push(group.contents, flat);
    }
    const fitting = group.alternatives
      ?.slice(0, -1)
      .find((other) => this.#fits(other));
    if (fitting !== undefined) return this.#push(fitting, flat);
    this.#broken.add(group);
    this.#push(group.alternatives?.at(-1) ?? group.contents, mode | BREAKS);
  }

  /** The items are short and never break, so each is measured by itself. */
  #fill(items: readonly Layout[], mode: RenderMode): void {
    items.forEach((item, index) => {
      const text = render(item, Infinity);
      if (index > 0) {
        this.#write(',');
        // With the space before it and the comma after it.
        const fits = widthOf(text) + 2 <= this.#room();
        this.#line(line, fits ? mode & ~BREAKS : mode);
      }
      this.#write(text);
    });
  }

  /** Whether it fits when flat, with what follows it up to the next break. */
  #fits(candidate: Layout): boolean {
    const ahead = this.#ahead;
    const modes = this.#aheadModes;
    let room = this.#room();
    let rest = this.#todo.length;
    let size = 0;
    // A space counts only once text follows it.
    let gap = 0;
    let layout = candidate;
    let mode: RenderMode = 0;
    if (room === Infinity) return true;
    while (room >= 0) {
      if (typeof layout === 'string') {
        if (layout !== '') {
          room -= gap + widthOf(layout);
          gap = 0;
        }
      } else if (isList(layout)) {
        for (let at = layout.length - 1; at >= 0; at--) {
          ahead[size] = layout[at] as Layout;
          modes[size++] = mode;
        }
      } else if (layout.type === 'line') {
        if (mode & BREAKS || layout.flat === undefined) return true;
        gap ||= layout.flat.length;
      } else {
        if (layout.type === 'ifBreak') {
          const broken = this.#isBroken(layout.after, mode);
          layout = broken ? layout.broken : layout.flat;
        } else if (layout.type === 'group') {
          if (layout.broken) mode = BREAKS;
          const last = mode & BREAKS ? layout.alternatives?.at(-1) : undefined;
          layout = last ?? layout.contents;
        } else {
          if (layout.type === 'fill') room -= 2 * (layout.contents.length - 1);
          layout = layout.contents;
        }
        continue;
      }
      if (size > 0) {
        layout = ahead[--size] as Layout;
        mode = modes[size] as RenderMode;
      } else if (rest > 0) {
        layout = this.#todo[--rest] as Layout;
        mode = this.#modes[rest] as RenderMode;
      } else {
        break;
      }
    }
    return room >= 0;
  }
}
