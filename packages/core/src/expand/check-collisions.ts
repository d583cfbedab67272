import { TscgenError } from '@tscgen/builders';
import { describeJob, type Job } from '../job/job';
import { foldCase, parentOf } from '../paths/output-path';

/** Refuses two files, or a file and a folder, that some disk would take for one. Only edits may share a path. */
export function checkCollisions(
  fileJobs: readonly Job[],
  edits: readonly Job[],
): void {
  const jobs = fileJobs.concat(edits);
  const files = new Map<string, Job>();
  const folders = new Map<string, { path: string; job: Job }>();

  for (const job of jobs) {
    const key = foldCase(job.path);
    const file = files.get(key);
    if (!file) files.set(key, job);
    else if (file.path !== job.path) throw caseCollision('file', file, job);
    else if (!isEdit(job))
      throw collision('Two sources lead to the same file.', file, job);
    else if (!isEdit(file)) throw editOfGenerated(file, job);
  }

  for (const job of jobs) {
    for (let path = parentOf(job.path); path !== ''; path = parentOf(path)) {
      const key = foldCase(path);
      const folder = folders.get(key);
      if (folder?.path === path) break;
      if (folder) throw caseCollision('folder', folder.job, job);
      const file = files.get(key);
      if (file) {
        throw collision(`'${path}' would be a file and a folder.`, file, job);
      }
      folders.set(key, { path, job });
    }
  }
}

function isEdit({ mount }: Job): boolean {
  return mount.recipe.kind === 'edit';
}

function editOfGenerated(file: Job, edit: Job): TscgenError {
  return new TscgenError(
    'path-collision',
    `'${file.path}' is both generated and edited, but an edit is for a file that a person wrote.`,
    {
      details: [`makes ${describeJob(file)}`, `edits ${describeJob(edit)}`],
      hint: 'Put what the edit adds into the template that makes the file, or stop generating the file.',
    },
  );
}

function caseCollision(what: string, first: Job, second: Job): TscgenError {
  return collision(
    `Two sources lead to the same ${what} on a disk that ignores letter case.`,
    first,
    second,
  );
}

function collision(summary: string, first: Job, second: Job): TscgenError {
  return new TscgenError('path-collision', summary, {
    details: [describeJob(first), describeJob(second)],
    hint:
      first.mount === second.mount && !first.mount.pattern.includes('[')
        ? "Put a param in the template's name, as in '[name].ts'."
        : 'Give them different names; uniqueNames() does that for a list.',
  });
}
