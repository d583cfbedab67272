import type { Random } from './random';

/** One person's way to write a file. Each comment has a number, so that a lost one shows. */
export class Style {
  readonly unit: string;
  readonly quote: string;
  readonly semicolon: string;
  private readonly commentRate: number;
  private comments = 0;

  constructor(readonly random: Random) {
    this.unit = random.pick('  ', '    ', '\t');
    this.quote = random.pick("'", '"');
    this.semicolon = random.pick(';', '');
    this.commentRate = random.pick(2, 5, 1000);
  }

  note(): string {
    return `note${++this.comments}${this.random.pick('', ', ] }', " it's")}`;
  }

  hasComment(): boolean {
    return this.random.oneIn(this.commentRate);
  }

  /** What may stand between two tokens of a line. */
  inline(space = ''): string {
    return this.hasComment()
      ? ` /* ${this.note()} */${this.random.pick('', ' ')}`
      : space;
  }

  /** What may stand between two lines. */
  lineBreak(indent: string): string {
    const { random } = this;
    const trailing = this.hasComment() ? ` // ${this.note()}` : '';
    const above = this.hasComment()
      ? random.pick(
          `${indent}// ${this.note()}\n`,
          `${indent}/*\n * ${this.note()}\n */\n`,
        )
      : '';
    const blank = () => (random.oneIn(8) ? random.pick('\n', '  \n') : '');
    return `${trailing}${random.oneIn(10) ? ' ' : ''}\n${blank()}${above}${blank()}${indent}`;
  }

  /** Items in brackets: on one line, on a line each, or mixed. */
  brackets(
    pair: string,
    items: readonly string[],
    separator = ',',
    indent = '',
  ): string {
    const { random } = this;
    const layout = random.pick('one line', 'lines', 'lines', 'mixed');
    const breaks = () =>
      layout === 'lines' || (layout === 'mixed' && random.oneIn(2));
    const gap = (at: string, mustBreak = false) =>
      mustBreak || breaks()
        ? this.lineBreak(at)
        : this.inline(random.pick('', ' ', ' '));
    const trails = random.oneIn(2);
    const inside = items.map((item, index) => {
      const isClosed = index < items.length - 1 || trails || item === '';
      const closer = isClosed && separator ? this.inline() + separator : '';
      return (
        gap(indent + this.unit, separator === '' && index > 0) + item + closer
      );
    });
    return pair[0] + inside.join('') + gap(indent) + pair[1];
  }

  /** Gives a text its last line break or none, its line endings and perhaps a byte-order mark. */
  finish(text: string, endings = ['', '\n', '\n', '\n\n']): string {
    const { random } = this;
    const whole = text + random.pick(...endings);
    const mark = random.oneIn(5) && !text.startsWith('#!') ? '\uFEFF' : '';
    return mark + (random.oneIn(3) ? whole.replaceAll('\n', '\r\n') : whole);
  }
}
