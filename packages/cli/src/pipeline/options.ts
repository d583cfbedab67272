export interface PublishOptions {
  /** Write nothing. The plan is `ok` only if the output is up to date. */
  readonly check?: boolean;
  /** Write nothing. */
  readonly dryRun?: boolean;
  /** Replace or remove files that were edited, or that stand in the way. */
  readonly force?: boolean;
  /** Run the project's `tsc` on the output. */
  readonly typecheck?: boolean;
}
