import { headerEnd, openingComments } from '../../outline/header';
import { listItems } from '../../outline/items';
import { excerpt, readSource, type Source } from '../../outline/source';
import { Disputes, wholeFileConflict } from '../disputes';
import { MOST_ROUNDS } from '../limits';
import { mergePlain } from '../merge-plain';
import type { MergeResult } from '../result';
import { mapSides, type Sides } from '../sides';
import { asSentence, checkMerged, newError } from './check-merged';
import type { MergeContext } from './context';
import { inOneIndentation } from './indentation';
import { joinList } from './join';
import { mergeKeyed } from './merge-keyed';
import { mergeComments } from './merge-leaf';
import { mergeParts } from './merge-parts';
import { neededNames } from './needed-names';

/** Merges TypeScript or JavaScript by declaration and member, and checks the result. */
export function mergeCode(path: string, texts: Sides<string>): MergeResult {
  const sources = mapSides(texts, (text) => readSource(path, text));
  if (sources.base.fault || sources.generated.fault)
    return mergePlain(path, texts);
  const { fault } = sources.edited;
  if (fault) {
    const summary = `Your file has a syntax error: ${asSentence(fault.message)}`;
    return wholeFileConflict(texts, {
      summary,
      offset: Math.min(fault.offset, texts.edited.length - 1),
    });
  }

  return mergeSources(path, inOneIndentation(path, sources));
}

/** The same, for three files that parse. */
export function mergeSources(
  path: string,
  sources: Sides<Source>,
): MergeResult {
  const texts = mapSides(sources, ({ text }) => text);
  // Which dropped imports and declarations are still needed shows only in the merged file, so then it is merged again.
  const needed = new Set<string>();
  for (let round = 1; ; round++) {
    const disputes = new Disputes(texts);
    const text = mergeModule(
      {
        path: [],
        depth: 0,
        isWiring: false,
        needed,
        mark: disputes.mark,
        mergeParts,
      },
      sources,
    );
    const result = disputes.resultOf(text);
    const strict =
      result.kind === 'merged' ? readSource(path, text, true) : undefined;
    const outcomes = strict
      ? [strict.fault ? readSource(path, text) : strict]
      : (['yours', 'theirs'] as const).map((side) =>
          readSource(path, disputes.settle(text, side)),
        );
    const missing = outcomes
      .flatMap((outcome) => neededNames(sources, outcome))
      .filter((use) => !needed.has(use));
    if (missing.length > 0 && round < MOST_ROUNDS) {
      for (const use of missing) needed.add(use);
      continue;
    }
    if (!strict) return result;
    const merged = outcomes[0]!;
    const problem =
      (merged.fault ? undefined : checkMerged(sources, merged)) ??
      (strict.fault && newError(path, sources, text));
    return problem ? wholeFileConflict(texts, problem, text) : result;
  }
}

function mergeModule(context: MergeContext, sources: Sides<Source>): string {
  const shared = sharedOpeningComments(sources);
  const headers = mapSides(sources, (source) =>
    excerpt(source, 0, headerEnd(source, shared)),
  );
  const lists = mapSides(headers, ({ source, end }) =>
    listItems(excerpt(source, end, source.text.length), source.body, 'own'),
  );
  return (
    mergeComments(context, headers) +
    joinList(context, lists, mergeKeyed(context, lists))
  );
}

/** The number of comments that all three files start with. */
function sharedOpeningComments(sources: Sides<Source>): number {
  const { base, edited, generated } = mapSides(sources, (source) =>
    openingComments(source).map(({ start, end }) =>
      source.text.slice(start, end),
    ),
  );
  const differs = base.findIndex(
    (text, at) => text !== edited[at] || text !== generated[at],
  );
  return differs < 0 ? base.length : differs;
}
