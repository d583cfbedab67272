import { TscgenError } from '@tscgen/builders';
import { projectIn, type OutputSetting } from './context/project';
import { currentFrame } from './context/store';
import { expand, type Expansion } from './expand/expand';
import { blame } from './job/job';
import { link } from './link/link';
import { linkContextOf } from './link/link-context';
import type { LinkOptions, OptionsByPath } from './link/options';
import { printEdits } from './print/edits';
import { print } from './print/print';
import { run } from './run/run';
import { runEdits } from './run/run-edits';
import type { FileEdits } from './template/printed-edit';
import type { TemplateNode } from './template/recipe';
import type { MaterializeOptions, OutputFile } from './template/template';

/** All that a tree makes. Each list is sorted by path. */
export interface Materialized {
  readonly files: OutputFile[];
  /** A file for which no template gave an edit is left out. */
  readonly edits: FileEdits[];
}

/** Turns a tree into files in memory, sorted by path. `name` is the tree's own. */
export async function materialize(
  root: TemplateNode,
  name: string,
  options: MaterializeOptions = {},
  output: OutputSetting | undefined = projectIn(currentFrame()).output,
): Promise<OutputFile[]> {
  const jobs = await expand(root, name, currentFrame());
  if (jobs.edits[0]) throw blame(needsCommand(), jobs.edits[0]);
  return (await carryOut(jobs, everywhere({ ...options, output }))).files;
}

/** The same for the cli, which can carry out edits. */
export async function materializeAll(
  root: TemplateNode,
  name: string,
  options: MaterializeOptions | OptionsByPath = {},
): Promise<Materialized> {
  const { output } = projectIn(currentFrame());
  const jobs = await expand(root, name, currentFrame());
  return carryOut(
    jobs,
    typeof options === 'function'
      ? options
      : everywhere({ ...options, output }),
  );
}

function everywhere(options: LinkOptions): OptionsByPath {
  return () => () => options;
}

async function carryOut(
  jobs: Expansion,
  options: OptionsByPath,
): Promise<Materialized> {
  const context = linkContextOf(await run(jobs.files), options);
  const files = await print(link(context));
  return { files, edits: printEdits(await runEdits(jobs.edits), context) };
}

function needsCommand(): TscgenError {
  return new TscgenError(
    'invalid-template',
    'The tree holds a defineEdit(), but materialize() and write() only make whole files.',
    {
      hint: 'Run it with the tscgen command, or pass it to writeManaged() of @tscgen/cli.',
    },
  );
}
