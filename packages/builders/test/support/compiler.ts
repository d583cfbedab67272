import { runInThisContext } from 'node:vm';
import ts from 'typescript';

/** The statements of a module. Throws if it doesn't parse. */
export function parse(text: string, fileName = 'a.ts') {
  const file = ts.createSourceFile(
    fileName,
    `${text}\n;export {};`,
    ts.ScriptTarget.Latest,
  );
  const [problem] = file.parseDiagnostics;
  if (problem) {
    const message = ts.flattenDiagnosticMessageText(problem.messageText, ' ');
    throw new Error(`${message} (at ${problem.start})\n${text}`);
  }
  return file.statements
    .slice(0, -1)
    .filter((node) => !ts.isEmptyStatement(node));
}

const MEANINGFUL_FLAGS =
  ts.NodeFlags.Let |
  ts.NodeFlags.Const |
  ts.NodeFlags.Namespace |
  ts.NodeFlags.GlobalAugmentation;

/** A syntax tree as plain data, without positions and parentheses. */
export function shapeOf(node: ts.Node) {
  if (ts.isParenthesizedExpression(node)) return shapeOf(node.expression);
  if (ts.isParenthesizedTypeNode(node)) return shapeOf(node.type);
  const children = [];
  ts.forEachChild(node, (child) => void children.push(shapeOf(child)));
  // A leading `|` makes a union of one.
  if (ts.isUnionTypeNode(node) && children.length === 1) return children[0];
  const isChain = ts.isOptionalChain(node) && !ts.isNonNullExpression(node);
  const facts = [
    ts.SyntaxKind[node.kind],
    node.text === undefined ? undefined : JSON.stringify(node.text),
    ts.SyntaxKind[node.operator ?? node.token],
    node.isTypeOnly && 'type',
    isChain && 'chain',
    node.flags & MEANINGFUL_FLAGS,
  ];
  return [facts.filter(Boolean).join(' '), ...children];
}

export function printWithCompiler(nodes: readonly ts.Node[]) {
  const file = ts.createSourceFile('a.ts', '', ts.ScriptTarget.Latest);
  const printer = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed });
  return nodes
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, file))
    .join('\n');
}

/** The value of an expression, after a trip through a UTF-8 file. */
export function evaluate(expression: object) {
  return runInThisContext(
    `'use strict'; (${Buffer.from(String(expression))}\n)`,
  );
}

/** Runs statements as a module, and gives its exports. */
export function run(...statements: object[]) {
  const { outputText } = ts.transpileModule(statements.join('\n'), {
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
    },
  });
  const exports = {};
  runInThisContext(`(exports) => {${outputText}\n}`)(exports);
  return exports;
}

const libraries = new Map();

/** What `tsc --strict` says about these statements, as the module `./a`. */
export function typeErrors(...statements: object[]) {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    verbatimModuleSyntax: true,
    lib: ['lib.es2022.d.ts'],
    types: [],
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.fileExists = (name) => name === '/a.ts';
  host.getSourceFile = (name, version) => {
    if (name === '/a.ts')
      return ts.createSourceFile(
        name,
        `${statements.join('\n')}\nexport {};`,
        version,
      );
    if (!libraries.has(name)) libraries.set(name, getSourceFile(name, version));
    return libraries.get(name);
  };
  return ts
    .getPreEmitDiagnostics(ts.createProgram(['/a.ts'], options, host))
    .map(({ messageText }) =>
      ts.flattenDiagnosticMessageText(messageText, ' '),
    );
}
