import type { OutputFile } from '@tscgen/core';
import { runInProject } from '@tscgen/core/internal';
import type { Config } from '../config/load-config';
import { writesIntoProject } from '../config/output-target';
import { discover } from '../discover/discover';
import { realPath } from '../disk/follow-links';
import { withUserLine } from '../load/failure';
import { installHooks } from '../load/hooks/install';
import { load } from '../load/load';
import { addTsEndings } from '../load/static-endings';
import { withHoleLine } from '../verify/hole-line';
import { verify } from '../verify/verify';

/**
 * The first half of a run: discover → load → core's steps → verify. The templates
 * run in this process, and Node caches modules, so a process may call this only once.
 */
export async function render(config: Config): Promise<OutputFile[]> {
  const { root, vars, output, importExtension, verbatimModuleSyntax } = config;
  const sources = discover(config.projectDir, {
    plainTypeScript: 'export',
    outDir: writesIntoProject(config) ? undefined : realPath(config.outDir),
  });
  const { onRead } = installHooks(config.loading);
  // The user's own frame may lie far below a builder's.
  Error.stackTraceLimit = Math.max(Error.stackTraceLimit, 50);
  try {
    return await runInProject({ root, vars, output, onRead }, async () => {
      const tree = await load(sources);
      const files = await tree.materialize({
        importExtension,
        verbatimModuleSyntax,
        emitDecoratorMetadata: config.loading.decoratorMetadata,
      });
      if (config.verify) verify(files);
      return config.staticTsEndings ? addTsEndings(files) : files;
    });
  } catch (error) {
    throw withHoleLine(withUserLine(error));
  }
}
