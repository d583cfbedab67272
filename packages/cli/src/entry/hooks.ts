// Module hooks for a Node without `registerHooks`. They run on a thread of their own.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import type { HooksData } from '../load/hooks/install';
import { Loader, type DataReaders } from '../load/hooks/loader';

/** These read plain UTF-8 and JSON, so that this thread loads core only for other files. */
const plainReaders: DataReaders = {
  decodeText: (bytes) =>
    new TextDecoder('utf-8', { fatal: true }).decode(bytes),
  parseData: (text) => JSON.parse(text),
};

let loader: Loader;

export const initialize: InitializeHook<HooksData> = ({ settings, port }) => {
  loader = new Loader(settings, (file) => port.postMessage(file));
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL, conditions } = context;
  const isRequire = conditions.includes('require');
  const steps = loader.resolve({ specifier, parentURL }, isRequire);
  let step = steps.next();
  while (!step.done) {
    const { specifier, parentURL } = step.value;
    step = await (async () =>
      next(specifier, { ...context, parentURL }))().then(
      (found) => steps.next(found),
      (error: unknown) => steps.throw(error),
    );
  }
  return { ...step.value, shortCircuit: true };
};

export const load: LoadHook = async (url, context, next) => {
  let result;
  try {
    result = loader.load(url, plainReaders);
  } catch {
    result = loader.load(url, await import('@tscgen/core/internal'));
  }
  return result ? { ...result, shortCircuit: true } : next(url, context);
};
