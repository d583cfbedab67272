// `export { Shape } from './shapes'` may pass on a type, which is not there at run
// time. One file's text does not show that, so the modules that it names are read.
import path from 'node:path';
import { candidatesFor } from '@tscgen/core/internal';
import { isDeclarationFile, isTypeScript } from '../../disk/file-names';
import { statOf } from '../../disk/follow-links';
import { parseModule } from '../../outline/parse';
import {
  childOf,
  childrenOf,
  type Span,
  type SyntaxNode,
} from '../../outline/syntax';
import { importedName, localName, localsExportedBy } from './module-syntax';
import { type Asking, fileOf } from './requests';
import type { Resolver } from './resolver';
import { peekText, remembered, type Sources } from './sources';

/** `absent` is a mistake, which is left for Node to report. What can't be told counts as a value. */
type Meaning = 'value' | 'type' | 'absent';

type ModuleRecord = ReturnType<typeof parseModule>['module'];

export class TypeExports {
  private readonly records = new Map<string, ModuleRecord>();

  constructor(
    private readonly sources: Sources,
    private readonly resolver: Resolver,
  ) {}

  /** A compiled file's code, with spaces in place of the types that it passes on. */
  *blanked(file: string, code: string): Asking<string> {
    if (!isTypeScript(file) || !(yield* this.mayPassOnType(file, code)))
      return code;
    const body = parseModule('module.mjs', code).program
      .body as unknown as SyntaxNode[];
    const passedOn = new Set(body.flatMap(localsExportedBy));
    const types = new Set<SyntaxNode>();
    const importedTypes = new Set<string>();
    for (const statement of body) {
      const specifier = childOf(statement, 'source')?.value as
        string | undefined;
      if (specifier === undefined) continue;
      for (const item of childrenOf(statement, 'specifiers')) {
        const isImport = item.type !== 'ExportSpecifier';
        if (item.type === 'ImportNamespaceSpecifier') continue;
        if (isImport && !passedOn.has(localName(item))) continue;
        const name = isImport ? importedName(item) : localName(item);
        if ((yield* this.meaning(file, specifier, name, new Set())) !== 'type')
          continue;
        types.add(item);
        if (isImport) importedTypes.add(localName(item));
      }
    }
    const spans = body.flatMap((statement): readonly Span[] => {
      const items = childrenOf(statement, 'specifiers');
      if (statement.type === 'ExportDefaultDeclaration') {
        return importedTypes.has(localsExportedBy(statement)[0]!)
          ? [statement]
          : [];
      }
      const gone = items.filter((item) =>
        statement.source ? types.has(item) : importedTypes.has(localName(item)),
      );
      return gone.length > 0 && gone.length === items.length
        ? [statement]
        : gone;
    });
    return spans.reduce(blank, code);
  }

  /** Spares the parser for the usual index file, whose names are all plainly declared as values. */
  private *mayPassOnType(file: string, code: string): Asking<boolean> {
    const lists = code.matchAll(
      /\bexport (?:\{([^}]+)\}(?: from "(.*)")?|default ([\w$]+));/g,
    );
    for (const [, inBraces, specifier, list = inBraces!] of lists) {
      const names = list
        .split(',')
        .map((item) => item.trim().split(' as ')[0]!);
      const target =
        specifier && fileOf((yield* this.resolver.peek(specifier, file))?.url);
      const text = target ? peekText(target) : '';
      const declared = specifier
        ? text.matchAll(
            /^export (?:(?:async )?function\*?|const|let|class|enum) ([\w$]+)|^export (default) (?:function|class|\{)/gm,
          )
        : code.matchAll(
            /^(?:(?:async )?function\*?|const|let|var|class) ([\w$]+)/gm,
          );
      const values = new Set(
        [...declared].map((match) => match[1] ?? match[2]),
      );
      if (!names.every((name) => values.has(name))) return true;
    }
    return false;
  }

  private *meaning(
    importer: string,
    specifier: string,
    name: string,
    seen: Set<string>,
  ): Asking<Meaning> {
    const found = yield* this.resolver.peek(specifier, importer);
    if (!found)
      return namesDeclarations(importer, specifier) ? 'type' : 'value';
    const file = fileOf(found.url);
    if (!file || !/\.(m?js|[cm]?ts|[jt]sx)$/i.test(file)) return 'value';
    if (seen.has(`${name} ${file}`)) return 'absent';
    seen.add(`${name} ${file}`);

    const isOurs = this.sources.compiles(file);
    if (
      isOurs
        ? this.sources.compiled(file).format === 'commonjs'
        : found.format === 'commonjs'
    )
      return 'value';
    const { staticExports, hasModuleSyntax } = remembered(
      this.records,
      file,
      () =>
        parseModule(
          'module.js',
          isOurs ? this.sources.compiled(file).code : peekText(file),
          { sourceType: 'unambiguous' },
        ).module,
    );
    if (!isOurs && !hasModuleSyntax) return 'value';
    const entries = staticExports.flatMap(({ entries }) => entries);
    const own = entries.find(
      ({ exportName }) =>
        (String(exportName.kind) === 'Default'
          ? 'default'
          : exportName.name) === name,
    );
    if (own) {
      const { moduleRequest: from, importName } = own;
      const further =
        from &&
        importName.name !== null &&
        (yield* this.meaning(file, from.value, importName.name, seen));
      return further === 'type' ? 'type' : 'value';
    }
    // JavaScript keeps its types in another file.
    const text = isTypeScript(file) ? peekText(file) : name;
    let meaning: Meaning =
      text.split(/[^\p{ID_Continue}$]+/u).includes(name) ||
      /\bexport\s+type\s*\*/.test(text)
        ? 'type'
        : 'absent';
    for (const { moduleRequest: from, exportName } of entries) {
      if (!from || String(exportName.kind) !== 'None' || name === 'default')
        continue;
      const further = yield* this.meaning(file, from.value, name, seen);
      if (further === 'value') return further;
      if (further === 'type') meaning = further;
    }
    return meaning;
  }
}

function namesDeclarations(importer: string, specifier: string): boolean {
  const place = path.resolve(path.dirname(importer), specifier);
  return candidatesFor(place).some(
    (file) => isDeclarationFile(file) && statOf(file),
  );
}

/** Lines and columns stay, so the source map does too. A comma after the span goes with it. */
function blank(code: string, { start, end }: Span): string {
  const stop = code[end] === ',' ? end + 1 : end;
  return (
    code.slice(0, start) +
    code.slice(start, stop).replace(/[^\n]/g, ' ') +
    code.slice(stop)
  );
}
