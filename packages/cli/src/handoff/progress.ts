export type Stage =
  | 'formatting'
  | 'waiting for another run'
  | 'comparing'
  | 'writing'
  | 'checking types';

/** How a step says how far it has come. */
export type OnProgress = (stage: Stage, done?: number, total?: number) => void;
