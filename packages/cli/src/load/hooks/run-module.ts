import Module from 'node:module';

export interface CommonJsModule {
  exports: unknown;
  _compile(source: string, file: string, format?: string): void;
}

/** Runs source as the module of a file. For an ES module that Node already has, it takes that one. */
export function runModule(
  module: CommonJsModule,
  file: string,
  source: string,
  format: 'module' | 'commonjs',
): void {
  // Node 22.12 calls this experimental, in a warning that would be about our code.
  const { emitWarning } = process;
  process.emitWarning = (warning, ...rest) => {
    if (/is loading ES Module .* using require\(\)/.test(String(warning)))
      return;
    Reflect.apply(emitWarning, process, [warning, ...rest]);
  };
  try {
    module._compile(source, file, format);
  } finally {
    process.emitWarning = emitWarning;
  }
}

/** Runs source as an ES module, at once, and gives its exports. */
export function evaluateModule(file: string, source: string): unknown {
  const module = new Module(file) as unknown as CommonJsModule;
  runModule(module, file, source, 'module');
  return module.exports;
}
