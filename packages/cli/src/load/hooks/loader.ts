import { parseData } from '@tscgen/core/internal';
import type { ResolveFnOutput } from 'node:module';
import { pathToFileURL } from 'node:url';
import { isInstalled } from '../../disk/file-names';
import { remembered } from '../../values/remember';
import { Declarations } from './declarations';
import { facadeUrl } from './facade';
import { importUses, withFacadeNamespaces } from './import-uses';
import { jsonModule, throughRequire } from './interop';
import { withMetadata } from './metadata';
import { type Asking, fileOf, type ResolveRequest } from './requests';
import { Resolver } from './resolver';
import { peekText, type Sources } from './sources';
import {
  type Compiled,
  mayAssignExports,
  transform,
  withSourceMap,
} from './transform';
import { TypeExports } from './type-exports';

/** Marks JSON that we load, so that other importers keep Node's rules. */
const AS_DATA = '?tscgen';

/** Resolves and loads what `import` asks for. */
export class Loader {
  readonly resolver: Resolver;
  private readonly declarations: Declarations;
  private readonly typeExports: TypeExports;
  private readonly linkedFiles = new Map<string, Compiled>();
  private readonly uses = new Map<string, ReturnType<typeof importUses>>();
  private readonly filesWithNames = new Map<string, boolean>();
  private readonly commonJsFiles = new Map<string, boolean>();

  constructor(readonly sources: Sources) {
    this.resolver = new Resolver(sources);
    this.declarations = new Declarations(sources, this.resolver);
    this.typeExports = new TypeExports(sources, this.resolver);
  }

  /** `hasType` says that the import has an attribute such as `type: 'json'`. */
  *resolve(request: ResolveRequest, hasType = false): Asking<ResolveFnOutput> {
    const found = yield* this.resolver.resolve(request);
    const importer = fileOf(request.parentURL);
    const file = fileOf(found.url);
    if (!importer || !file) return found;
    const isOurs = this.sources.compiles(importer);
    if (
      /\.json$/i.test(file) &&
      (isOurs || !(hasType || isInstalled(importer)))
    ) {
      return { url: pathToFileURL(file).href + AS_DATA, format: 'module' };
    }
    const { specifier } = request;
    if (!isOurs) return found;
    if (
      !this.mayBeCommonJs(found) &&
      !this.missesExports(importer, specifier, file)
    )
      return found;
    // The importer is parsed only here, so most runs never load the parser.
    const { code } = yield* this.linked(importer);
    const use = remembered(this.uses, importer, () => importUses(code))(
      specifier,
    );
    const url = facadeUrl({
      url: found.url,
      specifier,
      use,
      asCompiled:
        this.sources.expectsCommonJs(importer) &&
        // Only `module: commonjs` turns `import()` into `require`.
        (use.isStatic || this.sources.settingsOf(importer).emitsCommonJs),
      isOurs: this.sources.compiles(file),
    });
    return url ? { url, format: 'module' } : found;
  }

  /** Returns `undefined` for a module that Node should load itself. */
  *load(
    url: string,
  ): Asking<{ format: Compiled['format']; source: string } | undefined> {
    const file = fileOf(url);
    if (file && url.endsWith(AS_DATA)) {
      const data = parseData(this.sources.textOf(file), file);
      return {
        format: 'module',
        source: jsonModule(data),
      };
    }
    if (!file || !this.sources.compiles(file)) return undefined;
    const linked = yield* this.linked(file);
    const { format, code } = linked;
    return {
      format,
      source:
        format === 'module' ? withSourceMap(linked) : throughRequire(code),
    };
  }

  /** A compiled file, with its imports and exports fitted to the modules that they name. */
  *linked(file: string): Asking<Compiled> {
    const known = this.linkedFiles.get(file);
    if (known) return known;
    let compiled = this.sources.compiled(file);
    const text = yield* this.textWithMetadata(file);
    if (text !== undefined) {
      compiled = transform(file, text, this.sources.settingsOf(file), {
        expectsCommonJs: this.sources.expectsCommonJs(file),
      });
    }
    if (compiled.format === 'commonjs')
      return remembered(this.linkedFiles, file, () => compiled);
    let code = yield* this.typeExports.blanked(file, compiled.code);
    const commonJs = new Set<string>();
    if (this.sources.compiles(file) && this.sources.expectsCommonJs(file)) {
      for (const [, specifier = ''] of code.matchAll(
        /\* as \S+ from "(.*)"/g,
      )) {
        const found = yield* this.resolver.peek(specifier, file);
        if (found && this.mayBeCommonJs(found)) commonJs.add(specifier);
      }
    }
    if (commonJs.size > 0) code = withFacadeNamespaces(code, commonJs);
    return remembered(this.linkedFiles, file, () => ({ ...compiled, code }));
  }

  /** Nothing for a file that has no decorator metadata. */
  *textWithMetadata(file: string): Asking<string | undefined> {
    const settings = this.sources.settingsOf(file);
    if (!settings.decoratorMetadata) return undefined;
    // Decorated code calls a helper, whose name each compiler spells in its own way.
    if (!/_decorate/.test(this.sources.compiled(file).code)) return undefined;
    const text = this.sources.textOf(file);
    return yield* withMetadata(file, text, settings, this.declarations);
  }

  /**
   * A package's CommonJS build is both its default export and its names. We take
   * its ES module, which may have only the one or the other.
   */
  private missesExports(
    importer: string,
    specifier: string,
    file: string,
  ): boolean {
    if (!isInstalled(file) || !this.sources.expectsCommonJs(importer))
      return false;
    const hasNames = remembered(this.filesWithNames, file, () =>
      /(^|[;}])\s*export\b\s*(?!\s|default\b|\{\s*[\w$]+ as default\s*\})/m.test(
        peekText(file),
      ),
    );
    if (!hasNames) return true;
    const { code } = this.sources.compiled(importer);
    const defaultImports = code.matchAll(
      /^import [^\s{*]+ (?:.* )?from "(.*)"/gm,
    );
    return (
      [...defaultImports].some(([, from]) => from === specifier) &&
      !/\bexport\s*(default\b|\{[^}]*\bdefault\s*[,}])/.test(peekText(file))
    );
  }

  /** Where a package has no `type`, Node itself does not know until it has read the file. */
  private mayBeCommonJs({ url, format }: ResolveFnOutput): boolean {
    const file = fileOf(url);
    if (!file || /\.json$/i.test(file)) return false;
    return remembered(this.commonJsFiles, file, () =>
      this.sources.compiles(file)
        ? mayAssignExports(peekText(file)) &&
          this.sources.compiled(file).format === 'commonjs'
        : format !== 'module' &&
          (/\.cjs$/i.test(file) || !this.sources.isInModulePackage(file)),
    );
  }
}
