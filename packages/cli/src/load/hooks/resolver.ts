import { realpathSync } from 'node:fs';
import { createRequire, isBuiltin, type ResolveFnOutput } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { FileSettings } from '../../config/load-settings';
import { foldersUpward } from '../../disk/ancestors';
import {
  isDeclarationFile,
  isInstalled,
  isTypeScript,
} from '../../disk/file-names';
import { statOf } from '../../disk/follow-links';
import { suppliedPackage } from '../../disk/own-files';
import { filesAt, filesForImport, sourcesOfBuilt } from './candidates';
import {
  type Asking,
  askNode,
  attempt,
  fileOf,
  type ResolveRequest,
} from './requests';
import type { Sources } from './sources';

/** Node's error for a failed import, with the specifier and the importing file added. */
export interface ImportError extends Error {
  readonly failedImport: { readonly specifier: string; readonly file: string };
}

/** Finds the module that a specifier means, as the compiler and then Node would. */
export class Resolver {
  /** What relative specifiers were found to mean, by the path that they spell. */
  private readonly nearFiles = new Map<string, string>();

  constructor(private readonly sources: Sources) {}

  *resolve(request: ResolveRequest): Asking<ResolveFnOutput> {
    const { specifier } = request;
    const importer = fileOf(request.parentURL);
    let found: ResolveFnOutput;
    try {
      found =
        importer === undefined || isBuiltin(specifier)
          ? yield request
          : yield* this.find(request, importer);
    } catch (error) {
      if (importer === undefined) throw error;
      const failedImport = { specifier, file: importer };
      throw Object.assign(error as Error, { failedImport });
    }
    const file = fileOf(found.url);
    if (file !== undefined) this.follow(file);
    return found;
  }

  /** What a file's import leads to, if anything. */
  peek(specifier: string, file: string): Asking<ResolveFnOutput | undefined> {
    // Node 22 and early 24 remember the answer by importer, and `require` would then skip our hook.
    const parentURL = `${pathToFileURL(file).href}?peek`;
    return attempt(this.resolve({ specifier, parentURL }));
  }

  /** Sources are tried before Node is asked, as the compiler does, and again if Node finds nothing. */
  private *find(
    request: ResolveRequest,
    importer: string,
  ): Asking<ResolveFnOutput> {
    const { specifier, parentURL } = request;
    const local =
      isTypeScript(importer) &&
      this.localFile(specifier, importer, this.aheadOfPackages(importer));
    if (local) return yield { specifier: local, parentURL };
    const custom = yield* this.byCustomConditions(request, importer);
    if (custom) return custom;
    try {
      return checkExists(specifier, yield request);
    } catch (error) {
      const { code = '' } = error as { code?: string };
      const isMissing = /MODULE_NOT_FOUND|DIR_IMPORT/.test(code);
      const supplied = isMissing && suppliedPackage(specifier);
      if (supplied) return yield supplied;
      const near =
        this.localFile(specifier, importer, this.ownAndProject(importer)) ||
        this.nearTried(error, importer) ||
        (this.sources.compiles(importer) && asRequired(specifier, importer));
      if (near) return yield { specifier: near, parentURL };
      // A package may offer itself to `require` alone.
      const other =
        /PATH_NOT_EXPORTED|IMPORT_NOT_DEFINED/.test(code) &&
        (yield* attempt(askNode({ ...request, conditions: ['require'] })));
      if (other) return other;
      this.awaitInstall(specifier, importer);
      throw error;
    }
  }

  private ownAndProject(importer: string): FileSettings[] {
    return [this.sources.settingsOf(importer), this.sources.settings.project];
  }

  /** A template may only be borrowing the app's tsconfig, whose `src/graphql` must not hide the package from it. */
  private aheadOfPackages(importer: string): FileSettings[] {
    return this.sources.isInTemplateFolder(importer)
      ? [this.sources.settings.project]
      : this.ownAndProject(importer);
  }

  /**
   * The project's conditions hold for every importer, so that a package is loaded
   * once. A published package may name a source that it does not ship.
   */
  private *byCustomConditions(
    request: ResolveRequest,
    importer: string,
  ): Asking<ResolveFnOutput | undefined> {
    if (/^(\.|\/|\w+:)/.test(request.specifier)) return undefined;
    const settings = this.sources.compiles(importer)
      ? this.ownAndProject(importer)
      : [this.sources.settings.project];
    const conditions = settings.flatMap(({ conditions }) => conditions);
    if (conditions.length === 0) return undefined;
    try {
      const found = yield { ...request, conditions };
      return isDeclarationFile(found.url) ? undefined : found;
    } catch (error) {
      const near = this.nearTried(error, importer);
      return near ? yield { ...request, specifier: near } : undefined;
    }
  }

  private localFile(
    specifier: string,
    importer: string,
    settings: readonly FileSettings[],
  ): string | undefined {
    if (specifier.startsWith('file:')) return undefined;
    const search = (): string | undefined =>
      this.firstOf(filesForImport(specifier, importer, settings));
    if (!/^\.\.?\/.*[^./\\]$/.test(specifier)) return search();
    const place = path.join(importer, '..', specifier);
    const found = this.nearFiles.get(place) ?? search();
    if (found) this.nearFiles.set(place, found);
    return found;
  }

  /** Node's error names the place that it tried: in a package, or by `#imports`. It may be one that is yet to be built. */
  private nearTried(error: unknown, importer: string): string | undefined {
    const { url, message } = error as { url?: string; message: string };
    // `require` and Yarn's Plug'n'Play name it in the message alone.
    const named =
      /^Cannot find module '((?:[a-z]:)?[/\\].*?)'(?: imported|$)/im.exec(
        message,
      );
    const tried = fileOf(url) ?? named?.[1];
    if (tried === undefined) return undefined;
    const settings = this.sources.settingsOf(importer);
    return this.firstOf([
      ...filesAt(tried),
      ...sourcesOfBuilt(tried, settings),
    ]);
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
    if (!isInstalled(file)) this.sources.onRead(file);
  }

  private awaitInstall(specifier: string, importer: string): void {
    const name = /^(@[^/]+\/)?\w[^/:]*(?=\/|$)/.exec(specifier)?.[0];
    if (name === undefined) return;
    for (const folder of foldersUpward(path.dirname(importer))) {
      this.sources.onRead(
        path.join(folder, 'node_modules', name, 'package.json'),
      );
    }
  }
}

/** For a `#name`, Yarn's Plug'n'Play gives a file that may not be there. This fails as Node would. */
function checkExists(
  specifier: string,
  found: ResolveFnOutput,
): ResolveFnOutput {
  const file = specifier.startsWith('#') ? fileOf(found.url) : undefined;
  if (file === undefined || statOf(file)?.isFile()) return found;
  throw Object.assign(new Error(`Cannot find module '${file}'`), {
    code: 'ERR_MODULE_NOT_FOUND',
    url: found.url,
  });
}

/** `require` also takes a folder of a package that has a package.json of its own. */
function asRequired(specifier: string, importer: string): string | undefined {
  // For a bare name, it would search NODE_PATH too.
  if (!/^(@[^/]+\/)?[^@/]+\/./.test(specifier)) return undefined;
  try {
    return pathToFileURL(createRequire(importer).resolve(specifier)).href;
  } catch {
    return undefined;
  }
}
