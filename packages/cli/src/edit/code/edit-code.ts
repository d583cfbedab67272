import { addImports, refuseGlobalDeclarations } from '../imports/add-imports';
import type { Importer } from '../imports/binder';
import { importsOf } from '../imports/file-imports';
import { plainImportsOf, withoutPlainImports } from '../imports/plain-imports';
import { planImports, unwantedLocals } from '../imports/plan-imports';
import { removeImports } from '../imports/remove-imports';
import { restoreImports } from '../imports/restore-imports';
import { ofKind, type Edited, type EditJob } from '../job';
import { fillCodeRegions, restyleRegion } from '../region/code-regions';
import { applySplices, type Span } from '../splice';
import { extend, revise } from './carry-out';
import { fingerprint } from './fingerprint';
import { groupsOf } from './groups';
import { habitsOf } from './habits';
import { sidesOf } from './identity';
import { pairInPlace } from './pair-in-place';
import { reconcile, type GroupPlan, type Step } from './reconcile';
import { draftOf } from './restyle';
import { parseSource, reparse } from './source';
import { variablesIn } from './tree';

/**
 * Carries out the edits of a module. All is decided first, and each kind of
 * change is then made for all targets at once, so that the number of times
 * that the file is parsed does not grow with the number of edits.
 */
export function editCode(job: EditJob, text: string): Edited {
  const parsed = parseSource(job.file, text);
  const habits = habitsOf(parsed);
  const original = restoreImports(job, parsed, habits);
  const { source, regions, ...filled } = fillCodeRegions(job, original);
  const { isCommonJs } = importsOf(original);
  const imports = importsOf(source, isCommonJs);

  const groups = groupsOf(job, source);
  const plain = plainImportsOf(groups);
  const vacated = unwantedLocals(job, imports, [
    ...plain,
    ...groups.flatMap(({ wanted }) => wanted.flatMap((unit) => unit.imports)),
    ...ofKind(job.edits, 'region').flatMap(({ content }) => content.imports),
  ]);
  const plans = groups
    .map(withoutPlainImports)
    .map((group) =>
      pairInPlace(reconcile(job, group, sidesOf(job, group, imports, vacated))),
    );
  const steps = plans.flatMap((plan) => plan.steps);
  const records = [...steps.map(({ record }) => record), ...filled.records];

  const writers = new Map(plans.flatMap(importersOf));
  const importPlan = planImports(job, source, imports, {
    importers: [...writers.values(), ...regions],
    plain,
    declared: [...writers.keys()].flatMap(({ unit }) =>
      unit.address.kind === 'statement' ? unit.names : [],
    ),
    uses: records.flatMap(({ uses }) => uses ?? []),
    leaving: [...plans.flatMap(leavingIn), ...regions],
  });
  const { aliases, added, removed } = importPlan;
  const drafts = new Map(
    [...writers].map(([step, importer]) => [
      step,
      draftOf(step.unit, habits, aliases.get(importer)!),
    ]),
  );

  const revised = applySplices(source.text, [
    ...plans.flatMap((plan) => revise(plan, drafts, habits)),
    ...regions.map((each) =>
      restyleRegion(source, each, habits, aliases.get(each)!),
    ),
  ]);
  let result = extend(reparse(source, revised), plans, drafts, habits);
  if (removed.size > 0)
    result = reparse(result, removeImports(result, removed));
  if (added.length > 0) {
    refuseGlobalDeclarations(result, added);
    const now = importsOf(result, isCommonJs);
    const own = new Set(steps.map(({ unit }) => unit.print));
    const resolve = now.resolver();
    const imported = addImports(result, now, added, habits, (statement) =>
      own.has(fingerprint(statement, resolve)),
    );
    result = reparse(result, imported);
  }
  return { text: result.text, records: [...records, ...importPlan.records] };
}

function importersOf({ steps, group }: GroupPlan): [Step, Importer][] {
  return steps
    .filter(({ action }) => action === 'write')
    .map((step) => {
      const { imports, node } = step.unit;
      return [
        step,
        { imports, variables: variablesIn(node), hidden: group.hidden },
      ];
    });
}

function leavingIn({ steps, removals, group }: GroupPlan): Span[] {
  const replaced = steps.flatMap(({ action, entry }) =>
    action === 'write' && entry ? [entry] : [],
  );
  return [...replaced, ...removals].map(
    ({ index }) => group.container.list.entries[index]!,
  );
}
