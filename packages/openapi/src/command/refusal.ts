/**
 * An error of our own command, shown as tscgen shows its own. Using `TscgenError`
 * would load all of core in a process that only starts another.
 */
export class Refusal extends Error {
  constructor(
    readonly code: 'usage' | 'openapi-eject',
    summary: string,
    readonly hint: string,
  ) {
    super(summary);
  }

  /** Prints it, and gives the exit status. */
  report(asJson: boolean): number {
    const { code, message, hint } = this;
    if (asJson) {
      const error = { code, message, details: [], hint };
      console.log(JSON.stringify({ version: 1, ok: false, error }));
    } else {
      console.error(`error  ${message}  [${code}]\n  ${hint}`);
    }
    return code === 'usage' ? 2 : 1;
  }
}
