// Makes `require` find and load what `import` does. Node's hooks see no `require`
// on Node 20, and no `require.resolve` on most later versions.
import Module from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isInstalled, isSourceCode, isTypeScript } from '../../disk/file-names';
import type { Loader } from './loader';
import { answerNow, type NodeResolver } from './requests';
import type { CommonJsModule } from './run-module';
import { canHookThisThread } from './same-thread';
import { withSourceMap } from './transform';
import { UnhookedRequire } from './unhooked-require';

type Extension = (module: CommonJsModule, file: string) => void;

/** The parts of Node's CommonJS loader that tools have always replaced. */
const internals = Module as unknown as {
  _extensions: Record<string, Extension>;
  _resolveFilename(
    specifier: string,
    parent: { filename?: string | null } | null | undefined,
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string;
};

/** `ask` is Node's resolver for `import`, to which `require` adds its own condition. */
export function hookRequire(
  loader: Loader,
  ask: (conditions: 'import' | 'require') => NodeResolver,
): void {
  hookResolving(loader, ask('require'));
  const unhooked = canHookThisThread()
    ? undefined
    : new UnhookedRequire(loader, ask('import'));
  // An ending that is not listed is loaded as `.js`.
  for (const ending of ['.js', '.mjs', '.ts', '.mts', '.cts']) {
    const original = internals._extensions[ending];
    if (!original) continue;
    internals._extensions[ending] = function (module, file) {
      if (unhooked?.takes(file)) return unhooked.load(module, file);
      if (!loader.sources.compiles(file))
        return original.call(this, module, file);
      const compiled = answerNow(loader.linked(file), ask('import'));
      if (unhooked && compiled.format === 'module')
        return unhooked.load(module, file);
      module._compile(withSourceMap(compiled), file, compiled.format);
    };
  }
}

function hookResolving(loader: Loader, askWithConditions: NodeResolver): void {
  const original = internals._resolveFilename;
  let isBusy = false;
  internals._resolveFilename = function (specifier, parent, ...rest) {
    const plainly = (name: string): string =>
      original.call(this, name, parent, ...rest);
    const importer = parent?.filename ?? '';
    if (isBusy || rest[1]?.paths || !isOursToResolve(specifier, importer))
      return plainly(specifier);

    const parentURL = pathToFileURL(importer).href;
    const ask: NodeResolver = (request) => {
      if (request.conditions) return askWithConditions(request);
      if (request.specifier.startsWith('file:'))
        return { url: request.specifier };
      const file =
        request.parentURL === parentURL
          ? plainly(request.specifier)
          : Module.createRequire(request.parentURL!).resolve(request.specifier);
      return { url: Module.isBuiltin(file) ? file : pathToFileURL(file).href };
    };
    // Reading a tsconfig may itself call `require`.
    isBusy = true;
    try {
      const { url } = answerNow(
        loader.resolver.resolve({ specifier, parentURL }),
        ask,
      );
      return url.startsWith('file:') ? fileURLToPath(url) : url;
    } finally {
      isBusy = false;
    }
  };
}

function isOursToResolve(specifier: string, importer: string): boolean {
  // Tools are found from a package.json or a tsconfig, by Node's rules alone.
  if (!isSourceCode(importer)) return false;
  // A package may try a file of its own that is not there, and must not get another.
  const isPackage = isInstalled(importer) && !isTypeScript(importer);
  return (
    !Module.isBuiltin(specifier) && !(isPackage && specifier.startsWith('.'))
  );
}
