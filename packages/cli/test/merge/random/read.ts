import ts from 'typescript';
import type { Declaration, FileModel, Member } from './model';

/** Reads a file with TypeScript's parser, which the merge never uses. It throws on anything that `printFile` cannot make. */
export function readFile(text: string): FileModel {
  const file = ts.createSourceFile('file.ts', text, ts.ScriptTarget.Latest);
  const { parseDiagnostics } = file as unknown as {
    parseDiagnostics: unknown[];
  };
  if (parseDiagnostics.length > 0) throw new Error('It does not parse.');
  if (!text.startsWith('// Generated.'))
    throw new Error('The banner is not on top.');
  const model: FileModel = { imports: {}, declarations: [] };
  for (const statement of file.statements) {
    if (!ts.isImportDeclaration(statement)) {
      model.declarations.push(readDeclaration(statement, text));
      continue;
    }
    if (model.declarations.length > 0)
      throw new Error('An import is below a declaration.');
    for (const { name } of (
      statement.importClause!.namedBindings as ts.NamedImports
    ).elements) {
      if (name.text in model.imports)
        throw new Error(`${name.text} is imported twice.`);
      model.imports[name.text] = (
        statement.moduleSpecifier as ts.StringLiteral
      ).text;
    }
  }
  return model;
}

function readDeclaration(node: ts.Statement, text: string): Declaration {
  const of = (
    kind: Declaration['kind'],
    members: readonly ts.Node[],
  ): Declaration => ({
    kind,
    name: find(node, ts.isIdentifier)!.text,
    members: members.map((member) => readMember(member, text)),
  });
  if (ts.isClassDeclaration(node)) return of('class', node.members);
  if (ts.isInterfaceDeclaration(node)) return of('interface', node.members);
  if (ts.isEnumDeclaration(node)) return of('enum', node.members);
  if (ts.isFunctionDeclaration(node)) return of('function', [node]);
  if (ts.isTypeAliasDeclaration(node))
    return of('type', find(node, ts.isTypeLiteralNode)!.members);
  if (ts.isModuleDeclaration(node))
    return of('namespace', find(node, ts.isModuleBlock)!.statements);
  return of('object', find(node, ts.isObjectLiteralExpression)!.properties);
}

function readMember(node: ts.Node, text: string): Member {
  const commentsAt = (offset: number): string[] =>
    (ts.getLeadingCommentRanges(text, offset) ?? []).map(({ pos, end }) =>
      text.slice(pos, end),
    );
  const block = find(node, ts.isBlock);
  const lines = block?.statements.flatMap((statement) => {
    const { expression } = (statement as ts.ExpressionStatement)
      .expression as ts.CallExpression;
    if (!ts.isIdentifier(expression))
      throw new Error('A statement is damaged.');
    return [...commentsAt(statement.pos), expression.text];
  });
  const before = text
    .slice(node.pos, node.end)
    .match(/^(?:\s|\/\/.*|\/\*.*?\*\/)*/)![0];
  return {
    name: find(node, ts.isIdentifier)!.text,
    doc: [...before.matchAll(/\/\*\* (.*?) \*\//g)]
      .map(([, doc]) => doc)
      .join(),
    note: /^,? \/\/ (.*)/.exec(text.slice(node.end))?.[1] ?? '',
    head: find(node, ts.isStringLiteral)!.text,
    body: block && [...lines!, ...commentsAt(block.statements.end)],
  };
}

function find<T extends ts.Node>(
  node: ts.Node,
  fits: (node: ts.Node) => node is T,
): T | undefined {
  return ts.forEachChild(node, (child) =>
    fits(child) ? child : find(child, fits),
  );
}
