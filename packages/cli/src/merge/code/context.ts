import type { Part } from '../../outline/parts';
import type { Dispute } from '../disputes';
import type { Sides } from '../sides';

/** What each step of one merge of code needs to know. */
export interface MergeContext {
  /** The names of the declarations and members around the place at hand. */
  readonly path: readonly string[];
  /** How many parts deep that place is. */
  readonly depth: number;
  /** Uses of top-level names, such as `value Pet`, that the merged file cannot do without. */
  readonly needed: ReadonlySet<string>;
  /** See `Part`. */
  readonly isWiring: boolean;
  readonly mark: (dispute: Dispute) => string;
  /** Lists hold parts and parts hold lists, so one of the two is handed down. */
  readonly mergeParts: (context: MergeContext, parts: Sides<Part>) => string;
}

export function enter(
  context: MergeContext,
  name: string | undefined,
): MergeContext {
  return name === undefined
    ? context
    : { ...context, path: [...context.path, name] };
}

export function markHere(context: MergeContext, dispute: Dispute): string {
  return context.mark({ within: context.path.join('.'), ...dispute });
}
