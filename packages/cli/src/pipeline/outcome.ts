import type { AppliedPlan } from '../apply/take-turn';
import { hasConflicts, isUpToDate, type Outcome } from '../handoff/actions';
import type { PlannedFile } from '../handoff/plan';

/** Adds the plan as users see it: plain data, without contents or hashes. */
export function outcomeOf(
  outDir: string,
  { planned, written }: AppliedPlan,
): Outcome {
  const counts = { create: 0, update: 0, keep: 0, remove: 0, conflict: 0 };
  const files = planned.actions.map(({ path, action, reason, entry }) => {
    counts[action]++;
    const file: { -readonly [K in keyof PlannedFile]: PlannedFile[K] } = {
      path,
      action,
    };
    if (reason) file.reason = reason;
    if (entry?.once) file.once = true;
    if (entry?.template) file.template = entry.template;
    if (entry?.params) file.params = entry.params;
    return file;
  });
  const plan = {
    ok: !hasConflicts(planned),
    outDir,
    upToDate: isUpToDate(planned),
    written,
    counts,
    files,
    manifest: planned.manifest,
    warnings: planned.warnings,
  };
  return { plan, actions: planned.actions };
}
