import { loadConfig } from '../config/load-config';
import { publish } from '../pipeline/publish';
import { render } from '../pipeline/render';
import { withProgress } from '../report/progress';
import type { Reporter } from '../report/reporter';
import { misuse } from './arguments';
import type { Flags } from './commands';

export async function runGenerate(
  flags: Flags,
  reporter: Reporter,
): Promise<number> {
  const showsProgress = !flags.quiet && !flags.json;
  if (flags.watch) return runWatch(flags, reporter, showsProgress);

  const config = loadConfig(flags);
  const outcome = await withProgress(showsProgress, async (onProgress) =>
    publish(config, await render(config), flags, onProgress),
  );
  return reporter.outcome(outcome, 0);
}

async function runWatch(
  flags: Flags,
  reporter: Reporter,
  showsProgress: boolean,
): Promise<number> {
  if (flags.check) {
    throw misuse("--check runs once, so it can't be combined with --watch.", {
      name: 'generate',
    });
  }
  const { watch } = await import('./watch/watch');
  const { config, tsconfig, projectDir, outDir, set } = flags;
  reporter.note('Watching for changes. Ctrl-C stops.');
  await watch(
    { config, tsconfig, projectDir, outDir, set },
    {
      async onFiles(current, rendered, startedAt) {
        const outcome = await withProgress(showsProgress, (onProgress) =>
          publish(current, rendered, flags, onProgress),
        );
        await reporter.outcome(outcome, startedAt);
        return outcome.plan;
      },
      onError: (error) => void reporter.error(error),
    },
  );
  return 0;
}
