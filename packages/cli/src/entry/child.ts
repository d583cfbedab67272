// The process that runs templates once, for `generate()` and for watch mode.
import { createRequire } from 'node:module';
import { isInstalled } from '../disk/file-names';
import { installedHooks, installHooks } from '../load/hooks/install';
import { onStrayFailure } from '../load/stray-failure';
import { prepareParser } from '../outline/parse';
import {
  packError,
  type RenderReply,
  type RenderRequest,
} from '../pipeline/messages';
import { packEdits } from '../pipeline/pack-edits';
import { render } from '../pipeline/render';

function onRead(file: string): void {
  process.send?.({ tscgen: 'read', path: file });
}

function finish(reply: RenderReply): void {
  const told = new Set(installedHooks()?.inputs());
  // On Node 20, no hook sees a `require`, so those inputs come from its cache.
  Object.keys(createRequire(import.meta.url).cache)
    .filter((file) => !told.has(file) && !isInstalled(file))
    .forEach(onRead);
  // A template may have left a timer or a connection open.
  process.send?.(reply, () => process.stdout.write('', () => process.exit()));
}

function fail(error: unknown): void {
  finish({ tscgen: 'error', error: packError(error) });
}

process.on('message', (request: RenderRequest) => {
  if (request.tscgen === 'prepare') {
    installHooks(request.settings, onRead);
    return;
  }
  // With nothing else to wait for, a template that never settles ends the loop.
  process.channel?.unref();
  const { config } = request;
  prepareParser()
    .then(() => render(config))
    .then(async ({ files, edits, warnings }) =>
      finish({
        tscgen: 'files',
        files,
        warnings,
        edits: await packEdits(edits, config),
      }),
    )
    .catch(fail);
});

process.on('disconnect', () => process.exit());

onStrayFailure(fail);
