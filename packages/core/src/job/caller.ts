import { builtIn, currentFrame, runInFrame, valuesIn } from '../context/store';
import type { MountPoint } from './job';

const CALLER = builtIn('caller');

/** Runs a template's callback inside its contexts. */
export function runAt<T>(point: MountPoint, action: () => T): T {
  return runInFrame(
    { definition: CALLER, value: point, outer: point.frame },
    action,
  );
}

/** The place in a tree whose callback is running, if one is. */
export function currentMountPoint(): MountPoint | undefined {
  return valuesIn<MountPoint>(currentFrame(), CALLER)[0];
}
