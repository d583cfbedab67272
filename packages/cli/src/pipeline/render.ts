import { TscgenError } from '@tscgen/core';
import { type FileEdits, runInProject } from '@tscgen/core/internal';
import { linkOptionsFor } from '../config/link-options';
import type { Config } from '../config/load-config';
import { writesIntoProject } from '../config/output-target';
import { discover } from '../discover/discover';
import { realPath } from '../disk/follow-links';
import type { Rendered } from '../handoff/rendered';
import { withUserLine } from '../load/failure';
import { installHooks } from '../load/hooks/install';
import { load } from '../load/load';
import { addTsEndings } from '../load/static-endings';
import { withHoleLine } from '../verify/hole-line';
import { DataWarnings } from './data-warnings';
import { make } from './make';

/**
 * The first half of a run: discover → load → core's steps → verify. The templates
 * run in this process, and Node caches modules, so a process may call this only once.
 */
export async function render(config: Config): Promise<Rendered> {
  const { root, vars, output } = config;
  const sources = discover(config.projectDir, {
    plainTypeScript: 'export',
    outDir: writesIntoProject(config) ? undefined : realPath(config.outDir),
  });
  const hooks = installHooks(config.loading);
  const warnings = new DataWarnings(hooks);
  // The user's own frame may lie far below a builder's.
  Error.stackTraceLimit = Math.max(Error.stackTraceLimit, 50);
  try {
    return await runInProject(
      { root, vars, output, ...warnings.listeners },
      async () => {
        const tree = await load(sources);
        if (tree.kind !== 'dir') throw notAFolder(config.projectDir);
        const { files, edits } = await make(tree, config.outDir, {
          linking: linkOptionsFor(config, warnings.listeners),
          verify: config.verify,
        });
        return {
          files: config.staticTsEndings ? addTsEndings(files) : files,
          edits: edits.map(withUserLines),
          warnings: warnings.lines(config),
        };
      },
    );
  } catch (error) {
    throw withHoleLine(withUserLine(error));
  }
}

function notAFolder(file: string): TscgenError {
  return new TscgenError(
    'invalid-template',
    'projectDir names this template, so it must make a folder.',
    {
      location: { file },
      hint: 'Export a defineDir(), or let projectDir name the folder that holds the template.',
    },
  );
}

/** The function of `edit.text` is called after this step, and may throw then. */
function withUserLines({ path, edits }: FileEdits): FileEdits {
  const placed = edits.map((edit) => {
    if (edit.kind !== 'text') return edit;
    const change = (text: string): string => {
      try {
        return edit.change(text);
      } catch (error) {
        throw withUserLine(error);
      }
    };
    return { ...edit, change };
  });
  return { path, edits: placed };
}
