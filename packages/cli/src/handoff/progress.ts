export type ProgressStage =
  | 'formatting'
  | 'waiting for another run'
  | 'comparing'
  | 'writing'
  | 'checking types';

/** How a step says how far it has come. */
export type OnProgress = (
  stage: ProgressStage,
  done?: number,
  total?: number,
) => void;
