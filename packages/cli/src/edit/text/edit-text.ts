import type { PrintedEdit } from '@tscgen/core/internal';
import type { TextRecord } from '../../manifest/edit-record';

import {
  editFailed,
  ofKind,
  quoted,
  warnAddedAgain,
  warnLeftBehind,
  warnOverruled,
} from '../job';
import type { Edited, EditJob } from '../job';
import { toLf } from '../lines';
import { amongTheirs } from './among-theirs';
import { hunksOf } from './hunks';
import { inTheirPlaces } from './in-their-places';
import { applyChanges, changesBetween, type LineChange } from './patch';
import { effectOf, slotOf, type Unpatched } from './undo-text';

type TextEdit = Extract<PrintedEdit, { kind: 'text' }>;

/**
 * A function can't be compared with that of the last run. So each run takes the
 * recorded patches out of `original`, and calls the functions on `base`, which
 * is what is left, after the other kinds of edit.
 */
export function redoTextEdits(
  job: EditJob,
  original: string,
  unpatched: Unpatched,
  base: string,
): Edited {
  const edits = ofKind(job.edits, 'text');
  const overruled = new Set(
    job.force && edits.length > 0 ? [] : unpatched.stuck,
  );
  const left: TextRecord[] = [];
  const fresh: TextRecord[] = [];
  const counts = new Map<string | undefined, number>();
  let text = base;
  for (const edit of edits) {
    const { template } = edit;
    const index = counts.get(template) ?? 0;
    counts.set(template, index + 1);
    const slot = { ...(template !== undefined && { template }), index };
    const changes = changesOf(job, edit, text);
    const old =
      [...overruled].find(
        ({ hunks }) => effectOf(hunks) === effectOf(changes),
      ) ?? [...overruled].find((record) => slotOf(record) === slotOf(slot));
    if (old) {
      overruled.delete(old);
      warnOverruled(job, describe(old));
      left.push({ kind: 'text', ...slot, hunks: old.hunks });
    } else if (changes.length > 0) {
      text = applyChanges(text, changes);
      fresh.push({ kind: 'text', ...slot, hunks: hunksOf(text, changes) });
      const stuck = unpatched.stuck.find(
        (each) => slotOf(each) === slotOf(slot),
      );
      const replaces = changes.some(({ removed }) => removed.length > 0);
      if (stuck && replaces) job.discards = true;
      else if (stuck) warnAddedAgain(job, describe(stuck));
    }
  }
  for (const record of overruled) warnLeftBehind(job, describe(record));

  const redone = { text, records: fresh };
  const result =
    inTheirPlaces(original, unpatched, base, redone) ??
    amongTheirs(original, unpatched, base, fresh) ??
    redone;
  return { text: result.text, records: [...result.records, ...left] };
}

/** The function sees LF alone, so that it does the same in every checkout. */
function changesOf(
  { file }: EditJob,
  edit: TextEdit,
  text: string,
): LineChange[] {
  const source = edit.template ?? 'the template';
  const call = (input: string): string => {
    const output: unknown = edit.change(input);
    if (typeof output === 'string') return toLf(output);
    throw editFailed(file, `A text edit gave ${typeof output}, not a string.`, {
      hint: `In ${source}, return the whole new text of the file.`,
    });
  };
  const before = toLf(text);
  const once = call(before);
  const [again] = once === before ? [] : changesBetween(once, call(once));
  if (!again) return changesBetween(before, once);
  const verb = again.added.length > 0 ? 'write' : 'remove';
  const lines = again.added.length > 0 ? again.added : again.removed;
  throw editFailed(
    file,
    'A text edit would change the file again on a second pass.',
    {
      details: [
        `It would ${verb} ${quoted(lines.join('\n'))} at line ${again.at + 1}.`,
      ],
      hint: `In ${source}, return the text as it is when the change is already there.`,
    },
  );
}

function describe({ template, hunks }: TextRecord): string {
  const { added = [], removed = [] } = hunks[0] ?? {};
  const lines = quoted((added.length > 0 ? added : removed).join('\n'));
  return `The text edit ${template === undefined ? '' : `of ${template} `}at ${lines}`;
}
