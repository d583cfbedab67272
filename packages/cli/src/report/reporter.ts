import type { Outcome } from '../handoff/actions';
import { describeCopies } from './copies';
import {
  errorToJson,
  exitStatusOf,
  renderError,
  renderTypeError,
  toTscgenError,
} from './error';
import { failureOf } from './failure';
import { renderChanges, renderSummary } from './summary';
import type { Terminal } from './terminal';
import { renderWarning } from './warning';

/** Goes up only if a field of the `--json` object changes its meaning. */
const JSON_VERSION = 1;
const MAX_TYPE_ERRORS_FRAMED = 10;

export interface ReportOptions {
  readonly json?: boolean;
  readonly projectDir?: string;
  readonly quiet?: boolean;
  readonly check?: boolean;
  readonly dryRun?: boolean;
}

/** Tells the user, in the form that the flags ask for. A number is an exit status. */
export class Reporter {
  constructor(
    private readonly terminal: Terminal,
    private readonly options: ReportOptions,
  ) {}

  /** The answer of a command that has no plan. */
  answer(data: object, lines: readonly string[]): number {
    const { out } = this.terminal;
    if (this.options.json) this.#json({ ok: true, ...data });
    else if (!this.options.quiet) out.print(lines.map((l) => out.paint(l)));
    return 0;
  }

  /** Follows an answer with a diff, which the JSON has already. */
  async diff(lines: readonly string[]): Promise<void> {
    const { out } = this.terminal;
    if (this.options.json || lines.length === 0) return;
    out.print((await import('./diff')).paintDiff(lines, out.paint));
  }

  note(text: string): void {
    const { out } = this.terminal;
    const { json, quiet } = this.options;
    if (!json && !quiet) out.print([out.paint(text, 'dim')]);
  }

  error(thrown: unknown): number {
    const error = toTscgenError(thrown);
    const { err } = this.terminal;
    if (this.options.json) this.#json({ ok: false, error: errorToJson(error) });
    else err.print(renderError(error, err.paint));
    return exitStatusOf(error);
  }

  async outcome(outcome: Outcome, startedAt: number): Promise<number> {
    const { plan } = outcome;
    const { json, quiet, dryRun } = this.options;
    const { out, err } = this.terminal;
    const failure = plan.ok
      ? undefined
      : failureOf(outcome, process.cwd(), this.options);
    if (json) {
      this.#json({ ...plan, error: failure && errorToJson(failure) });
      return plan.ok ? 0 : 1;
    }

    const warnings = [...plan.warnings, ...describeCopies(plan)];
    err.print(warnings.flatMap((text) => renderWarning(text, err.paint)));
    if (!quiet && dryRun) {
      const { renderDiffs } = await import('./diff');
      out.print(renderDiffs(outcome, out.paint));
    } else if (!quiet && (plan.written || plan.upToDate)) {
      out.print(renderChanges(plan, out.paint));
    }
    if (!quiet) out.print([renderSummary(plan, startedAt, out.paint)]);
    if (!failure) return 0;

    // Many type errors are easier to read as a list, without a code frame for each.
    const { typeErrors = [] } = plan;
    if (typeErrors.length === 0 || typeErrors.length > MAX_TYPE_ERRORS_FRAMED) {
      return this.error(failure);
    }
    err.print(typeErrors.flatMap((error) => renderTypeError(error, err.paint)));
    return this.error({ ...failure, details: [] });
  }

  #json(data: object): void {
    this.terminal.out.print([
      JSON.stringify({ version: JSON_VERSION, ...data }),
    ]);
  }
}
