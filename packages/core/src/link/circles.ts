/** Tells which items of a graph lead to each other. It explores only what it is asked about. */
export class Circles<T> {
  /** For each finished item, the first item that was met of its circle. */
  private readonly leaders = new Map<T, T>();

  constructor(private readonly nextOf: (item: T) => Iterable<T>) {}

  areJoined(one: T, other: T): boolean {
    if (!this.leaders.has(one)) this.explore(one);
    return this.leaders.get(one) === this.leaders.get(other);
  }

  /** Tarjan's algorithm, with a stack of its own, as a chain may be thousands long. */
  private explore(start: T): void {
    const open: T[] = [];
    const positions = new Map<T, number>();
    const path: { item: T; next: Iterator<T>; lowest: number }[] = [];
    const enter = (item: T): void => {
      const next = this.nextOf(item)[Symbol.iterator]();
      path.push({ item, next, lowest: open.length });
      positions.set(item, open.length);
      open.push(item);
    };

    enter(start);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const step = top.next.next();
      if (!step.done) {
        if (this.leaders.has(step.value)) continue;
        const position = positions.get(step.value);
        if (position === undefined) enter(step.value);
        else top.lowest = Math.min(top.lowest, position);
        continue;
      }
      path.pop();
      if (top.lowest === positions.get(top.item)) {
        for (const item of open.splice(top.lowest)) {
          this.leaders.set(item, top.item);
        }
      } else {
        const parent = path.at(-1)!;
        parent.lowest = Math.min(parent.lowest, top.lowest);
      }
    }
  }
}
