import { projectIn, type OutputSetting } from './context/project';
import { currentFrame } from './context/store';
import { expand } from './expand/expand';
import { link } from './link/link';
import { print } from './print/print';
import { run } from './run/run';
import type { TemplateNode } from './template/recipe';
import type { MaterializeOptions, OutputFile } from './template/template';

/** Turns a tree into files in memory, sorted by path. `name` is the tree's own. */
export async function materialize(
  root: TemplateNode,
  name: string,
  options: MaterializeOptions = {},
  output: OutputSetting | undefined = projectIn(currentFrame()).output,
): Promise<OutputFile[]> {
  const jobs = await expand(root, name, currentFrame());
  return print(link(await run(jobs), { ...options, output }));
}
