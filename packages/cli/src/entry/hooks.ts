// Module hooks for a Node without `registerHooks`. They run on a thread of their own.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import type { HooksData } from '../load/hooks/install';
import { Loader } from '../load/hooks/loader';
import {
  answerLater,
  contextFor,
  readRelayed,
  RELAYED,
  relayed,
  type RelayedAnswer,
  type ResolveRequest,
} from '../load/hooks/requests';
import { muteRequireWarning } from '../load/hooks/run-module';
import { Sources } from '../load/hooks/sources';
import { prepareParser } from '../outline/parse';

type Ask = Parameters<typeof answerLater>[1];

let loader: Loader;
/** Node's own resolver, as the last `resolve` had it. `load` is given none. */
let latest: Ask;

export const initialize: InitializeHook<HooksData> = async ({
  settings,
  port,
}) => {
  muteRequireWarning();
  const sent = new Set<string>();
  const onRead = (file: string): void => {
    if (!sent.has(file)) port.postMessage(file);
    sent.add(file);
  };
  loader = new Loader(new Sources(settings, onRead));
  await prepareParser();
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  // Node merges what `next` is given into `context`.
  const given = { ...context };
  const asker =
    (kind?: 'import' | 'require'): Ask =>
    async (request) =>
      next(request.specifier, contextFor(request, given, kind));
  if (specifier.startsWith(RELAYED)) {
    const { request, kind } = readRelayed(specifier) as {
      request: ResolveRequest;
      kind: 'import' | 'require';
    };
    const answer: RelayedAnswer = await asker(kind)(request).then(
      (found) => ({ found }),
      ({ message, code, url }) => ({ error: { message, code, url } }),
    );
    return { url: relayed(answer), shortCircuit: true };
  }
  latest = asker();
  const steps = loader.resolve(
    { specifier, parentURL: given.parentURL },
    given.importAttributes?.type !== undefined,
  );
  return { ...(await answerLater(steps, latest)), shortCircuit: true };
};

export const load: LoadHook = async (url, context, next) => {
  const own = await answerLater(loader.load(url), latest);
  return own ? { ...own, shortCircuit: true } : next(url, context);
};
