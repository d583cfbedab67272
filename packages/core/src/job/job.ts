import {
  isTscgenError,
  type SourceLocation,
  TscgenError,
} from '@tscgen/builders';
import type { ContextFrame, Provision } from '../context/store';
import { describe, describeThrown } from '../messages/describe';
import type { JobInput, LeafRecipe } from '../template/recipe';
import type { Params } from '../template/template';

/** A call of `inputs()`. Another copy of core may answer it, so fields may only be added. */
export interface InputsRequest {
  /** The registration or template that was asked, as a reference would name it. */
  readonly identity: object;
  readonly list: (() => unknown) | undefined;
  readonly provisions: readonly Provision[];
}

/** Knows the inputs of every template in one run. */
export interface InputSource {
  inputsFor(
    request: InputsRequest,
    caller: MountPoint,
  ): Promise<readonly JobInput[]>;
}

/** A place in the tree, with all that it inherits from above. */
export interface MountPoint {
  /** The path from the root, with its `[params]` still in it. */
  readonly pattern: string;
  readonly frame: ContextFrame | undefined;
  readonly isOnce: boolean;
  readonly isEditable: boolean;
  readonly source: string | undefined;
  /** The nearest source that is not installed: the user's template that mounts a package's. */
  readonly userSource: string | undefined;
  /** `source` as people know it: relative, with forward slashes. */
  readonly label: string | undefined;
  /** Answers the `inputs()` calls that are made here. */
  readonly inputSource: InputSource;
}

/** The place above a tree's root. */
export function topOf(
  frame: ContextFrame | undefined,
  inputSource: InputSource,
  pattern: string,
): MountPoint {
  return {
    pattern,
    frame,
    inputSource,
    isOnce: false,
    isEditable: false,
    source: undefined,
    userSource: undefined,
    label: undefined,
  };
}

/** A template at one place. The same template may be mounted many times. */
export interface Mount extends MountPoint {
  readonly recipe: LeafRecipe;
  readonly identities: readonly object[];
}

/** What one output file is made from. */
export interface Job {
  readonly path: string;
  readonly mount: Mount;
  readonly input: JobInput;
}

export function paramsOf({ mount, input }: Job): Params | undefined {
  return 'inputs' in mount.recipe && mount.recipe.inputs
    ? input.params
    : undefined;
}

/** `{ name: 'Pet' } → models/Pet.ts` */
export function describeOutput(job: Job): string {
  const params = paramsOf(job);
  return `${params ? `${describe(params)} ` : ''}→ ${job.path}`;
}

/** `template/[name].ts { name: 'Pet' } → models/Pet.ts` */
export function describeJob(job: Job): string {
  const { label, pattern } = job.mount;
  return `${label ?? `'${pattern}'`} ${describeOutput(job)}`;
}

/** Adds to anything thrown the template that was running, and what it was making. */
export function blame(thrown: unknown, at: Job | MountPoint): TscgenError {
  const { source, userSource, pattern } = 'mount' in at ? at.mount : at;
  // The top of a tree has no name to show, nor has a template that is in none.
  const place = pattern === '' ? [] : [`→ ${pattern}`];
  const making = 'mount' in at ? [describeOutput(at)] : place;
  if (isTscgenError(thrown)) {
    // A package that refuses its input has made no file yet, and its templates are not the ones to fix.
    const isRefusal = source !== userSource && !('mount' in at);
    return new TscgenError(thrown.code, thrown.summary, {
      location: thrown.location ?? locationOf(isRefusal ? userSource : source),
      details: isRefusal ? thrown.details : [...thrown.details, ...making],
      hint: thrown.hint,
      cause: thrown.cause ?? thrown,
    });
  }
  return new TscgenError(
    'template-failed',
    `A template threw: ${describeThrown(thrown)}`,
    {
      location: locationOf(source),
      details: making,
      hint: 'Fix the template or its data, then run again.',
      cause: thrown,
    },
  );
}

function locationOf(file: string | undefined): SourceLocation | undefined {
  return file === undefined ? undefined : { file };
}

/** Does the work of one job, and names the job in any error. */
export function blameErrorsOn<T>(at: Job | MountPoint, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw blame(error, at);
  }
}
