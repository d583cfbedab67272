import { setFlagsFromString } from 'node:v8';

/** An engine that doesn't know a flag complains on stderr. */
const NEWEST_TRIED = 24;

/**
 * Most runs end before the optimiser's inlining has paid for itself: without
 * it they are a tenth faster, and one of 100,000 files about as fast. Call this
 * late, as Node's own modules load more slowly once a flag has changed.
 */
export function tuneForShortRun(): void {
  if (parseInt(process.versions.node) > NEWEST_TRIED) return;
  setFlagsFromString('--no-turbo-inlining');
}
