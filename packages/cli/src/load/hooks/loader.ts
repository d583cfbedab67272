import { readFileSync, realpathSync } from 'node:fs';
import { isBuiltin, type ResolveFnOutput } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { LoadSettings } from '../../config/load-settings';
import { foldersUpward } from '../../disk/ancestors';
import { isInstalled, isTypeScript } from '../../disk/file-names';
import { statOf } from '../../disk/follow-links';
import { suppliedPackage } from '../../disk/own-files';
import { type ImportedName, importedNames } from '../../outline/imports';
import { parseModule } from '../../outline/parse';
import { filesAt, filesForImport } from './candidates';
import { facadeUrl, jsonModule } from './interop';
import { transform } from './transform';

/** A request to Node's own resolver. */
export interface ResolveRequest {
  readonly specifier: string;
  readonly parentURL: string | undefined;
}

/** How bytes become text, and text data. */
export interface DataReaders {
  decodeText(bytes: Uint8Array, file: string): string;
  parseData(text: string, file: string): unknown;
}

/** Node's error for a failed import, with the specifier and the importing file added. */
export interface ImportError extends Error {
  readonly failedImport: { readonly specifier: string; readonly file: string };
}

/** Marks JSON that we load, so that other importers keep Node's rules. */
const AS_DATA = '?tscgen';

type Resolving = Generator<ResolveRequest, ResolveFnOutput, ResolveFnOutput>;

/**
 * Resolves and loads TypeScript. Node asks synchronously or not, by its version,
 * so `resolve` yields its requests and leaves the waiting to its caller.
 */
export class Loader {
  /** The JavaScript that each TypeScript file became. */
  private readonly sources = new Map<string, string>();
  private readonly imports = new Map<string, ImportedName[]>();

  constructor(
    private readonly settings: LoadSettings,
    private readonly onRead: (path: string) => void,
  ) {}

  *resolve(lookup: ResolveRequest, isRequire: boolean): Resolving {
    const { specifier, parentURL } = lookup;
    const importer = fileOf(parentURL);
    let found: ResolveFnOutput;
    try {
      found = yield* this.find(lookup, importer);
    } catch (error) {
      if (importer === undefined) throw error;
      const failedImport = { specifier, file: importer };
      throw Object.assign(error as Error, { failedImport });
    }
    const file = fileOf(found.url);
    if (file === undefined) return found;
    this.follow(file);
    if (isRequire || !importer || !isTypeScript(importer)) return found;
    if (/\.json$/i.test(file)) {
      return { url: pathToFileURL(file).href + AS_DATA, format: 'module' };
    }
    const mayBeCommonJs = isTypeScript(file)
      ? /\.cts$/i.test(file)
      : found.format !== 'module';
    const names = mayBeCommonJs ? this.namesTaken(importer, specifier) : [];
    return names.length > 0
      ? { url: facadeUrl(found.url, specifier, names) }
      : found;
  }

  /** Returns `undefined` for a module that Node should load itself. */
  load(
    url: string,
    { decodeText, parseData }: DataReaders,
  ): { format: 'module' | 'commonjs'; source: string } | undefined {
    const file = fileOf(url);
    if (!file || !(isTypeScript(file) || url.endsWith(AS_DATA))) return;
    const text = decodeText(readFileSync(file), file);
    if (isTypeScript(file)) {
      const result = transform(file, text, this.settings);
      this.sources.set(file, result.source);
      return result;
    }
    const data = parseData(text, file);
    return { format: 'module', source: jsonModule(JSON.stringify(data), data) };
  }

  private *find(
    lookup: ResolveRequest,
    importer: string | undefined,
  ): Resolving {
    const { specifier, parentURL } = lookup;
    if (importer === undefined || isBuiltin(specifier)) return yield lookup;
    const fromTypeScript = isTypeScript(importer);
    const local =
      fromTypeScript && !specifier.startsWith('file:')
        ? this.firstOf(filesForImport(specifier, importer, this.settings))
        : undefined;
    if (local) return yield { specifier: local, parentURL };
    try {
      return yield lookup;
    } catch (error) {
      const { code, url } = error as { code?: string; url?: string };
      if (!/MODULE_NOT_FOUND|DIR_IMPORT/.test(code ?? '')) throw error;
      const supplied = suppliedPackage(specifier);
      if (supplied) return yield supplied;
      // Node names the place that it tried: in a package, or by `#imports`.
      const tried = fileOf(url);
      const near = tried && fromTypeScript && this.firstOf(filesAt(tried));
      if (near) return yield { specifier: near, parentURL };
      if (tried) this.follow(tried);
      this.awaitInstall(specifier, importer);
      throw error;
    }
  }

  /** The importer is parsed only when this is asked, so most runs never load the parser. */
  private namesTaken(importer: string, from: string): string[] {
    let imports = this.imports.get(importer);
    if (!imports) {
      const source = this.sources.get(importer) ?? '';
      imports = importedNames(parseModule('module.mjs', source).program);
      this.imports.set(importer, imports);
    }
    return imports
      .filter(({ specifier, name }) => specifier === from && name !== 'default')
      .map(({ name }) => name);
  }

  /** Every candidate tried is an input: a new file there would change the answer. */
  private firstOf(candidates: readonly string[]): string | undefined {
    for (const file of candidates) {
      const stats = statOf(file);
      if (!stats?.isDirectory()) this.follow(file);
      if (stats?.isFile()) return pathToFileURL(realpathSync.native(file)).href;
    }
    return undefined;
  }

  private follow(file: string): void {
    if (!isInstalled(file)) this.onRead(file);
  }

  private awaitInstall(specifier: string, importer: string): void {
    const name = /^(@[^/]+\/)?\w[^/:]*(?=\/|$)/.exec(specifier)?.[0];
    if (name === undefined) return;
    for (const folder of foldersUpward(path.dirname(importer))) {
      this.onRead(path.join(folder, 'node_modules', name, 'package.json'));
    }
  }
}

function fileOf(url: string | undefined): string | undefined {
  return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
}
