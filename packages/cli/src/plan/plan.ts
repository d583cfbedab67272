import type { ActionPlan, FileAction } from '../handoff/actions';
import type { Survey } from '../handoff/survey';
import type { WantedFolder } from '../handoff/wanted';
import { type ManifestEntries, printManifest } from '../manifest/manifest';
import { planObstacles } from './obstacles';
import type { PlanOptions } from './options';
import { planFile } from './plan-file';
import { manifestWarnings, planManifest } from './plan-manifest';
import { isLeaving, planStaleFiles, vacatedFolders } from './stale';

/** What it takes for the folder to hold the wanted files. It reads no disk and changes no argument. */
export function planGenerate(
  { files, manifest: { entries, bytes } }: WantedFolder,
  survey: Survey,
  options: PlanOptions = {},
): ActionPlan {
  const stale = planStaleFiles(survey, entries);
  const actions = [
    ...stale.values(),
    ...planObstacles(survey, entries, stale),
    ...files.map((file) => {
      const found = survey.onDisk.get(file.path);
      const staying = found && !isLeaving(found, stale) ? found : undefined;
      return planFile(file, entries.get(file.path)!, staying, survey, options);
    }),
  ];
  return {
    actions: (options.force ? actions.map(override) : actions).sort(byPath),
    vacated: vacatedFolders(survey, entries, stale),
    manifest: planManifest(survey.ownership, entries, options.lenient),
    manifestBytes: bytes,
    warnings: manifestWarnings(survey.ownership),
  };
}

/** Removes what is ours and unedited. Edited files stay, and stay recorded. */
export function planClean(survey: Survey): ActionPlan {
  const { ownership } = survey;
  const nothing: ManifestEntries = new Map();
  const stale = planStaleFiles(survey, nothing);
  const actions = [...stale.values()].map((change): FileAction =>
    change.action === 'remove' ? change : { ...change, action: 'keep' },
  );
  const kept = actions.filter(({ action }) => action === 'keep');
  const left = new Map(kept.map(({ path, entry }) => [path, entry!]));

  const isRecorded = ownership.state === 'read' || ownership.wasInterrupted;
  const whenEmpty = isRecorded ? 'remove' : 'keep';
  return {
    actions: actions.sort(byPath),
    vacated: vacatedFolders(survey, nothing, stale),
    manifest: left.size > 0 ? planManifest(ownership, left) : whenEmpty,
    manifestBytes: printManifest(left),
    warnings: manifestWarnings(ownership),
  };
}

/** `--force` replaces a file or a link. It never empties a folder. */
function override(change: FileAction): FileAction {
  if (change.action !== 'conflict') return change;
  if (change.reason === 'folder' || change.reason === 'once') return change;
  return { ...change, action: change.file ? 'update' : 'remove' };
}

function byPath(a: FileAction, b: FileAction): number {
  return a.path < b.path ? -1 : a.path > b.path ? 1 : 0;
}
