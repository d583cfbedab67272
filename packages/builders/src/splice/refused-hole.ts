import type { Sketch } from '../code/sketch';
import { isTscgenError } from '../is-error';
import type { Trace } from '../nodes/code-source';

/** The command may have another copy of this package than the templates. */
const HOLE = Symbol.for('tscgen.refusedHole');

/** Does the work for one hole, and notes that hole on any refusal. A stack names only the `code`. */
export function forHole<T>(
  { typed, holes }: Sketch,
  index: number,
  work: () => T,
): T {
  try {
    return work();
  } catch (error) {
    if (isTscgenError(error) && typed.isTagged && !refusedHoleOf(error)) {
      const value: Trace = { text: typed, offset: holes[index]!.offset };
      Object.defineProperty(error, HOLE, { value });
    }
    throw error;
  }
}

/** The hole of `code` whose value an error is about, if there is one. */
export function refusedHoleOf(error: unknown): Trace | undefined {
  return (error as { [HOLE]?: Trace } | undefined)?.[HOLE];
}
