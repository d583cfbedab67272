// One structure per file, the way its manual recommends for speed; imports worked out by hand.
import { Project, QuoteKind, StructureKind } from 'ts-morph';
import { importsOf, models, writeAll } from './workload.mjs';

const project = new Project({
  useInMemoryFileSystem: true,
  manipulationSettings: { quoteKind: QuoteKind.Single },
});
const statementsOf = (m) => [
  ...importsOf(m).map((name) => ({
    kind: StructureKind.ImportDeclaration,
    isTypeOnly: true,
    namedImports: [name],
    moduleSpecifier: `./${name}`,
  })),
  {
    kind: StructureKind.Interface,
    name: m.name,
    isExported: true,
    docs: [m.doc],
    properties: [
      { name: 'id', type: 'string' },
      { name: 'name', type: 'string', hasQuestionToken: true },
      { name: 'count', type: 'number' },
      { name: 'active', type: 'boolean' },
      { name: 'tags', type: 'string[]' },
      { name: 'status', type: "'draft' | 'live' | 'gone'" },
      { name: "'content-type'", type: 'string' },
      { name: 'meta', type: '{ created: string; version: number }' },
      { name: 'score', type: 'number | null' },
      { name: 'parent', type: m.parent, hasQuestionToken: true },
      { name: 'children', type: `${m.child}[]` },
      { name: 'owner', type: m.owner },
    ],
  },
];
writeAll(
  models.map((m) =>
    project
      .createSourceFile(`${m.name}.ts`, { statements: statementsOf(m) })
      .getFullText(),
  ),
);
