import fs from 'node:fs';
import type { OutputFile } from '@tscgen/core';
import { loadConfig } from '../../src/config/load-config';
import { publish } from '../../src/pipeline/publish';
import type { PublishOptions } from '../../src/pipeline/options';
import type { OnProgress } from '../../src/handoff/progress';
import { createProject, listAll, type Files } from '../project';

export const MANIFEST = 'out/.tscgen/manifest.txt';
/** What `names` lists of a folder's own records. */
export const RECORDS = ['.tscgen', '.tscgen/manifest.txt'];

export type Wanted = Record<string, string | Partial<OutputFile>>;

const TEMPLATE = 'template/[path].tpl.ts';

/**
 * A project whose output is whatever the test wants. `want` tells the command;
 * `sync` skips the templates, and runs the rest in this process for speed.
 */
export function createFolder(files: Files = {}) {
  const project = createProject({
    [TEMPLATE]: `
      import { readData, withInputs } from '@tscgen/core';
      export default withInputs(() =>
        Object.entries(readData('wanted.json')).map(([path, data]) => ({ data, params: { path } })),
      ).generateFile(({ data }) => data);`,
    ...files,
  });

  return {
    ...project,

    want: (wanted: Record<string, string>) =>
      project.write({ 'wanted.json': JSON.stringify(wanted) }),

    async sync(
      wanted: Wanted,
      options: PublishOptions & { config?: string } = {},
      onProgress?: OnProgress,
    ) {
      const rendered = Object.entries(wanted).map(([path, file]) => ({
        path,
        content: '',
        origin: { template: TEMPLATE, params: { path } },
        ...(typeof file === 'string' ? { content: file } : file),
      }));
      const config = loadConfig({ cwd: project.root, config: options.config });
      const { plan } = await publish(config, rendered, options, onProgress);
      const actions = Object.fromEntries(
        plan.files.map(({ path, action, reason }) => [
          path,
          reason ? `${action} ${reason}` : action,
        ]),
      );
      return { ...plan, actions };
    },

    /** Every name in the output, folders and bookkeeping too. */
    names: () => listAll(project.path('out')),

    /** Differs after any write in the project, even one that was undone. */
    snapshot: () =>
      ['.', ...listAll(project.root)].map((name) => {
        const stats = fs.lstatSync(project.path(name), { bigint: true });
        return `${name} ${stats.ino} ${stats.mtimeNs} ${stats.ctimeNs}`;
      }),

    symlink: (target: string, link: string) =>
      fs.symlinkSync(project.path(target), project.path(link), 'junction'),
  };
}

export type Folder = ReturnType<typeof createFolder>;

export const isWindows = process.platform === 'win32';
