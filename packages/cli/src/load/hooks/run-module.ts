import Module from 'node:module';

export interface CommonJsModule {
  exports: unknown;
  /** Runs source as the module of a file. For an ES module that Node already has, it takes that one. */
  _compile(source: string, file: string, format: 'module' | 'commonjs'): void;
}

/** Runs source as an ES module, at once, and gives its exports. */
export function evaluateModule(file: string, source: string): unknown {
  const module = new Module(file) as unknown as CommonJsModule;
  module._compile(source, file, 'module');
  return module.exports;
}

/** Node 22.12 warns that `require` of an ES module is experimental, though it is we who rely on it. */
export function muteRequireWarning(): void {
  if (!process.versions.node.startsWith('22.12.')) return;
  const { emitWarning } = process;
  process.emitWarning = (warning, ...rest) => {
    if (/is loading ES Module .* using require/.test(String(warning))) return;
    Reflect.apply(emitWarning, process, [warning, ...rest]);
  };
}
