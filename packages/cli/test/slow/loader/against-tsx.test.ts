import { describe, expect, test } from 'vitest';
import { formsFor, projectWithForms } from '../../loader/forms';
import {
  projectWithRows,
  seenByTemplate,
  seenUnderTsx,
} from '../../loader/rows';

interface Package {
  /** One of its functions. */
  readonly member: string;
  /** A use of the whole module, as `it`, and its result. */
  readonly use: [string, unknown];
  /** It has an ES module too. A template always takes that, and tsx does not. */
  readonly isDual?: true;
}

const packages: Record<string, Package> = {
  lodash: { member: 'camelCase', use: ["it.camelCase('a b')", 'aB'] },
  'lodash/fp': { member: 'map', use: ['it.map(String)([1])', ['1']] },
  'lodash-es/camelCase': {
    member: 'default',
    use: ["(it.default ?? it)('a b')", 'aB'],
    isDual: true,
  },
  protobufjs: {
    member: 'parse',
    use: [
      "it.parse('message A { optional int64 b = 1; }').root.lookupType('A').encode({ b: 1 }).finish().length",
      2,
    ],
  },
  graphql: { member: 'parse', use: ["it.print(it.parse('{a}'))", '{\n  a\n}'] },
  zod: { member: 'string', use: ["it.string().parse('a')", 'a'], isDual: true },
  'js-yaml': {
    member: 'load',
    use: ["it.load('a: 1')", { a: 1 }],
    isDual: true,
  },
  ajv: {
    member: 'Ajv',
    use: ["new it.Ajv().validate({ type: 'string' }, 1)", false],
  },
  react: { member: 'createElement', use: ["it.createElement('p').type", 'p'] },
  prettier: {
    member: 'format',
    use: ["it.format('a  ;', { parser: 'babel' })", 'a;\n'],
    isDual: true,
  },
  typescript: { member: 'createSourceFile', use: ['it.SyntaxKind.Unknown', 0] },
  handlebars: {
    member: 'compile',
    use: ["it.compile('{{a}}')({ a: 1 })", '1'],
  },
  'import-fresh': {
    member: 'call',
    use: ["(it.default ?? it)('semver').major('2.0.0')", 2],
  },
  dayjs: { member: 'unix', use: ['it.unix(1).valueOf()', 1000] },
  semver: { member: 'satisfies', use: ["it.satisfies('1.2.0', '^1')", true] },
  '@babel/generator': {
    member: 'generate',
    use: ["it.generate({ type: 'Identifier', name: 'a' }).code", 'a'],
  },
  tslib: {
    member: '__assign',
    use: ['it.__assign({}, { a: 1 })', { a: 1 }],
    isDual: true,
  },
};

/** For each form of import, the code that uses a package through it. */
function usesOf(name: string, { member, use: [use], isDual }: Package) {
  const keys = (of: string) => `[typeof ${of}, Object.keys(${of}).sort()]`;
  return {
    namespace: `import * as it from '${name}'; see(${use});`,
    default: `import it from '${name}'; see(${use});`,
    named: `import { ${member} as it } from '${name}'; see(typeof it);`,
    dynamic: `see(import('${name}').then((it) => ${use}));`,
    'dynamic-default': `see(import('${name}').then(({ default: it }) => ${use}));`,
    require: `const it = require('${name}'); see(${use});`,
    'import-equals': `import it = require('${name}'); see(${use});`,
    ...(!isDual && {
      'namespace-shape': `import * as it from '${name}'; see(${keys('it')});`,
      'default-shape': `import it from '${name}'; see(it && ${keys('it')});`,
    }),
  };
}

const rowName = (name: string, form: string) =>
  `${name.replace(/\W/g, '-')}-${form}`;
const hasFailed = (value) => value === null || value.failed !== undefined;

describe.each(['module', 'commonjs'] as const)(
  'in a package of type %s',
  (type) => {
    test('a template sees real packages as tsx does', () => {
      const rows = Object.entries(packages).flatMap(([name, details]) =>
        Object.entries(usesOf(name, details)).map(([form, code]) => [
          rowName(name, form),
          code,
        ]),
      );
      const project = projectWithRows(Object.fromEntries(rows), {
        'package.json': JSON.stringify({ type }),
        'tsconfig.json': JSON.stringify({
          compilerOptions: {
            module: type === 'module' ? 'nodenext' : 'commonjs',
          },
        }),
      });
      const names = Object.keys(packages).map((name) =>
        name.replace(/^([^@]+)\/.*/, '$1'),
      );
      for (const name of new Set(names)) project.link(name);
      const ours = seenByTemplate(project);
      const working = Object.entries(seenUnderTsx(project)).filter(
        ([, value]) => !hasFailed(value),
      );

      expect(working.length).toBeGreaterThan(rows.length / 2);
      expect(
        Object.fromEntries(working.map(([row]) => [row, ours[row]])),
      ).toEqual(Object.fromEntries(working));
      // These work in a template even where tsx fails.
      for (const [
        name,
        {
          use: [, result],
        },
      ] of Object.entries(packages)) {
        for (const form of ['namespace', 'require', 'import-equals']) {
          expect
            .soft(ours[rowName(name, form)], rowName(name, form))
            .toEqual(result);
        }
        expect.soft(ours[rowName(name, 'named')], name).toBe('function');
      }
    });

    test('a template and tsx agree on the forms of import', () => {
      const project = projectWithForms(type);
      const ours = seenByTemplate(project);
      const theirs = seenUnderTsx(project);
      for (const [name, { gives, beyondTsx }] of formsFor(type)) {
        expect.soft(ours[name], name).toEqual(gives);
        if (beyondTsx !== type && beyondTsx !== 'both') {
          expect.soft(theirs[name], `${name}, under tsx`).toEqual(gives);
        }
      }
    });
  },
);
