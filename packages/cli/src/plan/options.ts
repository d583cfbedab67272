export interface PlanOptions {
  /** Replace or remove files and links that are in conflict. */
  readonly force?: boolean;
  /** Overlook what a checkout changes: line endings, and all of a mode but its executable bit. */
  readonly lenient?: boolean;
}
