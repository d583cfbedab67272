import { isTscgenError, type OutputFile } from '@tscgen/core';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import {
  type Config,
  type ConfigOptions,
  loadConfig,
} from '../../config/load-config';
import { formatterInputs } from '../../format/inputs';
import type { Plan } from '../../handoff/plan';
import { type Renderer, startRenderer } from '../../pipeline/render-isolated';
import { WatchedInputs } from './inputs';
import { listedInput } from './listed';
import { ownOutput } from './own-output';

export interface WatchHandlers {
  /** `startedAt` is by `performance.now()`. No run begins until this one settles. */
  onFiles(
    config: Config,
    files: OutputFile[],
    startedAt: number,
  ): Promise<Plan>;
  onError(error: unknown): void;
}

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Renders now and after each change, until the process is told to stop. */
export async function watch(
  options: ConfigOptions,
  handlers: WatchHandlers,
): Promise<void> {
  const inputs = new WatchedInputs();
  let spare: Renderer | undefined;
  let isStopped = false;
  let wake = (): void => {};
  const stop = (): void => {
    isStopped = true;
    wake();
  };

  /** If an input changes during the run, the run is dropped. That also ends one that hangs. */
  async function run(outdated: Promise<void>): Promise<void> {
    const startedAt = performance.now();
    const config = loadConfig(options, (path) => inputs.add(path));
    inputs.isOutput = ownOutput(config);
    for (const entry of config.watch) {
      inputs.add(entry, listedInput(entry, config.root));
    }
    for (const path of formatterInputs(config)) inputs.add(path);
    const renderer = suits(spare, config)
      ? spare
      : await startRenderer(config.loading);
    if (renderer !== spare) spare?.stop();
    spare = undefined;
    // One is added because the clock rounds down, and a file's time does not.
    const since = Date.now() + 1;
    const onRead = (path: string): void => inputs.add(path, { path }, since);
    try {
      const rendering = renderer.render(config, onRead);
      const files = await Promise.race([rendering, outdated]);
      if (!files) return renderer.stop();
      inputs.dropUnused();
      inputs.isOutput = ownOutput(config, files);
      const plan = await handlers.onFiles(config, files, startedAt);
      // Settling a conflict must start a run, though no template changes.
      for (const { path, action, movedFrom = path } of plan.files) {
        if (action !== 'conflict') continue;
        const file = join(plan.outDir, plan.written ? path : movedFrom);
        const input = { path: file, isShared: true };
        inputs.add(`output ${file}`, input, plan.written ? Infinity : since);
      }
    } finally {
      // Starting a process is most of a small run, so the next one starts now.
      if (!isStopped) spare = await startRenderer(config.loading);
    }
  }

  // Each handler runs once, so that a second signal ends the process immediately.
  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    for (let isFirst = true; !isStopped; isFirst = false) {
      const outdated = new Promise<void>((resolve) => (wake = resolve));
      inputs.begin(wake);
      await run(outdated).catch((error: unknown) => {
        if (isFirst && cannotRecover(error)) throw error;
        if (!isStopped) handlers.onError(error);
      });
      await outdated;
    }
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
    inputs.close();
    spare?.stop();
  }
}

function suits(spare: Renderer | undefined, config: Config): spare is Renderer {
  return (
    spare?.isAlive() === true &&
    isDeepStrictEqual(spare.settings, config.loading)
  );
}

/** The arguments are wrong, or there is no single config to watch. */
function cannotRecover(error: unknown): boolean {
  if (!isTscgenError(error)) return false;
  const { code, location } = error;
  return code === 'config-invalid'
    ? location === undefined
    : code === 'config-missing' || code === 'usage';
}
