// Module hooks for a Node that has `registerHooks`.
import { readFileSync } from 'node:fs';
import nodeModule, {
  type LoadFnOutput,
  type LoadHookContext,
  type ResolveFnOutput,
  type ResolveHookContext,
} from 'node:module';
import { isNodeBefore } from '../node-version';
import type { Loader } from './loader';
import { answerNow, contextFor, type NodeResolver } from './requests';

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

export function canHookThisThread(): boolean {
  return registerHooks !== undefined;
}

/** Gives Node's own resolver, as the last `import` had it. Only `resolve` is handed one. */
export function hookThisThread(
  loader: Loader,
): (kind: 'import' | 'require') => NodeResolver {
  let latest: (kind: 'import' | 'require') => NodeResolver = () => () => {
    throw new Error('Nothing has been imported yet.');
  };
  registerHooks?.({
    resolve(specifier, context, next) {
      if (isRequire(context)) return next(specifier, context);
      // Node merges what `next` is given into `context`.
      const given = { ...context };
      latest = (kind) => (request) =>
        next(request.specifier, contextFor(request, given, kind));
      const steps = loader.resolve(
        { specifier, parentURL: given.parentURL },
        given.importAttributes?.type !== undefined,
      );
      return { ...answerNow(steps, latest('import')), shortCircuit: true };
    },
    load(url, context, next) {
      if (isRequire(context)) return next(url, context);
      const own = answerNow(loader.load(url), latest('import'));
      if (own) return { ...own, shortCircuit: true };
      const load = (): LoadFnOutput => next(url, context);
      return HAS_LESSER_REQUIRE ? loadWithRealRequire(url, load) : load();
    },
  });
  return (kind) => (request) => latest(kind)(request);
}

/** `require` has hooks of its own, in require-hook.ts. */
function isRequire({ conditions }: { conditions: Iterable<string> }): boolean {
  return [...(conditions ?? [])].includes('require');
}

const HAS_LESSER_REQUIRE = isNodeBefore(
  '22.22.3',
  '23.99.0',
  '24.11.1',
  '25.1.0',
);

/**
 * Once there is a `load` hook, these versions give an imported CommonJS module a
 * `require` with no `cache` or `extensions`, and which fails on cycles. The format
 * that they use inside `require(esm)` keeps the real one.
 */
function loadWithRealRequire(
  url: string,
  load: () => LoadFnOutput,
): LoadFnOutput {
  const format = 'commonjs-sync' as 'commonjs';
  try {
    const loaded = load();
    return loaded.format === 'commonjs' ? { ...loaded, format } : loaded;
  } catch (error) {
    // They also refuse CommonJS from a loader on another thread, such as Yarn's, as it comes with no source.
    const { code } = error as { code?: string };
    if (code !== 'ERR_INVALID_RETURN_PROPERTY_VALUE') throw error;
    return { format, source: readFileSync(new URL(url)), shortCircuit: true };
  }
}
