import type * as ts from 'typescript';
import { TscgenError } from '../error';
import { render } from '../layout/render';
import type { Code, Raw } from '../nodes/code';
import { printText } from '../print/code';
import type { Maker } from './factory';

interface Parsed {
  statement: ts.Statement;
  value: ts.Expression;
  type: ts.TypeNode;
  classMember: ts.ClassElement;
  typeMember: ts.TypeElement;
}

/** What goes around the text to make a file of it, and where it is found again. */
const FRAMES: {
  [Role in keyof Parsed]: [
    string,
    string,
    (first: never) => ArrayLike<ts.Node>,
  ];
} = {
  statement: ['', '', () => []],
  value: [
    '(',
    ');',
    ({ expression }: ts.ExpressionStatement) => [
      (expression as ts.ParenthesizedExpression).expression ?? expression,
    ],
  ],
  type: ['type T = ', ';', ({ type }: ts.TypeAliasDeclaration) => [type]],
  classMember: [
    'class C {',
    '}',
    ({ members }: ts.ClassDeclaration) => members,
  ],
  typeMember: [
    'interface I {',
    '}',
    ({ members }: ts.InterfaceDeclaration) => members,
  ],
};

/** The compiler's nodes for free text. */
export function parse<Role extends keyof Parsed>(
  node: Code | Raw,
  role: Role,
  maker: Maker,
): Parsed[Role][] {
  const { ts } = maker;
  const origin = node.kind === 'code' ? node.origin : undefined;
  // A node from a parsed file would be printed with comments from the wrong text.
  if (origin && node.role === role && (origin as ts.Node).pos < 0) {
    return [origin as Parsed[Role]];
  }
  const isInline = role === 'value' || role === 'type';
  const text = render(printText(node, maker, isInline ? role : 'statement'));
  const [before, after, pick] = FRAMES[role];
  const source = `${before}\n${text}\n${after}`;
  // With `export`, the file is a module, where `await` is an operator.
  const file = ts.createSourceFile(
    'code.ts',
    `${source}\nexport {};`,
    ts.ScriptTarget.Latest,
  );
  const statements = file.statements.slice(0, -1);
  const [problem] = (file as unknown as { parseDiagnostics: ts.Diagnostic[] })
    .parseDiagnostics;
  if (problem || (role !== 'statement' && statements.length !== 1)) {
    const reason = ts.flattenDiagnosticMessageText(problem?.messageText, ' ');
    throw new TscgenError(
      'invalid-syntax',
      `Free code doesn't parse. ${reason}`.trim(),
      {
        details: text.split('\n').slice(0, 10),
        hint: `It stands where ${EXPECTED[role]} expected.`,
      },
    );
  }
  const found =
    role === 'statement'
      ? statements
      : Array.from(pick(statements[0] as never));
  const seen = new Set<number>();
  return found.map((part) =>
    detach(part, file.text, seen, maker),
  ) as Parsed[Role][];
}

const EXPECTED: Record<keyof Parsed, string> = {
  statement: 'statements are',
  value: 'an expression is',
  type: 'a type is',
  classMember: 'members of a class are',
  typeMember: 'members of a type are',
};

/** Removes a node's positions in the parsed text, so that it prints the same inside any file. */
function detach(
  node: ts.Node,
  text: string,
  seen: Set<number>,
  maker: Maker,
): ts.Node {
  const { ts } = maker;
  const nowhere = { pos: -1, end: -1 };
  Object.assign(node, { flags: node.flags | ts.NodeFlags.Synthesized });
  const keep = (
    comments: ts.CommentRange[] | undefined,
    add: typeof ts.addSyntheticLeadingComment,
  ): void => {
    for (const { kind, pos, end, hasTrailingNewLine } of comments ?? []) {
      if (seen.has(pos)) continue;
      seen.add(pos);
      const isLine = kind === ts.SyntaxKind.SingleLineCommentTrivia;
      add(
        node,
        kind,
        text.slice(pos + 2, isLine ? end : end - 2),
        hasTrailingNewLine,
      );
    }
  };
  if (
    ts.isStatement(node) ||
    ts.isClassElement(node) ||
    ts.isTypeElement(node)
  ) {
    keep(
      ts.getLeadingCommentRanges(text, node.pos),
      ts.addSyntheticLeadingComment,
    );
    keep(
      ts.getTrailingCommentRanges(text, node.end),
      ts.addSyntheticTrailingComment,
    );
  }
  const visit = (child: ts.Node): void => void detach(child, text, seen, maker);
  ts.forEachChild(node, visit, (children) => {
    children.forEach(visit);
    ts.setTextRange(children, nowhere);
  });
  return ts.setTextRange(node, nowhere);
}
