import { TscgenError } from '@tscgen/builders';
import { describeJob, type Job } from '../job/job';
import { foldCase, parentOf } from '../paths/output-path';

/** Refuses two files, or a file and a folder, that some disk would take for one. */
export function checkCollisions(jobs: readonly Job[]): void {
  const files = new Map<string, Job>();
  const folders = new Map<string, { path: string; job: Job }>();

  for (const job of jobs) {
    const key = foldCase(job.path);
    const file = files.get(key);
    if (file) {
      throw file.path === job.path
        ? collision('Two sources lead to the same file.', file, job)
        : caseCollision('file', file, job);
    }
    files.set(key, job);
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
