import nodeModule from 'node:module';
import { fileURLToPath } from 'node:url';
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
} from 'node:worker_threads';
import type { LoadSettings } from '../../config/load-settings';
import { ownFile } from '../../disk/own-files';
import { checkNodeVersion } from '../node-version';
import { viewOf } from './commonjs-view';
import { Loader } from './loader';
import {
  type NodeResolver,
  readRelayed,
  relayed,
  type RelayedAnswer,
} from './requests';
import { hookRequire } from './require-hook';
import { evaluateModule, muteRequireWarning } from './run-module';
import { canHookThisThread, hookThisThread } from './same-thread';
import { Sources } from './sources';

/** The hooks of this process. Any copy of this package may have installed them. */
export interface Hooks {
  /** Notes a file or folder as an input of the run. */
  onRead(path: string): void;
  /** Every path noted so far, among them those of modules. */
  inputs(): string[];
  /** For facades, which can import nothing of ours. */
  readonly view: typeof viewOf;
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

/** Makes `import()` and `require` load TypeScript. Hooks can't be removed, so the settings of the first call stay. */
export function installHooks(
  settings: LoadSettings,
  onNewInput?: OnRead,
): Hooks {
  if (holder[HOOKS]) return holder[HOOKS];
  checkNodeVersion();
  muteRequireWarning();
  process.setSourceMapsEnabled(true);
  const inputs = new Set<string>();
  const onRead: OnRead = (path) => {
    if (!inputs.has(path)) onNewInput?.(path);
    inputs.add(path);
  };
  const loader = new Loader(new Sources(settings, onRead));
  const catchUp = canHookThisThread()
    ? undefined
    : hookOwnThread(settings, onRead);
  hookRequire(loader, catchUp ? askOwnThread : hookThisThread(loader));
  return (holder[HOOKS] = {
    onRead,
    view: viewOf,
    inputs() {
      catchUp?.();
      return [...inputs];
    },
  });
}

function hookOwnThread(settings: LoadSettings, onRead: OnRead): () => void {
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

let resolveNow: ((specifier: string) => string) | undefined;

/** Only `import.meta.resolve` waits for the hooks' thread, and our CommonJS build has none of its own. */
function askOwnThread(kind: 'import' | 'require'): NodeResolver {
  return (request) => {
    resolveNow ??= (
      evaluateModule(
        `${fileURLToPath(ownFile('hooks.js'))}.resolve`,
        'export const resolve = import.meta.resolve;',
      ) as { resolve: (specifier: string) => string }
    ).resolve;
    const { found, error } = readRelayed(
      resolveNow(relayed({ request, kind })),
    ) as RelayedAnswer;
    if (found) return found;
    throw Object.assign(new Error(), error);
  };
}
