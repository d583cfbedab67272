export interface PublishOptions {
  /** Write nothing. The plan is `ok` only if the output is up to date. */
  readonly check?: boolean;
  /** Write nothing. */
  readonly dryRun?: boolean;
  /** Replace or remove files that were edited, or that stand in the way. A copy of each is kept. */
  readonly force?: boolean;
  /** The same for these files and folders alone, from the working directory or from `outDir`. */
  readonly forcePaths?: readonly string[];
  /** Write git's conflict markers where edits can't be merged, and carry out the rest. */
  readonly markers?: boolean;
  /** Run the project's `tsc` on the output. */
  readonly typecheck?: boolean;
}
