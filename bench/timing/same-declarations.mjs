import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

export const parse = (file) =>
  ts.createSourceFile(
    file,
    fs.readFileSync(file, 'utf8'),
    ts.ScriptTarget.Latest,
  );

/** A syntax tree without its layout, quotes and separators. */
function shapeOf(node) {
  const children = [];
  ts.forEachChild(node, (child) => void children.push(shapeOf(child)));
  return `${node.kind}:${node.text ?? ''}:${node.jsDoc?.[0].comment ?? ''}(${children})`;
}

function declarationsOf(file) {
  return parse(file)
    .statements.flatMap((statement) => {
      if (!ts.isImportDeclaration(statement)) return shapeOf(statement);
      const from = statement.moduleSpecifier.text.replace(/\.js$/, '');
      return statement.importClause.namedBindings.elements.map(
        ({ name }) => `${name.text} from ${from}`,
      );
    })
    .sort();
}

/** Throws unless each side's folder declares and imports what the first one's does. */
export function assertSameDeclarations([first, ...others]) {
  const list = ({ outDir }) =>
    fs
      .readdirSync(outDir, { recursive: true })
      .filter((path) => path.endsWith('.ts'))
      .sort();
  const paths = list(first);
  for (const side of others)
    assert.deepEqual(list(side), paths, `${side.name} made other files`);
  for (const path of paths) {
    const wanted = declarationsOf(join(first.outDir, path));
    for (const { name, outDir } of others) {
      assert.deepEqual(
        declarationsOf(join(outDir, path)),
        wanted,
        `${name} differs in ${path}`,
      );
    }
  }
}
