import { TscgenError } from '@tscgen/builders';
import {
  printPart,
  type Part,
  type PlacedTrace,
} from '@tscgen/builders/internal';
import { runAt } from '../job/caller';
import { blameErrorsOn, type Job } from '../job/job';
import type { LinkContext } from '../link/link-context';
import { linkPart } from '../link/link-part';
import { addToList } from '../link/multimap';
import { describe } from '../messages/describe';
import type { EditResult } from '../run/run-edits';
import type { EditData } from '../template/edit';
import type {
  EditPiece,
  FileEdits,
  PrintedEdit,
} from '../template/printed-edit';
import { recordFreeCode } from './free-code';
import { noteValueEntry } from './value-entry';

/** Links and prints each edit, and groups them by file in the order given. */
export function printEdits(
  results: readonly EditResult[],
  context: LinkContext,
): FileEdits[] {
  const byPath = new Map<string, PrintedEdit[]>();
  for (const { job, edits } of results) {
    const { label } = job.mount;
    const origin = label === undefined ? {} : { template: label };
    for (const edit of edits) {
      if ('parts' in edit && edit.parts.length === 0) continue;
      const printed = blameErrorsOn(job, () => printEdit(edit, job, context));
      addToList(byPath, job.path, { ...origin, ...printed });
    }
  }
  return Array.from(byPath, ([path, edits]) => ({ path, edits }));
}

function printEdit(
  edit: EditData,
  job: Job,
  context: LinkContext,
): PrintedEdit {
  const pieceOf = (part: Part): EditPiece => printPiece(part, job, context);
  const { kind } = edit;
  switch (kind) {
    case 'addToList':
      return { kind, target: edit.target, items: edit.parts.map(pieceOf) };
    case 'addMember':
      return { kind, target: edit.target, members: edit.parts.map(pieceOf) };
    case 'addStatement':
      return { kind, statements: edit.parts.map(pieceOf) };
    case 'setKey':
      return { kind, keys: edit.keys, value: edit.value };
    case 'region': {
      const { name, content } = edit;
      return typeof content === 'string'
        ? { kind, name, content: { text: content, imports: [] } }
        : { kind, name, content: pieceOf(content) };
    }
    case 'text':
      return { kind, change: (text) => changeText(text, edit.change, job) };
  }
}

function printPiece(part: Part, job: Job, context: LinkContext): EditPiece {
  const { names, imports, absentValues } = linkPart(part, job, context);
  const traces: PlacedTrace[] = [];
  const text = printPart(part, names, traces).replace(/\n+$/, '');
  const piece = { text, imports };
  if (traces.length > 0) recordFreeCode(piece, { text, traces, absentValues });
  noteValueEntry(piece, part);
  return piece;
}

/** The cli calls this long after the run, so the template's contexts are entered again. */
function changeText(
  text: string,
  change: (text: string) => unknown,
  job: Job,
): string {
  return blameErrorsOn(job, () => {
    const changed = runAt(job.mount, () => change(text));
    if (typeof changed === 'string') return changed;
    throw new TscgenError(
      'invalid-template',
      `The function of edit.text() returned ${describe(changed)}.`,
      { hint: "Return the file's whole text. The function can't be async." },
    );
  });
}
