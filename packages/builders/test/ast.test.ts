import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import * as t from '../src';
import { fromNode, toNode, toNodes } from '../src/ast';
import { parse, printWithCompiler, run } from './support/compiler';
import { project } from './support/project';

const { factory } = ts;

describe('toNode', () => {
  it("gives nodes that the compiler's printer turns into working code", () => {
    const greet = t
      .functionBuilder('greet')
      .markExport()
      .addDoc('Greets.')
      .addParameter('name', t.stringType(), { default: "O'Neil" })
      .addBody(t.code`
        // Twice.
        return ${t.templateString('`', t.identifier('name'))}.repeat(2);
      `);
    const node = toNode(greet);
    expect(ts.isFunctionDeclaration(node)).toBe(true);
    const text = printWithCompiler([node]);
    expect(text).toMatch(/^\/\*\* Greets\. \*\/\n.*\n +\/\/ Twice\./);
    expect(run(text).greet()).toBe("`O'Neil`O'Neil");
  });

  it.each([
    ['ArrayType', t.arrayType(t.rawType('A | B'))],
    ['CallExpression', t.call('f')],
    ['PropertyDeclaration', t.fieldBuilder('a')],
    ['MethodDeclaration', t.methodBuilder('a')],
    ['CallSignature', t.callSignature(t.functionType({}, t.voidType()))],
    ['IfStatement', t.code`if (a) b();`],
  ])('makes a node of kind %s', (kind, builder) => {
    expect(toNode(builder).kind).toBe(ts.SyntaxKind[kind]);
  });

  it('points to toNodes for what takes several nodes', () => {
    const f = t
      .functionBuilder('f')
      .addOverload(t.functionType({}, t.voidType()));
    expect(() => toNode(f)).toThrow(/makes 2.*toNodes\(\)/s);
    expect(toNodes(f).map(({ body }) => Boolean(body))).toEqual([false, true]);
  });

  it('refuses free code that does not parse, and shows it', () => {
    expect(() => toNode(t.arrayType(t.rawType('Map<A,')))).toThrow(
      expect.objectContaining({ code: 'invalid-syntax', details: ['Map<A,'] }),
    );
  });

  it('refuses what no builder made', () => {
    expect(() => toNode({ kind: 'literal', value: 1 })).toThrow(
      /toNode\(\) needs a statement/,
    );
  });
});

describe('fromNode', () => {
  const [one, two] = [1, 2].map((number) =>
    factory.createNumericLiteral(number),
  );

  it('lets a node stand as a type or a value, with the parentheses that it needs', () => {
    const union = factory.createUnionTypeNode(
      ['A', 'B'].map((name) => factory.createTypeReferenceNode(name)),
    );
    expect(String(t.arrayType(fromNode(union)))).toBe('(A | B)[]');
    expect(String(t.code`${fromNode(factory.createAdd(one, two))} * 3`)).toBe(
      '(1 + 2) * 3',
    );
    expect(String(t.call('f', fromNode(factory.createComma(one, two))))).toBe(
      'f((1, 2))',
    );
  });

  it('lets parsed statements and members stand in builders, with their comments', () => {
    const source = ts.createSourceFile(
      'a.ts',
      'class A {\n/** Counts. */\nstatic n = 0; }\nfor (const c of `a\n    b`) { B.n += c.length; }',
      ts.ScriptTarget.Latest,
      true,
    );
    const [{ members }, loop] = source.statements;
    const B = t.classBuilder('B').markExport().addBody(fromNode(members[0]));
    const count = t.functionBuilder('count').addBody(fromNode(loop));
    expect(String(B)).toContain('/** Counts. */');
    expect(run(B, count, 'count();').B.n).toBe(7);
    expect(
      run(printWithCompiler([toNode(B), toNode(count)]), 'count();').B.n,
    ).toBe(7);
  });

  it('takes a node that was parsed without links to its parents', () => {
    const [statement] = parse("export const a = ['x', 0x10, `y`, /z/];");
    expect(run(fromNode(statement)).a).toEqual(['x', 16, 'y', /z/]);
  });

  it('gives toNode the same node back', () => {
    expect(toNode(t.call('f', fromNode(one))).arguments[0]).toBe(one);
  });

  it('refuses a builder', () => {
    expect(() => fromNode(t.value(1))).toThrow(/needs a node of the compiler/);
  });
});

describe.each([
  ['main.mjs', (name) => `await import('${name}')`],
  ['main.cjs', (name) => `require('${name}')`],
])('the compiler, for %s', (file, load) => {
  const attempt = (links, options = '{}') =>
    project(
      {
        [file]: `
          const t = ${load('@tscgen/builders')};
          const { toNode } = ${load('@tscgen/builders/ast')};
          try {
            console.log(toNode(t.interfaceBuilder('Pet'), ${options}).name.text);
          } catch (error) {
            console.log(error.code, error.message);
          }
        `,
      },
      links,
    ).node(file);

  it('is the installed one', () => {
    expect(attempt({ typescript: 'typescript' })).toBe('Pet');
  });

  it('is asked for by version where there is none', () => {
    expect(attempt({})).toMatch(
      /^typescript-unavailable .* needs TypeScript 5\.3 to 6\.x, but none could be loaded\.\n {2}Install one/,
    );
  });

  it('is asked for by version beside TypeScript 7, and may then be passed in', () => {
    const links = { typescript: 'typescript-7', older: 'typescript' };
    expect(attempt(links)).toMatch(/^typescript-unavailable .* but found 7\./);
    expect(attempt(links, `{ typescript: ${load('older')} }`)).toBe('Pet');
  });
});
