import { warn } from '@tscgen/core';
import type { Place } from './place.js';

const MOST_SHOWN = 5;

/** Gathers the flaws of one reading, so that each kind is told once. */
export class Warnings {
  /** For each reason, its places by the line that shows them. */
  private readonly waiting = new Map<string, Map<string, Place>>();
  private readonly known = new Set<string>();
  private isWanted?: (place: Place) => boolean;

  add(reason: string, place: Place, note?: string): void {
    const line = note ? `${place.id} (${note})` : place.id;
    if (this.known.has(reason + line)) return;
    this.known.add(reason + line);
    // Nothing says when the last file is made, so a late warning cannot wait.
    if (this.isWanted && this.waiting.size === 0) {
      queueMicrotask(() => this.flush());
    }
    const places = this.waiting.get(reason) ?? new Map<string, Place>();
    this.waiting.set(reason, places.set(line, place));
  }

  /** Tells what was found at the wanted places, and from now on whatever is found. */
  report(isWanted: (place: Place) => boolean): void {
    this.isWanted = isWanted;
    this.flush();
  }

  private flush(): void {
    for (const [reason, places] of this.waiting) {
      const lines = [...places]
        .filter(([, place]) => this.isWanted!(place))
        .map(([line]) => line);
      if (lines.length === 0) continue;
      const details = lines.slice(0, MOST_SHOWN);
      const more = lines.length - details.length;
      if (more > 0) details.push(`and ${more} more, ${lines.length} in all`);
      warn(reason, { details });
    }
    this.waiting.clear();
  }
}
