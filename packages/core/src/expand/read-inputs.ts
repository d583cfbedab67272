import { TscgenError } from '@tscgen/builders';
import { andThen, callUserCode } from '../job/in-order';
import type { MountPoint } from '../job/job';
import { describe } from '../messages/describe';
import type { JobInput } from '../template/recipe';
import type { Awaitable } from '../template/template';

export const MOST_FILES = 500_000;

/** The inputs of a template that makes one file. */
export const ONE_FILE: readonly JobInput[] = [
  Object.freeze({ data: undefined, params: Object.freeze({}) }),
];

/** Calls the function that was given to `withInputs()`, and checks its result. */
export function readInputs(
  list: () => unknown,
  point: MountPoint,
): Awaitable<JobInput[]> {
  return callUserCode(point, () => andThen(list(), checkInputs));
}

function checkInputs(listed: unknown): JobInput[] {
  if (!isObject(listed) || !(Symbol.iterator in listed)) {
    throw invalid(`withInputs() returned ${describe(listed)}.`);
  }
  const inputs: JobInput[] = [];
  for (const input of listed as Iterable<JobInput | undefined>) {
    if (!isObject(input?.params)) {
      throw invalid(`An input has no params: ${describe(input)}.`);
    }
    if (inputs.length === MOST_FILES) throw tooManyFiles();
    inputs.push({ data: input.data, params: input.params });
  }
  return inputs;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function tooManyFiles(): TscgenError {
  return new TscgenError(
    'too-many-files',
    'One run may make 500,000 files at most.',
    { hint: 'Check the inputs, or split the generator in two.' },
  );
}

function invalid(summary: string): TscgenError {
  return new TscgenError('invalid-template', summary, {
    hint: 'Return a list of { data, params: { name: … } }.',
  });
}
