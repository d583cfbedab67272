/** Choices that a seed decides. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1;
    for (let turn = 0; turn < 4; turn++) this.below(1);
  }

  below(limit: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * limit);
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<T>(...choices: T[]): T {
    return choices[this.below(choices.length)];
  }

  /** About half of the items, in their order or in another. */
  some<T>(items: readonly T[]): T[] {
    const chosen = items.filter(() => this.oneIn(2));
    if (this.oneIn(2)) return chosen;
    return chosen
      .map((item) => ({ item, rank: this.below(1000) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
  }
}
