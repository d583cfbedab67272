// `export { Shape } from './shapes'` may pass on a type, which is not there at run
// time. One file's text does not show that, so the modules that it names are read.
import { isTypeScript } from '../../disk/file-names';
import { parseModule } from '../../outline/parse';
import {
  childOf,
  childrenOf,
  type Span,
  type SyntaxNode,
} from '../../outline/syntax';
import { ExportMeanings } from './export-meanings';
import { importedName, localName, localsExportedBy } from './module-syntax';
import { type Asking, fileOf } from './requests';
import type { Resolver } from './resolver';
import { peekText, type Sources } from './sources';

export class TypeExports {
  private readonly meanings: ExportMeanings;

  constructor(
    sources: Sources,
    private readonly resolver: Resolver,
  ) {
    this.meanings = new ExportMeanings(sources, resolver);
  }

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
        if ((yield* this.meanings.of(file, specifier, name)) !== 'type')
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
