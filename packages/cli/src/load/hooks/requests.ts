// Node's resolver answers at once or later, by its version. So our steps yield
// their requests to it, and leave the waiting to whoever drives them.
import type { ResolveFnOutput, ResolveHookContext } from 'node:module';
import { fileURLToPath } from 'node:url';

/** A request to Node's own resolver. */
export interface ResolveRequest {
  readonly specifier: string;
  readonly parentURL: string | undefined;
  /** Conditions of `exports` and `imports`, besides the usual ones. */
  readonly conditions?: readonly string[];
}

export type Asking<Result> = Generator<ResolveRequest, Result, ResolveFnOutput>;

export type NodeResolver = (request: ResolveRequest) => ResolveFnOutput;

export function answerNow<Result>(
  steps: Asking<Result>,
  ask: NodeResolver,
): Result {
  let step = steps.next();
  while (!step.done) {
    let found: ResolveFnOutput;
    try {
      found = ask(step.value);
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next(found);
  }
  return step.value;
}

export async function answerLater<Result>(
  steps: Asking<Result>,
  ask: (request: ResolveRequest) => Promise<ResolveFnOutput>,
): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    step = await ask(step.value).then(
      (found) => steps.next(found),
      (error: unknown) => steps.throw(error),
    );
  }
  return step.value;
}

/** The result of some steps, or nothing if they fail. */
export function* attempt<Result>(
  steps: Asking<Result>,
): Asking<Result | undefined> {
  try {
    return yield* steps;
  } catch {
    return undefined;
  }
}

export function* askNode(request: ResolveRequest): Asking<ResolveFnOutput> {
  return yield request;
}

export function fileOf(url: string | undefined): string | undefined {
  return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
}

/**
 * Starts a specifier that is a `ResolveRequest` as JSON. The hooks' thread answers
 * it with a URL of the same form, so that `import.meta.resolve` can carry both.
 */
export const RELAYED = 'tscgen-relay:';

export function relayed(value: unknown): string {
  return RELAYED + encodeURIComponent(JSON.stringify(value));
}

export function readRelayed(url: string): unknown {
  return JSON.parse(decodeURIComponent(url.slice(RELAYED.length)));
}

/** An error is given by its fields. */
export interface RelayedAnswer {
  readonly found?: ResolveFnOutput;
  readonly error?: { message: string; code?: string; url?: string };
}

/** The context in which Node's resolver answers a request. */
export function contextFor(
  { parentURL, conditions: more = [] }: ResolveRequest,
  context: ResolveHookContext,
  kind: 'import' | 'require' = 'import',
): ResolveHookContext {
  const usual = [...context.conditions].map((name) =>
    name === 'import' ? kind : name,
  );
  return { ...context, parentURL, conditions: [...usual, ...more] };
}
