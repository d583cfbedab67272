import type { AppliedPlan } from '../apply/take-turn';
import { type FileAction, isUpToDate, type Outcome } from '../handoff/actions';
import type { PlannedFile } from '../handoff/plan';

/** Adds the plan as users see it: plain data, without contents or hashes. */
export function outcomeOf(
  outDir: string,
  { planned, written, copies }: AppliedPlan,
  earlierWarnings: readonly string[] = [],
): Outcome {
  const { actions, manifest, manifestPath, warnings } = planned;
  const counts = { create: 0, update: 0, keep: 0, remove: 0, conflict: 0 };
  for (const { action } of actions) counts[action]++;
  const plan = {
    ok: counts.conflict === 0,
    outDir,
    upToDate: isUpToDate(planned),
    written,
    counts,
    files: actions.map((change) => toPlanned(change, copies?.get(change.path))),
    manifest,
    warnings: [...earlierWarnings, ...warnings],
  };
  return { plan, actions, manifestPath };
}

function toPlanned(change: FileAction, copy: string | undefined): PlannedFile {
  const { path, action, reason, detail, entry, movedFrom } = change;
  const file: { -readonly [K in keyof PlannedFile]: PlannedFile[K] } = {
    path,
    action,
  };
  if (reason) file.reason = reason;
  if (detail) file.detail = detail;
  if (entry?.once) file.once = true;
  if (entry?.editable) file.editable = true;
  if (change.merged) file.merged = true;
  if (change.marked) file.marked = true;
  if (movedFrom !== undefined) file.movedFrom = movedFrom;
  if (copy !== undefined) file.copy = copy;
  if (entry?.template) file.template = entry.template;
  if (entry?.params) file.params = entry.params;
  return file;
}
