import { TscgenError } from '@tscgen/builders';
import { presentParts } from '@tscgen/builders/internal';
import { andThen, callUserCode, mapInOrder } from '../job/in-order';
import type { Job } from '../job/job';
import { describe } from '../messages/describe';
import { isEdit, type EditData } from '../template/edit';
import type { EditRecipe } from '../template/recipe';

/** What one `defineEdit` gave. */
export interface EditResult {
  readonly job: Job;
  readonly edits: readonly EditData[];
}

/** Asks each template for its edits, inside its contexts. */
export async function runEdits(jobs: readonly Job[]): Promise<EditResult[]> {
  return mapInOrder(jobs, (job) => {
    const { edits } = job.mount.recipe as EditRecipe;
    return callUserCode(job, () =>
      andThen(edits(), (given) => ({ job, edits: readEdits(given) })),
    );
  });
}

function readEdits(given: unknown): EditData[] {
  if (!Array.isArray(given)) {
    const found = isEdit(given) ? 'a single edit' : describe(given);
    throw invalid(
      `defineEdit() takes a list of edits, not ${found}.`,
      'Write defineEdit([edit.addToList(…)]), or give a function that returns such a list.',
    );
  }
  return presentParts(given).map((item) => {
    if (isEdit(item)) return item;
    throw invalid(
      `The list of edits holds ${Array.isArray(item) ? 'another list' : describe(item)}, not an edit.`,
      'Make each with a function of `edit`, such as edit.addToList(). Spread a list, and await a promise.',
    );
  });
}

function invalid(summary: string, hint: string): TscgenError {
  return new TscgenError('invalid-template', summary, { hint });
}
