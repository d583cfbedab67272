import type { ActionPlan, FileAction } from '../handoff/actions';
import type { Survey } from '../handoff/survey';
import type { TextTools } from '../handoff/text-tools';
import type { WantedFolder } from '../handoff/wanted';
import type { ManifestEntries } from '../manifest/entry';
import { printManifest } from '../manifest/manifest';
import { adoptedOnClean, filesLeft } from './adoption';
import { moveWarnings } from './moves';
import { planObstacles } from './obstacles';
import { isForced, type PlanOptions } from './options';
import {
  manifestWarnings,
  planManifest,
  planRecords,
  withHistory,
} from './plan-manifest';
import { planEdits } from './plan-edits';
import { planWanted } from './plan-wanted';
import { planStaleFiles, vacatedFolders } from './stale';

/** What it takes for the folder to hold the wanted files. It reads no disk and changes no argument. */
export function planGenerate(
  wanted: WantedFolder,
  survey: Survey,
  options: PlanOptions = {},
): ActionPlan {
  const { entries } = wanted.manifest;
  const stale = planStaleFiles(survey, entries, options);
  const changes = planWanted(wanted, survey, stale, options);
  const left = filesLeft(survey, entries, stale);
  const edits = planEdits(wanted.edits, entries, survey, options);
  const next = withHistory(
    wanted.manifest,
    changes,
    left.entries,
    edits.records,
  );
  const actions = [
    ...followMoves([...stale.values()], changes),
    ...planObstacles(survey, entries, stale),
    ...changes,
    ...edits.actions,
  ];

  const manifest = planManifest(survey.ownership, next, options);
  const storesBase = changes.some(({ base }) => base !== undefined);
  return {
    actions: actions.map((change) => override(change, options)).sort(byPath),
    vacated: vacatedFolders(survey, entries, stale),
    manifest: manifest === 'keep' && storesBase ? 'update' : manifest,
    ...planRecords(survey, next),
    warnings: [
      ...manifestWarnings(survey),
      ...left.warnings,
      ...edits.warnings,
      ...changes.flatMap((change, at) =>
        moveWarnings(change, wanted.files[at]!, survey),
      ),
    ],
  };
}

/** Removes what is ours and unedited, and takes our edits out. Edited files stay, and stay recorded. */
export function planClean(
  survey: Survey,
  config: string,
  tools: TextTools = {},
): ActionPlan {
  const { ownership } = survey;
  const nothing: ManifestEntries = new Map();
  const stale = planStaleFiles(survey, nothing, {});
  const actions = [...stale.values()].map((change): FileAction => {
    const { path, action, reason, entry } = change;
    const isAsPlanned = action === 'remove' || reason === 'other-generator';
    return isAsPlanned ? change : { path, action: 'keep', reason, entry };
  });
  const kept = actions.filter(({ action }) => action === 'keep');
  const left = new Map(kept.map(({ path, entry }) => [path, entry!]));

  const edits = planEdits([], nothing, survey, tools);
  const next = printManifest(config, left, edits.records);
  const isRecorded = ownership.state === 'read' || ownership.isUnsettled;
  const whenEmpty = isRecorded ? 'remove' : 'keep';
  return {
    actions: [...actions, ...edits.actions].sort(byPath),
    vacated: vacatedFolders(survey, nothing, stale),
    manifest:
      left.size + edits.records.size > 0
        ? planManifest(ownership, next)
        : whenEmpty,
    ...planRecords(survey, next),
    warnings: [
      ...manifestWarnings(survey),
      ...adoptedOnClean(survey),
      ...edits.warnings,
    ],
  };
}

/** An edited file whose edits have followed it is no conflict at its old path. */
function followMoves(
  stale: readonly FileAction[],
  changes: readonly FileAction[],
): FileAction[] {
  const moved = changes.filter(({ movedFrom }) => movedFrom !== undefined);
  const targets = new Map(
    moved.map(({ movedFrom, path }) => [movedFrom, path]),
  );
  return stale.map((change) => {
    const { path, entry, found } = change;
    const movedTo = targets.get(path);
    return movedTo === undefined
      ? change
      : { path, action: 'remove', entry, found, movedTo };
  });
}

/** `--force` replaces a file or a link. It never empties a folder, or takes a file that two generators want. */
function override(change: FileAction, options: PlanOptions): FileAction {
  const { path, action, reason, remedy, marked, file } = change;
  if (action !== 'conflict' || marked || !isForced(path, options))
    return change;
  if (reason === 'folder' || reason === 'once' || remedy === 'one-owner')
    return change;
  return { ...change, action: file ? 'update' : 'remove', discards: true };
}

function byPath(a: FileAction, b: FileAction): number {
  return a.path < b.path ? -1 : a.path > b.path ? 1 : 0;
}
