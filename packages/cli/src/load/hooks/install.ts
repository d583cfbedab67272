import { decodeText, parseData } from '@tscgen/core/internal';
import nodeModule, {
  createRequire,
  type LoadFnOutput,
  type LoadHookContext,
  type ResolveFnOutput,
  type ResolveHookContext,
} from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
} from 'node:worker_threads';
import type { LoadSettings } from '../../config/load-settings';
import { ownFile } from '../../disk/own-files';
import { Loader, type ResolveRequest } from './loader';

/** The hooks of this process. Any copy of this package may have installed them. */
export interface Hooks {
  /** Notes a file or folder as an input of the run. */
  onRead(path: string): void;
  /** Every path noted so far, among them those of modules. */
  inputs(): string[];
}

/** What the hooks are given where they run on a thread of their own. */
export interface HooksData {
  readonly settings: LoadSettings;
  /** Takes each path that is read. */
  readonly port: MessagePort;
}

type OnRead = Hooks['onRead'];

const HOOKS = Symbol.for('tscgen.hooks');
const holder = globalThis as { [HOOKS]?: Hooks };

export function installedHooks(): Hooks | undefined {
  return holder[HOOKS];
}

/** Makes `import()` load TypeScript. Hooks can't be removed, so the settings of the first call stay. */
export function installHooks(
  settings: LoadSettings,
  onNewInput?: OnRead,
): Hooks {
  if (holder[HOOKS]) return holder[HOOKS];
  process.setSourceMapsEnabled(true);
  const install = registerHooks ? onThisThread : onOwnThread;
  const inputs = new Set<string>();
  const onRead: OnRead = (path) => {
    if (!inputs.has(path)) onNewInput?.(path);
    inputs.add(path);
  };
  const catchUp = install(settings, onRead);
  return (holder[HOOKS] = {
    onRead,
    inputs() {
      catchUp?.();
      return [...inputs];
    },
  });
}

type Hook<Context, Output> = (
  target: string,
  context: Context,
  next: (target: string, context: Context) => Output,
) => Output;

const { registerHooks } = nodeModule as {
  registerHooks?: (hooks: {
    resolve: Hook<ResolveHookContext, ResolveFnOutput>;
    load: Hook<LoadHookContext, LoadFnOutput>;
  }) => void;
};

function onThisThread(settings: LoadSettings, onRead: OnRead): undefined {
  const loader = new Loader(settings, onRead);
  registerHooks?.({
    resolve(specifier, context, next) {
      const isRequire = [...context.conditions].includes('require');
      const first = { specifier, parentURL: context.parentURL };
      const ask = ({
        specifier,
        parentURL,
      }: ResolveRequest): ResolveFnOutput => {
        if (!isRequire) return next(specifier, { ...context, parentURL });
        // `require` takes no URL, and keeps to the module that called it.
        if (parentURL && parentURL !== first.parentURL) {
          const file = createRequire(parentURL).resolve(specifier);
          return { url: pathToFileURL(file).href };
        }
        const isUrl = specifier.startsWith('file:');
        return next(isUrl ? fileURLToPath(specifier) : specifier, context);
      };
      const steps = loader.resolve(first, isRequire);
      let step = steps.next();
      while (!step.done) {
        let found: ResolveFnOutput;
        try {
          found = ask(step.value);
        } catch (error) {
          step = steps.throw(error);
          continue;
        }
        step = steps.next(found);
      }
      return { ...step.value, shortCircuit: true };
    },
    load(url, context, next) {
      const result = loader.load(url, { decodeText, parseData });
      return result ? { ...result, shortCircuit: true } : next(url, context);
    },
  });
}

function onOwnThread(settings: LoadSettings, onRead: OnRead): () => void {
  const { port1, port2 } = new MessageChannel();
  const data: HooksData = { settings, port: port2 };
  nodeModule.register(ownFile('hooks.js'), { data, transferList: [port2] });
  port1.on('message', onRead).unref();
  return () => {
    for (let got; (got = receiveMessageOnPort(port1));) {
      onRead(got.message as string);
    }
  };
}
