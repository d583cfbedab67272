import type * as ts from 'typescript';
import { isIdentifierName } from '../names/identifiers';
import type { DocComment } from '../nodes/doc';
import { enterScope, type PrintContext } from '../print/context';
import { docLines, type Modifier } from '../print/forms';
import type { Binder } from '../scan/scope';
import type { Compiler } from './compiler';

/** The printer's context, with the compiler that makes the nodes. */
export interface Maker extends PrintContext {
  readonly ts: Compiler;
  readonly factory: ts.NodeFactory;
}

export function inside(maker: Maker, binders: readonly Binder[]): Maker {
  return { ...maker, ...enterScope(maker, binders) };
}

/** The kind of an operator or a keyword. */
export function kindOf<Kind extends ts.SyntaxKind>(
  text: string,
  { ts }: Maker,
): Kind {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true);
  scanner.setText(text);
  scanner.scan();
  return scanner.reScanGreaterToken() as Kind;
}

export function makeToken<Token extends ts.Node>(
  text: string | false | undefined,
  maker: Maker,
): Token | undefined {
  if (!text) return undefined;
  const token = maker.factory.createToken(
    kindOf<ts.PunctuationSyntaxKind>(text, maker),
  );
  return token as ts.Node as Token;
}

export function makeModifiers(
  all: readonly Modifier[],
  maker: Maker,
): ts.Modifier[] {
  return all.map((text) => makeToken(text, maker) as ts.Modifier);
}

export function makeString(text: string, { factory }: Maker): ts.StringLiteral {
  return factory.createStringLiteral(text, true);
}

export function makeName(
  text: string,
  maker: Maker,
): ts.Identifier | ts.StringLiteral {
  return isIdentifierName(text)
    ? maker.factory.createIdentifier(text)
    : makeString(text, maker);
}

export function orNone<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length > 0 ? items : undefined;
}

export function addDoc<T extends ts.Node>(
  doc: DocComment | undefined,
  node: T,
  { ts }: Maker,
): T {
  if (!doc) return node;
  const lines = docLines(doc);
  const starred = lines.map((line) => ` * ${line}`.trimEnd());
  const text =
    lines.length === 1 ? `* ${lines[0]} ` : `*\n${starred.join('\n')}\n `;
  return ts.addSyntheticLeadingComment(
    node,
    ts.SyntaxKind.MultiLineCommentTrivia,
    text,
    true,
  );
}

/** The head of a template literal, and the text after each hole. */
export function makeTemplateParts(
  [head = '', ...texts]: readonly string[],
  { factory }: Maker,
  [rawHead, ...rawTexts]: readonly string[] = [],
): [ts.TemplateHead, (index: number) => ts.TemplateMiddle | ts.TemplateTail] {
  return [
    factory.createTemplateHead(head, rawHead),
    (index) =>
      index < texts.length - 1
        ? factory.createTemplateMiddle(texts[index] ?? '', rawTexts[index])
        : factory.createTemplateTail(texts[index] ?? '', rawTexts[index]),
  ];
}
