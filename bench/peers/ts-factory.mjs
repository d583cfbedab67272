// The compiler's own factory and printer: imports worked out by hand, no line layout.
import { createRequire } from 'node:module';
import { importsOf, models, writeAll } from './workload.mjs';

const ts = createRequire(import.meta.url)('typescript');
const { factory: f, SyntaxKind: K } = ts;
const text = (value) => f.createStringLiteral(value, true);
const keyword = (kind) => f.createKeywordTypeNode(kind);
const prop = (name, type, optional) =>
  f.createPropertySignature(
    undefined,
    name,
    optional ? f.createToken(K.QuestionToken) : undefined,
    type,
  );
const importOf = (name) =>
  f.createImportDeclaration(
    undefined,
    f.createImportClause(
      true,
      undefined,
      f.createNamedImports([
        f.createImportSpecifier(false, undefined, f.createIdentifier(name)),
      ]),
    ),
    text(`./${name}`),
  );

function declarationOf(m) {
  const node = f.createInterfaceDeclaration(
    [f.createModifier(K.ExportKeyword)],
    m.name,
    undefined,
    undefined,
    [
      prop('id', keyword(K.StringKeyword)),
      prop('name', keyword(K.StringKeyword), true),
      prop('count', keyword(K.NumberKeyword)),
      prop('active', keyword(K.BooleanKeyword)),
      prop('tags', f.createArrayTypeNode(keyword(K.StringKeyword))),
      prop(
        'status',
        f.createUnionTypeNode(
          ['draft', 'live', 'gone'].map((s) =>
            f.createLiteralTypeNode(text(s)),
          ),
        ),
      ),
      prop(text('content-type'), keyword(K.StringKeyword)),
      prop(
        'meta',
        f.createTypeLiteralNode([
          prop('created', keyword(K.StringKeyword)),
          prop('version', keyword(K.NumberKeyword)),
        ]),
      ),
      prop(
        'score',
        f.createUnionTypeNode([
          keyword(K.NumberKeyword),
          f.createLiteralTypeNode(f.createNull()),
        ]),
      ),
      prop('parent', f.createTypeReferenceNode(m.parent), true),
      prop(
        'children',
        f.createArrayTypeNode(f.createTypeReferenceNode(m.child)),
      ),
      prop('owner', f.createTypeReferenceNode(m.owner)),
    ],
  );
  return ts.addSyntheticLeadingComment(
    node,
    K.MultiLineCommentTrivia,
    `* ${m.doc} `,
    true,
  );
}

const printer = ts.createPrinter();
const fileOf = (m) =>
  f.createSourceFile(
    [...importsOf(m).map(importOf), declarationOf(m)],
    f.createToken(K.EndOfFileToken),
    0,
  );
writeAll(models.map((m) => printer.printFile(fileOf(m))));
