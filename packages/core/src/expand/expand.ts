import { TscgenError } from '@tscgen/builders';
import { projectIn } from '../context/project';
import { extendFrame, type ContextFrame } from '../context/store';
import { andThen, callUserCode, mapInOrder } from '../job/in-order';
import {
  blameErrorsOn,
  topOf,
  type Job,
  type Mount,
  type MountPoint,
} from '../job/job';
import { describe } from '../messages/describe';
import { isInstalled, labelOf } from '../paths/label';
import { isTemplate } from '../template/brand';
import type { DirRecipe, JobInput, TemplateNode } from '../template/recipe';
import { wrappedSpelling } from '../template/spelling';
import type { Awaitable } from '../template/template';
import { checkCollisions } from './check-collisions';
import { checkPath } from './check-path';
import { inEditOrder, type PlacedEdit, type TreePosition } from './edit-order';
import { InputLists } from './input-lists';
import { compilePattern, joinPattern } from './path-pattern';
import { isObject, MOST_FILES, tooManyFiles } from './read-inputs';

const DEEPEST = 128;

/** What a walk over the tree gathers. */
interface Walk {
  readonly jobs: Job[];
  readonly edits: PlacedEdit[];
  readonly lists: InputLists;
}

/** The jobs of one tree, each list sorted by path. */
export interface Expansion {
  /** One for each output path. */
  readonly files: readonly Job[];
  /** Several may have one path. */
  readonly edits: readonly Job[];
}

/** Gives the jobs of a tree, with every path checked. */
export async function expand(
  root: TemplateNode,
  name: string,
  frame: ContextFrame | undefined,
): Promise<Expansion> {
  const lists = new InputLists();
  const jobs: Job[] = [];
  const placed: PlacedEdit[] = [];
  const walk = { jobs, edits: placed, lists };
  await visit(root, topOf(frame, lists, name), [], walk);
  await lists.finish();
  jobs.sort((a, b) => (a.path < b.path ? -1 : a.path > b.path ? 1 : 0));
  const edits = inEditOrder(placed);
  checkCollisions(jobs, edits);
  return { files: jobs, edits };
}

function visit(
  template: TemplateNode,
  outer: MountPoint,
  position: TreePosition,
  walk: Walk,
): Awaitable<unknown> {
  const point = enterTemplate(template, outer);
  const { recipe, identities } = template;
  if (recipe.kind === 'dir') return visitDir(recipe, point, position, walk);

  const mount: Mount = { ...point, recipe, identities };
  return andThen(walk.lists.add(mount), (inputs) => {
    if (recipe.kind !== 'edit') return addJobs(mount, inputs, walk.jobs);
    const jobs: Job[] = [];
    addJobs(mount, inputs, jobs);
    for (const job of jobs) walk.edits.push({ job, position });
  });
}

function enterTemplate(template: TemplateNode, outer: MountPoint): MountPoint {
  const frame = extendFrame(outer.frame, template.provisions);
  const { source } = template;
  const label = source && labelOf(projectIn(frame).root, source);
  return {
    pattern: outer.pattern,
    inputSource: outer.inputSource,
    frame,
    isOnce: outer.isOnce || template.isOnce,
    isEditable: outer.isEditable || template.isEditable === true,
    source: source ?? outer.source,
    userSource: !label || isInstalled(label) ? outer.userSource : source,
    label: label ?? outer.label,
  };
}

function visitDir(
  recipe: DirRecipe,
  point: MountPoint,
  position: TreePosition,
  walk: Walk,
): Awaitable<unknown> {
  const entries = callUserCode(point, () => {
    if (position.length > DEEPEST) throw tooDeep();
    return andThen(recipe.entries(), readEntries);
  });
  walk.lists.folders.track(entries, point);
  return andThen(entries, (pairs) =>
    mapInOrder(pairs, ([name, entry], index) => {
      const pattern = blameErrorsOn(point, () =>
        joinPattern(point.pattern, name),
      );
      const inner = { ...point, pattern };
      const child = callUserCode(inner, () =>
        andThen(entry, (value) => readEntry(name, value)),
      );
      walk.lists.folders.track(child, point);
      return andThen(
        child,
        (node) => node && visit(node, inner, [...position, index], walk),
      );
    }),
  );
}

function addJobs(mount: Mount, inputs: readonly JobInput[], jobs: Job[]): void {
  const fill = compilePattern(mount.pattern, projectIn(mount.frame).params);
  for (const input of inputs) {
    const job = { path: mount.pattern, mount, input };
    blameErrorsOn(job, () => {
      if (jobs.length === MOST_FILES) throw tooManyFiles();
      job.path = fill(input.params);
      // A file that is materialized outside any folder has no path to check.
      if (mount.pattern !== '') checkPath(job.path);
    });
    jobs.push(job);
  }
}

function readEntries(entries: unknown): [string, unknown][] {
  if (entries === null || entries === undefined) return [];
  if (isTemplate(entries)) return [['.', entries]];
  if (isObject(entries)) {
    if (!(Symbol.iterator in entries)) return Object.entries(entries);
    const pairs = [...(entries as Iterable<[string, unknown] | undefined>)];
    if (pairs.every((pair) => typeof pair?.[0] === 'string')) {
      return pairs as [string, unknown][];
    }
  }
  throw invalid(
    `defineDir() takes names with their templates, not ${describe(entries)}.`,
    "Write defineDir({ 'name.txt': defineFile(…) }).",
  );
}

function readEntry(name: string, entry: unknown): TemplateNode | undefined {
  if (entry === null || entry === undefined || entry === false) return;
  if (!isTemplate(entry)) {
    throw invalid(
      `The entry '${name}' is ${describe(entry)}, not a template.`,
      isObject(entry) && ('generateExports' in entry || 'generateFile' in entry)
        ? 'Finish it with generateExports() or generateFile().'
        : `Write '${name}': ${wrappedSpelling(entry)}.`,
    );
  }
  if (entry.kind !== 'dir' && /(^|[/\\])\.?$/.test(name)) {
    throw invalid(
      `The entry '${name}' names a folder, but holds a file.`,
      'Give the file a name, or use defineDir().',
    );
  }
  return entry as TemplateNode;
}

function invalid(summary: string, hint: string): TscgenError {
  return new TscgenError('invalid-template', summary, { hint });
}

function tooDeep(): TscgenError {
  return invalid(
    `Folders may nest ${DEEPEST} levels deep at most.`,
    'Look for a folder that holds itself.',
  );
}
