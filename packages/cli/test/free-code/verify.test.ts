import { describe, expect, it } from 'vitest';
import { createProject, type Files } from '../project';

const HEAD = `import * as t from '@tscgen/builders';
import { defineFile, PrinterContext, register, withInputs } from '@tscgen/core';
`;

function generate(files: Files) {
  const project = createProject({ 'template/other.txt': 'other', ...files });
  const { status, stdout } = project.run(['generate', '--json']);
  return { project, status, error: JSON.parse(stdout).error };
}

/** `‸` marks the place in the template that the error has to name. */
function expectError(
  code: string,
  name: string,
  body: string,
  save = (text) => text,
  others: Files = {},
) {
  const lines = (HEAD + body).split('‸')[0].split('\n');
  const file = `template/${name}.tpl.ts`;
  const { project, status, error } = generate({
    ...others,
    [file]: save(HEAD + body.replace('‸', '')),
  });
  expect(error).toMatchObject({
    code,
    location: {
      file: project.path(file),
      line: lines.length,
      column: lines.at(-1).length + 1,
    },
  });
  expect(status).toBe(1);
  expect(project.exists('out')).toBe(false);
  return error;
}

const inFunction = (body: string) =>
  `export default defineFile([\n  t.functionBuilder('f').addParameter('x').addBody(${body}),\n  t.functionBuilder('g').markExport().addBody(t.code\`return 1;\`),\n]);`;

const AFTER_HOLES = inFunction(`t.code\`
    const é = \\\`😀\\\${\${t.join(
      [1, 2],
      ' + ',
    )}}\\\`;
    if (\${'a long text'} > x ‸{}
  \``);

describe('a syntax error stops the run, at its place in the template', () => {
  it.each([
    ['a missing parenthesis', inFunction('t.code`if (x > 1 ‸{}`')],
    ['after holes that span lines', AFTER_HOLES],
    ['in code inside code', inFunction('t.code`f(${t.code`\n  a ‸b`});`')],
    [
      'in code inside builders',
      inFunction("t.call('f', t.templateString('a', t.code`1 + ‸* 2`))"),
    ],
    [
      'a brace that is never closed',
      inFunction('t.code`\n  f();\n  if (x) ‸{\n  g();\n`'),
    ],
    ['a brace too many', inFunction('t.code`\n  f();\n  ‸}\n  return;`')],
    [
      'a name that is declared twice',
      inFunction('t.code`let a;`,\n  t.code`let ‸a;`'),
    ],
    ['in raw text', inFunction("t.‸raw('a b')")],
    [
      'behind a tag of the user',
      `const js = (strings, ...values) => t.code(strings, ...values);\n${inFunction('js`\n f(a ‸b)`')}`,
    ],
  ])('%s', (_, body) => {
    expectError('invalid-syntax', 'a.ts', body);
  });

  it('in a template with a byte-order mark and CRLF', () => {
    expectError(
      'invalid-syntax',
      'a.ts',
      AFTER_HOLES,
      (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
    );
  });

  it('in a helper, with the input and the line of output', () => {
    const project = createProject({
      'template/(body).ts': `${HEAD}export const body = (isBad: boolean) => isBad ? t.code\`f(;\` : t.code\`f();\`;`,
      'template/[name].ts.tpl.ts': `${HEAD}import { body } from './(body)';
        export default withInputs(() => [{ params: { name: 'good' } }, { params: { name: 'bad' } }])
          .generateFile(({ params }) => body(params.name === 'bad'));`,
    });
    const { status, output } = project.run();
    expect(output).toMatch(/\(body\)\.ts:3:\d+/);
    expect(output).toContain("{ name: 'bad' } → bad.ts:1:3");
    expect(output).toContain('verify: false');
    expect(status).toBe(1);
  });

  it('and says so where JSX is in a file that cannot hold it', () => {
    const { error } = generate({
      'template/a.ts.tpl.ts': HEAD + inFunction('t.code`return <p>a</p>;`'),
    });
    expect(error.hint).toContain('.tsx');
  });

  it('and leaves earlier output as it was', () => {
    const template = (body) => ({
      'template/a.ts.tpl.ts': HEAD + inFunction(body),
    });
    const { project } = generate(template('t.code`f();`'));
    const before = project.tree();
    project.write(template('t.code`f(;`'));
    expect(project.run().status).toBe(1);
    expect(project.run(['generate', '--check']).output).toContain(
      'invalid-syntax',
    );
    expect(project.tree()).toEqual(before);
  });
});

it.each([
  [
    'JSX that other code opened',
    'a.tsx',
    "t.code`return <p>`, t.code`‸${'a'}`, t.code`</p>;`",
  ],
  [
    'an element that looks like a cast',
    'a.tsx',
    "t.code`return <B>‸${'a'}`, t.code`</B>;`",
  ],
  [
    'a comment that other code opened',
    'a.ts',
    "t.code`/*`, t.code`f(‸${'a'});`, t.code`*/`",
  ],
  [
    'a template that raw text opened',
    'a.ts',
    "t.code`f(${t.raw('`')}‸${t.call('g', '${x}')}${t.raw('`')});`",
  ],
  [
    'code, after raw text closed its string',
    'a.ts',
    "t.code`f('${t.raw(\"' + \")}‸${'x'}${t.raw(\" + '\")}');`",
  ],
])('refuses data that lands in %s', (_, name, body) => {
  expectError('unsafe-splice', name, inFunction(body));
});

it('parses each file as its extension says', () => {
  const file = (text) =>
    `${HEAD}export default defineFile(t.raw(${JSON.stringify(text)}));`;
  const { status, error } = generate({
    'template/cast.ts.tpl.ts': file('export const a = <string>b;'),
    'template/view.js.tpl.ts': file('export const a = <p>a</p>;'),
    'template/view.tsx.tpl.ts': file('export const a: unknown = <p>a</p>;'),
    'template/ambient.d.ts.tpl.ts': file('export const a: string;'),
    'template/early.cjs.tpl.ts': file('if (module.parent) return;'),
    'template/early.js.tpl.ts': file('if (module.parent) return;'),
    'template/loose.d.ts.tpl.ts': file('export interface A {};'),
    'template/meant.ts.tpl.ts': file('let a;\n// @ts-expect-error\nlet a;'),
    'template/late.mjs.tpl.ts': file('await 1;'),
    'template/notes.md.tpl.ts': file('if (x > 1 {}'),
    'template/text.ts.tpl.ts': `${HEAD}export default defineFile('if (x > 1 {}');`,
  });
  expect([status, error]).toEqual([0, undefined]);
  expect(
    generate({ 'template/a.js.tpl.ts': file('let a: string;') }).error.code,
  ).toBe('invalid-syntax');
});

it('judges what a printer made of the code', () => {
  const template = (value) => ({
    'template/a.ts.tpl.ts': `${HEAD}export default defineFile(t.code\`export const a = %VALUE%;\`).withContext(
      PrinterContext.appendedBy({ name: 'fill', print: (_, getData) => String(getData()).replace('%VALUE%', '${value}') }));`,
  });
  expect(generate(template('1')).project.read('out/a.ts')).toBe(
    'export const a = 1;\n',
  );
  expect(generate(template('(')).error.code).toBe('invalid-syntax');
});

it('is turned off by "verify: false"', () => {
  const { project, status } = generate({
    'tscgen.yaml': 'projectDir: template\noutDir: out\nverify: false\n',
    'template/a.ts.tpl.ts': `${HEAD}export default defineFile(t.code\`a |> b\`);`,
  });
  expect(status).toBe(0);
  expect(project.read('out/a.ts')).toBe('a |> b\n');
});

it('checks for generate() too, which runs templates in another process', () => {
  const project = createProject({
    'template/a.ts.tpl.ts': HEAD + inFunction('t.code`f(;`'),
    'main.mjs': `import { generate } from '@tscgen/cli';
      await generate().catch(({ code, location }) => console.log(code, location.line));`,
  });
  project.link('@tscgen/cli');
  expect(project.node(['main.mjs']).output).toBe('invalid-syntax 4\n');
});

describe('a value that is only declared', () => {
  const withSize = (body: string) => `import sizes from './sizes.d.ts.tpl';
    const Size = sizes.ref('Size');
    export default defineFile(t.code\`${body}\`);`;
  const sizes = {
    'template/sizes.d.ts.tpl.ts': `${HEAD}export default register('Size').generateExports(() => ({
      exports: { Size: t.enumBuilder('Size').markExport().markDeclare().addMember('Big') },
    }));`,
  };

  it.each([
    'export const f = () => ‸${Size}.Big;',
    'export class A { size: ${Size} = ‸${Size}.Big; }',
    'export const f = (a: boolean) => (a ? 1 : ‸${Size}.Big as number);',
  ])('may not be read in %s', (body) => {
    const error = expectError(
      'wrong-export-kind',
      'a.ts',
      withSize(body),
      undefined,
      sizes,
    );
    expect(error.message).toContain('sizes.d.ts only declares it');
  });

  it('may stand in any type', () => {
    const body =
      'export let f: () => ${Size}.Big; export const g = (a: { Size: typeof ${Size} }): ${Size} => a.Size.Big as ${Size}.Big;';
    const { status, error } = generate({
      ...sizes,
      'template/a.ts.tpl.ts': HEAD + withSize(body),
    });
    expect([status, error]).toEqual([0, undefined]);
  });
});

describe('code that parses, and cannot do what was meant', () => {
  it.each([
    ['invalid-syntax', 't.code`const a = f()`, t.code`‸[1].forEach(g)`'],
    [
      'invalid-syntax',
      't.join([t.code`const a = x // why`, t.code`‸(a as any).b = 1`])',
    ],
    ['invalid-syntax', "t.code`f(‸/^(${'a'}$/);`"],
    ['invalid-syntax', "t.code`f();`, t.code`‸'use server';`"],
    ['unsafe-splice', "t.code`f({ '‸${'__proto__'}': 1 });`"],
  ])('is %s: %s', (code, body) => {
    expectError(code, 'a.ts', inFunction(body));
  });

  it('is not confused with code that can', () => {
    const body = `t.code\`'use server';\`, t.code\`let a\`, t.code\`[a] = [{ __proto__: null }]\`,
      t.code\`f(
        \${t.code\`[/(?i:a)/]\`}
      );\`, t.code\`(() => {})();\``;
    const { status, error } = generate({
      'template/a.ts.tpl.ts': HEAD + inFunction(body),
    });
    expect([status, error]).toEqual([0, undefined]);
  });
});

it('says so where types are in a JavaScript file', () => {
  const { error } = generate({
    'template/a.mjs.tpl.ts': HEAD + inFunction('t.code`const a: number = 1;`'),
  });
  expect(error.hint).toContain('a.mjs is a JavaScript file');
});

it.each([
  [
    'unsafe-splice',
    "t.code`\n  f(${'a'});\n  if (x) ‸${t.when(false)}\n  g();`",
  ],
  ['invalid-argument', "t.code`\n  f(${'a'},\n  '‸${t.call('g')}');`"],
  ['invalid-value', 't.code`f(1,\n  ‸${Promise.resolve()});`'],
])(
  'a value that a hole refuses with %s is reported at that hole',
  (code, body) => {
    expectError(code, 'a.ts', inFunction(body));
    expectError(code, 'b.ts', `export default defineFile(() => ${body});`);
  },
);
