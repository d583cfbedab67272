import { readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({
  removeComments: true,
  newLine: ts.NewLineKind.LineFeed,
});

/** The names that a built package exports, and every declaration of its own that they reach. */
export function describeApi(folder: string): string {
  const { name, exports } = JSON.parse(
    readFileSync(path.join(folder, 'package.json'), 'utf8'),
  ) as {
    name: string;
    exports: Record<string, { import?: { types: string } }>;
  };
  const entries = Object.entries(exports).flatMap(([subpath, target]) =>
    target.import && subpath !== './internal'
      ? {
          specifier: path.posix.join(name, subpath),
          file: path.join(folder, target.import.types),
        }
      : [],
  );
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias
      ? checker.getAliasedSymbol(symbol)
      : symbol;
  const isOwn = (node: ts.Node) =>
    path.relative(folder, node.getSourceFile().fileName).startsWith('dist');

  const reached = new Map<ts.Node, { name: string; text: string }>();
  function reach(symbol: ts.Symbol): void {
    for (const node of symbol.declarations ?? []) {
      const statement = ts.isVariableDeclaration(node)
        ? node.parent.parent
        : node;
      const isTopLevel = statement.parent && ts.isSourceFile(statement.parent);
      if (!isTopLevel || !isOwn(node) || reached.has(node)) continue;
      reached.set(node, { name: symbol.name, text: print(statement) });
      visit(node);
    }
  }
  function visit(node: ts.Node): void {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reach(resolve(symbol));
    node.forEachChild(visit);
  }

  function describeExport(exported: ts.Symbol): string {
    const symbol = resolve(exported);
    if (symbol.flags & ts.SymbolFlags.Module) {
      const members = checker.getExportsOfModule(symbol).map(describeExport);
      return `${exported.name} {\n  ${members.sort().join('\n  ')}\n}`;
    }
    reach(symbol);
    const isType =
      !(symbol.flags & ts.SymbolFlags.Value) ||
      exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    const isForeign = !symbol.declarations?.some(isOwn);
    return [
      exported.name,
      symbol.name !== exported.name && `= ${symbol.name}`,
      isType && '(type)',
      isForeign && '(from a dependency)',
    ]
      .filter(Boolean)
      .join(' ');
  }

  const sections = entries.map(({ specifier, file }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    const names = checker.getExportsOfModule(module).map(describeExport);
    return `## Exports of \`${specifier}\`\n\n${fence(names.sort())}`;
  });
  // The sort is stable, so overloads keep their order.
  const declarations = [...reached.values()]
    .sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name))
    .map(({ text }) => text);
  return [
    `# The public API of ${name}`,
    'Made from the built declarations by `npm run api`. A test compares it.',
    ...sections,
    `## Declarations\n\n${fence(declarations)}\n`,
  ].join('\n\n');
}

function print(node: ts.Node): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^declare /, '');
}

function fence(lines: string[]): string {
  return ['```', ...lines, '```'].join('\n');
}
