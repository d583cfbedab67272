import type { Job } from '../job/job';

/** The way from a tree's root to a template: its index in each folder. */
export type TreePosition = readonly number[];

export interface PlacedEdit {
  readonly job: Job;
  readonly position: TreePosition;
}

/** By path, and then by place in the tree, since async folders are walked in no fixed order. */
export function inEditOrder(edits: readonly PlacedEdit[]): Job[] {
  return edits.toSorted(compareEdits).map(({ job }) => job);
}

function compareEdits(a: PlacedEdit, b: PlacedEdit): number {
  if (a.job.path !== b.job.path) return a.job.path < b.job.path ? -1 : 1;
  const level = a.position.findIndex((index, at) => index !== b.position[at]);
  return level < 0 ? 0 : a.position[level]! - b.position[level]!;
}
