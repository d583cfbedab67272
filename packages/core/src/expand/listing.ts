import { TscgenError } from '@tscgen/builders';
import type { MountPoint } from '../job/job';
import type { JobInput } from '../template/recipe';
import type { Awaitable } from '../template/template';
import { ONE_FILE, readInputs } from './read-inputs';

/** One call of the function that was given to `withInputs()`. */
export class Listing {
  readonly inputs: Awaitable<readonly JobInput[]>;
  /** The listings whose `inputs()` this one has asked for. */
  private readonly needs = new Set<Listing>();

  /** @param askedBy For a template outside the tree, the listing that had it listed. */
  constructor(
    readonly list: (() => unknown) | undefined,
    readonly point: MountPoint,
    readonly askedBy?: Listing,
  ) {
    this.inputs = list ? readInputs(list, point) : ONE_FILE;
  }

  /** Notes that this listing waits for `other`, and refuses a wait that could never end. */
  need(other: Listing): void {
    if (this.needs.has(other)) return;
    const reachedFrom = new Map<Listing, Listing | undefined>([
      [other, undefined],
    ]);
    for (const listing of reachedFrom.keys()) {
      for (const next of listing.needs) {
        if (!reachedFrom.has(next)) reachedFrom.set(next, listing);
      }
    }
    if (reachedFrom.has(this)) {
      const circle: Listing[] = [this];
      for (let at = reachedFrom.get(this); at; at = reachedFrom.get(at))
        circle.unshift(at);
      throw inputsCycle([this, ...circle]);
    }
    this.needs.add(other);
  }

  isLike({ list, point }: Listing): boolean {
    return list === this.list && point.frame === this.point.frame;
  }

  toString(): string {
    const { label, pattern } = this.point;
    return (
      label ?? (pattern === '' ? 'a template outside the tree' : `'${pattern}'`)
    );
  }
}

export function inputsCycle(circle: readonly Listing[]): TscgenError {
  return new TscgenError(
    'load-cycle',
    "Templates need each other's inputs() in a circle.",
    {
      details: [circle.join(' needs ')],
      hint: 'Call inputs() in generateExports() or generateFile(), where every list is ready, or make both lists from a shared function.',
    },
  );
}
