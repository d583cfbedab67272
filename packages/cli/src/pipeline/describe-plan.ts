import type { Reconciled } from './reconcile';
import { hasConflicts, isUpToDate } from '../handoff/actions';
import type { Plan, PlannedFile } from '../handoff/plan';

/** The plan as users see it: plain data, without contents or hashes. */
export function describePlan(
  outDir: string,
  { changes, written }: Reconciled,
): Plan {
  const counts = { create: 0, update: 0, keep: 0, remove: 0, conflict: 0 };
  const files = changes.actions.map(({ path, action, reason, entry }) => {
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
  return {
    ok: !hasConflicts(changes),
    outDir,
    upToDate: isUpToDate(changes),
    written,
    counts,
    files,
    manifest: changes.manifest,
    warnings: changes.warnings,
  };
}
