// Node guesses a CommonJS module's names from its text, and finds none in the
// likes of lodash. A facade stands in for such a module, for one importer.
import { fileURLToPath } from 'node:url';
import type { ViewRequest } from './commonjs-view';
import { type ImportUse, NAMESPACE } from './import-uses';
import { moduleUrl } from './interop';

const quote = JSON.stringify;

export interface FacadeOptions {
  readonly url: string;
  readonly specifier: string;
  readonly use: ImportUse;
  /** The importer expects what `require` and the compiler's helpers would give it. */
  readonly asCompiled: boolean;
  /** We compile the module, so no other process can load it. */
  readonly isOurs: boolean;
}

/** Nothing if Node's own view of the module will do. */
export function facadeUrl({
  url,
  specifier,
  use,
  asCompiled,
  isOurs,
}: FacadeOptions): string | undefined {
  const file = fileURLToPath(url);
  const passedOn = use.isPassedOn && !isOurs ? keysOf(file) : [];
  // One that is missing is `undefined`. It may be a type, or be tested for.
  const optional = [...use.reexported, ...use.namespaceReads, ...passedOn];
  const names = new Set([...use.imported, ...optional]);
  names.delete('default');
  if (names.size === 0 && use.isStatic && !asCompiled) return undefined;
  const request: ViewRequest = {
    file,
    specifier,
    asCompiled,
    isCalled: use.isCalled,
    defaultReads: use.defaultReads,
  };
  const exports = [...names].map((name, i) => {
    const value =
      name === NAMESPACE
        ? 'view.namespace()'
        : `view.take(${quote(name)}, ${use.imported.includes(name)})`;
    return `const _${i} = ${value}; export { _${i} as ${quote(name)} };`;
  });
  // `import()` awaits the module that it gets, so `then` can hand over another object.
  const isAwaited =
    (asCompiled || !use.isStatic) && !use.isPassedOn && !names.has('then');
  return moduleUrl(`
    import * as all from ${quote(url)};
    export * from ${quote(url)};
    const view = globalThis[Symbol.for('tscgen.hooks')].view(all, ${quote(request)});
    export default view.default;
    ${exports.join('\n')}
    ${isAwaited ? 'export const then = (resolve) => resolve(view.namespace());' : ''}`);
}

/**
 * `export *` needs the names before the module runs. Running it early would upset
 * the order of modules, so a process of its own finds them.
 */
function keysOf(file: string): string[] {
  const script = `
    const keys = Object.keys(Object(require(process.argv[1])));
    require('node:fs').writeSync(3, JSON.stringify(keys));
    process.exit();`;
  const { status, output } = process
    .getBuiltinModule('node:child_process')
    .spawnSync(process.execPath, ['-e', script, file], {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
      timeout: 30_000,
    });
  return status === 0 ? JSON.parse(String(output[3]) || '[]') : [];
}
