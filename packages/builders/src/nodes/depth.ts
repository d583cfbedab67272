import { TscgenError } from '../error';

/** Every walk over a tree recurses, and this many levels fit the stack. */
export const MAX_DEPTH = 512;

/** Refuses a node that has more than `MAX_DEPTH` levels around it. */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw tooDeep(`more than ${MAX_DEPTH} levels deep`);
}

/** Runs a walk over a tree, for a caller that may have used much of the stack. */
export function withinStack<T>(walk: () => T): T {
  try {
    return walk();
  } catch (error) {
    const isOverflow =
      error instanceof RangeError && /call stack/.test(error.message);
    throw isOverflow ? tooDeep('too deep for the stack that is left') : error;
  }
}

function tooDeep(problem: string): TscgenError {
  return new TscgenError('too-deep', `Code is nested ${problem}.`, {
    hint: 'Give an inner part a declaration of its own, and refer to it. For a long list in code, use join().',
  });
}
