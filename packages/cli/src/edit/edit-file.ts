import type { PrintedEdit } from '@tscgen/core/internal';
import { basename } from 'node:path';
import type { EditRecord } from '../manifest/edit-record';
import { uniqueBy } from '../values/group-by';
import { checkSyntax } from './check-syntax';
import { editCode } from './code/edit-code';
import { editData } from './data/edit-data';
import { editFailed, ofKind, type Edited, type EditJob } from './job';
import { languageOf } from './language';
import { editTextRegions } from './region/text-regions';
import { redoTextEdits } from './text/edit-text';
import { undoTextEdits } from './text/undo-text';

export interface EditRequest {
  /** An absolute path. Its extension gives the language, and errors point at it. */
  file: string;
  /** The file now. It may start with a byte-order mark. */
  text: string;
  /** All that is wanted now, in a stable order. With none, everything is taken out. */
  edits: readonly PrintedEdit[];
  /** What earlier runs inserted. */
  recorded: readonly EditRecord[];
  force?: boolean;
}

export interface EditResult {
  text: string;
  /** To store in the manifest. */
  records: readonly EditRecord[];
  /** Whole sentences, without the file's name. */
  warnings: readonly string[];
  /** Likewise. There are none under `force`. */
  conflicts: readonly string[];
  /** Whether `force` overwrote something that a person wrote. */
  discards: boolean;
}

/** Brings the text of a hand-written file in line with the edits that are wanted now. */
export function editFile(request: EditRequest): EditResult {
  const { file, edits, force = false } = request;
  refuseWrongLanguage(file, edits);
  const recorded = uniqueBy(request.recorded, (each) => JSON.stringify(each));
  const job = startJob({ file, edits, recorded, force });
  const mark = request.text.startsWith('\uFEFF') ? '\uFEFF' : '';
  const original = request.text.slice(mark.length);

  // Text edits lie on top of the others, so they come off first and go on last.
  const unpatched = undoTextEdits(original, ofKind(recorded, 'text'));
  const parsed = editByParser(job, unpatched.text);
  if (parsed.text !== unpatched.text) refuseUnsettled(job, parsed);
  const patched = redoTextEdits(job, original, unpatched, parsed.text);
  const hasPatches = patched.records.length + unpatched.undone.length > 0;
  if (hasPatches) checkSyntax(file, original, patched.text);

  return {
    text: mark + patched.text,
    records: [...parsed.records, ...patched.records],
    warnings: [...new Set(job.warnings)],
    conflicts: [...new Set(job.conflicts)],
    discards: job.discards,
  };
}

function startJob(
  asked: Pick<EditJob, 'file' | 'edits' | 'recorded' | 'force'>,
): EditJob {
  return { ...asked, warnings: [], conflicts: [], discards: false };
}

function editByParser(job: EditJob, text: string): Edited {
  const all = [...job.edits, ...job.recorded];
  if (all.every(({ kind }) => kind === 'text')) return { text, records: [] };
  const language = languageOf(job.file);
  if (language === 'code') return editCode(job, text);
  const filled = editTextRegions(job, text);
  checkSyntax(job.file, text, filled.text);
  if (language === 'text') return filled;
  const set = editData(job, filled.text);
  return { text: set.text, records: [...filled.records, ...set.records] };
}

/** The next run must find all that this one wrote, or it would blame the person. */
function refuseUnsettled(job: EditJob, { text, records }: Edited): void {
  const next = startJob({ ...job, recorded: records, force: false });
  const again = editByParser(next, text);
  const known = new Set(job.warnings);
  const surprise = next.warnings.find((warning) => !known.has(warning));
  if (again.text === text && surprise === undefined) return;
  throw editFailed(
    job.file,
    'The edits of this file get in the way of each other.',
    {
      details: surprise ? [`The next run would report: ${surprise}`] : [],
      hint: 'Where one edit adds to what another one writes, make them one edit.',
    },
  );
}

function refuseWrongLanguage(
  file: string,
  edits: readonly PrintedEdit[],
): void {
  const language = languageOf(file);
  for (const { kind, template } of edits) {
    if (kind === 'region' || kind === 'text') continue;
    const isData = language === 'json' || language === 'yaml';
    if (kind === 'setKey' ? isData : language === 'code') continue;
    const fit = kind === 'setKey' ? 'JSON or YAML' : 'TypeScript or JavaScript';
    throw editFailed(
      file,
      `edit.${kind} works on ${fit}, and ${basename(file)} is neither.`,
      {
        details:
          template === undefined ? [] : [`The edit is from ${template}.`],
        hint: isData
          ? "Use edit.setKey here. It adds to a list at its next index, as in edit.setKey(['files', 2], 'dist')."
          : 'edit.region and edit.text work on any text.',
      },
    );
  }
}
