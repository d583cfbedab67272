// Before Node 22.15, an ES module that is loaded by `require` has its own imports resolved
// and loaded with no hooks. So they are loaded first, and then named by their URLs.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { isInstalled } from '../../disk/file-names';
import { parseModule } from '../../outline/parse';
import type { Span } from '../../outline/syntax';
import { remembered } from '../../values/remember';
import { moduleUrl } from './interop';
import type { Loader } from './loader';
import { answerNow, fileOf, type NodeResolver } from './requests';
import { type CommonJsModule, evaluateModule } from './run-module';
import { transform, withSourceMap } from './transform';

/** The span is that of the specifier and its attributes. */
interface StaticImport extends Span {
  readonly specifier: string;
  /** The file that it leads to, if that is loaded here too. */
  readonly file: string | undefined;
}

const quote = JSON.stringify;

export class UnhookedRequire {
  private readonly imports = new Map<string, StaticImport[]>();
  /** Files that ran as CommonJS, and that `import` does not know yet. */
  private readonly converted: string[] = [];
  private depth = 0;

  constructor(
    private readonly loader: Loader,
    private readonly ask: NodeResolver,
  ) {}

  load(module: CommonJsModule, file: string): void {
    if (takeImported(module, file)) return;
    // Under Plug'n'Play, only the hooks or `require` can find a package's own imports.
    if (process.versions.pnp || this.isInCycle(file))
      return this.loadAsCommonJs(module, file);
    const linked = answerNow(this.loader.linked(file), this.ask);
    const imports = this.importsOf(file).map((found) => ({
      ...found,
      url: this.prepare(found, file),
    }));
    const code = imports.reduceRight(
      (code, { start, end, url }) =>
        code.slice(0, start) + quote(url) + code.slice(end),
      linked.code,
    );
    module._compile(withSourceMap({ ...linked, code }), file, 'module');
  }

  /** Whether a file is one of the project's ES modules that Node could run as it is, but for its imports. */
  takes(file: string): boolean {
    return (
      !isInstalled(file) &&
      /\.m?js$/i.test(file) &&
      this.loader.sources.isInModulePackage(file)
    );
  }

  /** Runs what an import names, in its turn, and gives a URL that needs no hooks. */
  private prepare({ specifier, file }: StaticImport, importer: string): string {
    const parentURL = pathToFileURL(importer).href;
    const { url } = answerNow(
      this.loader.resolve({ specifier, parentURL }),
      this.ask,
    );
    if (file !== undefined) {
      createRequire(file)(file);
      offerToImport(file);
      return url;
    }
    const data = answerNow(this.loader.load(url), this.ask);
    if (data) return moduleUrl(data.source);
    // The name only has to be new, and of no real module.
    evaluateModule(
      `${importer}.${encodeURIComponent(specifier)}`,
      `import ${quote(url)};`,
    );
    return url;
  }

  /** No member of a cycle can go first, but CommonJS can start one before the next has run. */
  private loadAsCommonJs(module: CommonJsModule, file: string): void {
    const { sources } = this.loader;
    const settings = sources.settingsOf(file);
    const text =
      answerNow(this.loader.textWithMetadata(file), this.ask) ??
      sources.textOf(file);
    const compiled = transform(file, text, settings, { asCommonJs: true });
    this.depth++;
    try {
      module._compile(withSourceMap(compiled), file, 'commonjs');
      this.converted.push(file);
    } finally {
      this.depth--;
    }
    if (this.depth === 0) this.converted.splice(0).forEach(offerToImport);
  }

  private isInCycle(file: string): boolean {
    const filesOf = (from: string): string[] =>
      this.importsOf(from).flatMap((found) => found.file ?? []);
    const reached = new Set(filesOf(file));
    for (const next of reached)
      for (const further of filesOf(next)) reached.add(further);
    return reached.has(file);
  }

  private importsOf(file: string): StaticImport[] {
    const { loader, ask } = this;
    return remembered(this.imports, file, () => {
      const { code } = answerNow(loader.linked(file), ask);
      return parseModule('module.mjs', code).program.body.flatMap((node) => {
        if (!('source' in node) || !node.source) return [];
        const { value: specifier, start } = node.source;
        const target = fileOf(
          answerNow(loader.resolver.peek(specifier, file), ask)?.url,
        );
        const isOurs =
          target !== undefined &&
          (loader.sources.compiles(target) || this.takes(target));
        return {
          specifier,
          start,
          end: node.end - 1,
          file: isOurs ? target : undefined,
        };
      });
    });
  }
}

/** Node reads the source only if `import` has not loaded the file, and this source then fails. */
function takeImported(module: CommonJsModule, file: string): boolean {
  try {
    module._compile('export { notImportedYet };', file, 'module');
    return true;
  } catch (error) {
    if (String(error).includes('notImportedYet')) return false;
    throw error;
  }
}

/** Gives `import` the exports of a file that ran as CommonJS, so that it does not run again. */
function offerToImport(file: string): void {
  const exports = Object(createRequire(file).cache[file]?.exports);
  const names = Object.keys(exports).filter((name) => name !== 'default');
  evaluateModule(
    file,
    `import { createRequire } from 'node:module';
    const all = createRequire(import.meta.url).cache[${quote(file)}].exports;
    export default ${exports.__esModule ? 'all.default' : 'all'};
    ${names.map((name, i) => `const _${i} = all[${quote(name)}]; export { _${i} as ${quote(name)} };`).join('\n')}`,
  );
}
