import { TscgenError } from '@tscgen/core';
import { fileURLToPath } from 'node:url';
import type { Config } from '../config/load-config';
import type { LoadSettings } from '../config/load-settings';
import { ownFile } from '../disk/own-files';
import type { Rendered } from '../handoff/rendered';
import { checkNodeVersion } from '../load/node-version';
import { type RenderReply, type RenderRequest, unpackError } from './messages';
import { unpackEdits } from './pack-edits';

/** A fresh process that is ready to run templates, once. */
export interface Renderer {
  readonly settings: LoadSettings;
  isAlive(): boolean;
  render(config: Config, onRead?: (path: string) => void): Promise<Rendered>;
  stop(): void;
}

/** Runs the templates in a fresh process, so never on stale modules. */
export async function renderIsolated(config: Config): Promise<Rendered> {
  const renderer = await startRenderer(config.loading);
  return renderer.render(config);
}

export async function startRenderer(settings: LoadSettings): Promise<Renderer> {
  checkNodeVersion();
  const { fork } = await import('node:child_process');
  const child = fork(fileURLToPath(ownFile('child.js')), {
    // The host's loaders and debugger port are not for this process.
    execArgv: process.execArgv.filter((flag) =>
      /^--(max[-_].*|stack[-_]size|conditions)=/.test(flag),
    ),
    // What templates print must not mix with a report on standard output.
    stdio: ['ignore', 2, 2, 'ipc'],
    serialization: 'advanced',
  });
  // A failure to send shows as the end of the process.
  const send = (request: RenderRequest): unknown =>
    child.send(request, () => {});
  const stop = (): void => void child.kill('SIGKILL');
  const ended = new Promise<string>((resolve) => {
    child.on('error', ({ message }) => resolve(message));
    child.on('close', (code, signal) => resolve(signal ?? `status ${code}`));
  });
  if (child.connected) send({ tscgen: 'prepare', settings });

  return {
    settings,
    stop,
    isAlive: () => child.connected,
    render: (config, onRead) =>
      new Promise((resolve, reject) => {
        child.on('message', (reply: RenderReply | null) => {
          if (reply?.tscgen === 'read') onRead?.(reply.path);
          if (reply?.tscgen === 'files')
            resolve({
              files: reply.files,
              edits: unpackEdits(reply.edits, config),
              warnings: reply.warnings,
            });
          if (reply?.tscgen === 'error') reject(unpackError(reply.error));
        });
        void ended.then((how) => reject(endedEarly(how)));
        try {
          if (child.connected) send({ tscgen: 'render', config });
        } catch (cause) {
          stop();
          throw new TscgenError('usage', 'vars must be plain data.', {
            details: [(cause as Error).message],
            hint: 'Templates run in a process of their own; let them import any functions that they need.',
          });
        }
      }),
  };
}

function endedEarly(how: string): TscgenError {
  return new TscgenError(
    'template-failed',
    `The process that runs the templates ended early, with ${how}.`,
    { hint: 'Look for a call of process.exit(), or a lack of memory.' },
  );
}
