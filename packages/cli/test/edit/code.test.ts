import { describe, expect, it } from 'vitest';
import { edited, failure, list, member, statement } from './edits';

describe('addToList', () => {
  it.each([
    ['[]', '[\n  x,\n]'],
    ['[ ]', '[\n  x,\n]'],
    ['[a]', '[a, x]'],
    ['[a,b]', '[a,b,x]'],
    ['[a, b,]', '[a, b, x,]'],
    ['[a, ,]', '[a, , x,]'],
    ['[...a]', '[...a, x]'],
    ['[a /* of a */]', '[a /* of a */, x]'],
    ['[\n\ta // of a\n]', '[\n\ta, // of a\n\tx\n]'],
    ['[\r\n    a,\r\n]', '[\r\n    a,\r\n    x,\r\n]'],
    ['[\n  // none yet\n]', '[\n  // none yet\n  x,\n]'],
    ['[a,\n  b]', '[a,\n  b,\n  x]'],
  ])('makes %j into %j', (before, after) => {
    expect(edited('a.ts', `const all = ${before}`, list('all', 'x'))).toBe(
      `const all = ${after}`,
    );
  });

  it.each([
    ['routes', 'export const routes = createBrowserRouter([a§], { b });'],
    ['routes', 'const routes = (<R[]>[a§] as R[]) satisfies R[];'],
    ['routes', 'const routes = new Set([a§]);'],
    ['routes', 'const routes = tuple([a§]).readonly();'],
    ['c.a.b.all', "const c = { 'a.b': { all: [a§] } };"],
    ['routes', 'const routes = [a§].filter(Boolean);'],
    ['routes.1.children', 'const routes = [[b], { children: [a§] }];'],
    ['default.plugins', 'export default defineConfig({ "plugins": [a§] });'],
    ['default.plugins', 'export default define(() => ({ plugins: [a§] }));'],
    [
      'default.plugins',
      'const plugins = [b]; export default f(() => { const plugins = [a§]; return { plugins }; });',
    ],
    [
      'default.plugins',
      'const plugins = [a§], c = { plugins }; export default c;',
    ],
    [
      'default.plugins',
      'const b = { plugins: [] }; export default merge(b, { plugins: [a§] });',
    ],
    ['default', 'const c = [a§]; export { c as default };'],
    ['default.plugins', 'module.exports = { plugins: [a§] };'],
    ['module.exports.plugins', 'module.exports = { plugins: [a§] };'],
    ['plugins', 'exports.plugins = [a§];'],
    ['App.imports', '@Module({ imports: [a§] }) export class App {}'],
    ['App.all', 'class App { static all = [a§]; }'],
    ['routes', 'const é = "😀"; const routes = [a§];'],
  ])('finds %s in %s', (target, text) => {
    expect(edited('a.ts', text.replace('§', ''), list(target, 'x'))).toBe(
      text.replace('§', ', x'),
    );
  });

  it("writes in the file's quotes, semicolons and indent unit, and keeps every value", () => {
    const item =
      "{\n  a: 'b',\n  c: 'say \"hi\"',\n  d() {\n    go();\n    return `1\n  2`;\n  },\n}";
    expect(
      edited('a.ts', 'const all = [\n\t"a",\n]\n', list('all', item)),
    ).toBe(
      'const all = [\n\t"a",\n\t{\n\t\ta: "b",\n\t\tc: \'say "hi"\',\n\t\td() {\n\t\t\tgo()\n\t\t\treturn `1\n  2`\n\t\t},\n\t},\n]\n',
    );
  });

  it('does not add what is there in another layout', () => {
    const text =
      'const all = [({ "a": ("b"), c: [0x10,], d: d, e: (<p>\n  hi\n</p>) })];';
    expect(
      edited(
        'a.tsx',
        text,
        list('all', "{ a: 'b', c: [16], d, e: <p>hi</p> }"),
      ),
    ).toBe(text);
  });

  it('tells apart what differs in more than layout', () => {
    expect(
      edited(
        'a.ts',
        "const all = ['1', (a + b) * c, 'a  b'];",
        list('all', '1', 'a + b * c', "'a b'"),
      ),
    ).toBe("const all = ['1', (a + b) * c, 'a  b', 1, a + b * c, 'a b'];");
  });

  it('adds once what two templates want', () => {
    expect(
      edited(
        'a.ts',
        'const all = [a];\nexport default all;',
        list('all', "'x'"),
        list('default', '"x"'),
      ),
    ).toBe("const all = [a, 'x'];\nexport default all;");
  });

  it("takes a piece's comments in and out with it", () => {
    const item = '// above\nx // beside';
    expect(edited('a.ts', 'const all = [\n  a,\n];', list('all', item))).toBe(
      'const all = [\n  a,\n  // above\n  x, // beside\n];',
    );
  });

  it('adds outside a region at the end of the list', () => {
    const text =
      'const all = [\n  // tscgen:begin a\n  a,\n  // tscgen:end a\n];';
    expect(edited('a.ts', text, list('all', 'x'))).toContain('end a\n  x,\n]');
  });
});

describe('addMember', () => {
  it.each([
    ['interface A { a: 1 }', 'x: 2;', 'interface A { a: 1; x: 2 }'],
    [
      'interface A {\n  a: 1,\n}',
      'x: 2;',
      'interface A {\n  a: 1,\n  x: 2,\n}',
    ],
    ['interface A {\n  a: 1\n}', 'x: 2;', 'interface A {\n  a: 1\n  x: 2\n}'],
    ['type A = B & {};', 'x: 2', 'type A = B & {\n  x: 2;\n};'],
    [
      'interface A { f(): 1; }',
      'g(): 1; g(a: 1): 2',
      'interface A { f(): 1; g(): 1; g(a: 1): 2; }',
    ],
    ['class A { a() {} }\nb()', '[x] = 2', 'class A { a() {} [x] = 2; }\nb()'],
    ['enum A { a }', 'x = 2,', 'enum A { a, x = 2 }'],
    ['const A = { a };', 'x: 2;', 'const A = { a, x: 2 };'],
    ['const A = {};', 'x: 2; // why', 'const A = {\n  x: 2, // why\n};'],
    ['const A = { a };', "x: '; //'", "const A = { a, x: '; //' };"],
    ['class A {\n  a = 1;\n}', 'x = 2,', 'class A {\n  a = 1;\n  x = 2;\n}'],
    ['class A {\n  a = 1\n}', '[x] = 2;', 'class A {\n  a = 1\n  ;[x] = 2\n}'],
    [
      'class A {\n  get x() {}\n}',
      'set x(a) {}',
      'class A {\n  get x() {}\n\n  set x(a) {}\n}',
    ],
  ])('adds to %j', (before, code, after) => {
    expect(edited('a.ts', before, member('A', code))).toBe(after);
  });

  it.each([
    ['a.d.ts', 'interface A { a: 1 }', 'readonly x: 2'],
    ['a.d.ts', 'declare class A { a: 1; }', 'x(): 2'],
    ['a.d.ts', 'declare enum A { a }', 'x'],
    ['a.ts', 'abstract class A { a = 1; }', 'abstract x(): 2'],
    ['a.js', 'class A { #a; }', 'x = this.#a'],
    ['a.ts', 'class A { a = 1; }', '@Column() x = 2'],
  ])('adds what only %s takes to %j', (name, text, code) => {
    expect(edited(name, text, member('A', code))).toContain(` ${code}`);
  });

  it('reaches a type by keys, and through a namespace', () => {
    const text = 'declare global { interface Window { app: { a: 1 } } }';
    expect(edited('a.ts', text, member('global.Window.app', 'x: 2'))).toContain(
      '{ a: 1; x: 2 }',
    );
  });
});

describe('addStatement', () => {
  it.each([
    ['', 'export const x = 1;', 'export const x = 1;\n'],
    [
      'export * from "./a"\n',
      "export * from './x';",
      'export * from "./a"\nexport * from "./x"\n',
    ],
    ['const a = 1;', 'function x() {}', 'const a = 1;\n\nfunction x() {}'],
    ['a()\n', '[1].map(a);', 'a()\n;[1].map(a)\n'],
    [
      "import a from 'a';\n\na();\n",
      "import './x.css';",
      "import a from 'a';\nimport './x.css';\n\na();\n",
    ],
    [
      "import { a } from 'a';\n",
      "import { a, x } from 'a';",
      "import { a, x } from 'a';\n",
    ],
    [
      "import a from 'a';\n",
      "'use client';",
      "'use client';\n\nimport a from 'a';\n",
    ],
  ])('adds to %j', (before, code, after) => {
    expect(edited('a.ts', before, statement(code))).toBe(after);
  });

  it('adds to a file of declarations', () => {
    expect(edited('a.d.ts', '', statement('export const x: 1'))).toBe(
      'export const x: 1;\n',
    );
  });

  it.each([
    ["export * from './x/index.js';", "export * from './x';"],
    ["export { a, x } from './x';", "export { x } from './x';"],
  ])('leaves %s as it is', (text, code) => {
    expect(edited('a.ts', text, statement(code))).toBe(text);
  });
});

describe('a failure', () => {
  it('names the declarations that exist', () => {
    expect(failure('a.ts', 'const route = [], b = 1;', list('routes', 'x')))
      .toMatchInlineSnapshot(`
      "Found no array at 'routes'.
        /project/a.ts
        Its declarations: route, b.
        Did you mean 'route'?
        Correct the edit's target, or write that array in the file. A region can stand where a target can't reach."
    `);
  });

  it('names the keys that exist', () => {
    expect(
      failure(
        'a.ts',
        '\nexport default f({ plugin: [] });',
        list('default.plugins', 'x'),
      ),
    ).toMatchInlineSnapshot(`
      "Found no array at 'default.plugins'.
        /project/a.ts:2:18
        'default' is \`{ plugin: [] }\`
        Its keys: plugin.
        Did you mean 'plugin'?
        Correct the edit's target, or write that array in the file. A region can stand where a target can't reach."
    `);
  });

  it.each([
    ['const a = {};', list('a', 'x'), "'a' is `{}`"],
    ['const a = [];', member('a', 'x'), "'a' is `[]`"],
    ['const a = b.map((c) => [c]);', list('a', 'x'), 'Found no array'],
    ['const a = b, b = a;', list('a', 'x'), 'Found no array'],
    ['const a = [...b, []];', list('a.1', 'x'), 'Found no array'],
    ['const a = b ? [] :\n[];', list('a', 'x'), 'lines 1, 2'],
    ['const a = [];', list('b'), "Found no array at 'b'"],
    ['\nconst a = [;', list('a', 'x'), "doesn't parse.\n  /project/a.ts:2:12"],
    [
      'const a = [];',
      list('a', 'x', 'let y', 'z'),
      "`let y` can't stand in 'a'",
    ],
    ['const a = [];', list('a', '1]; _ = [2'), 'not complete in itself'],
    ['', statement('if (a)'), 'not complete in itself'],
    ['', statement('// note'), 'only a comment'],
  ])('refuses an edit of %j (%#)', (text, edit, words) => {
    expect(failure('a.ts', text, edit)).toContain(words);
  });

  it('refuses code in a file of another kind', () => {
    expect(failure('a.json', '[]', list('a', 'x'))).toContain(
      'works on TypeScript or JavaScript',
    );
  });

  it('names both templates that want one member in two ways', () => {
    const one = { ...member('A', 'x: 1'), template: 'one.ts' };
    const two = { ...member('A', 'x: 2'), template: 'two.ts' };
    expect(failure('a.ts', 'interface A {}', one, two)).toContain(
      'one.ts wants `x: 1`\n  two.ts wants `x: 2`',
    );
  });
});

it('takes data as the members of an enum', () => {
  const edit = member('K', "B: 'b';", "/** C: c. */\n'c-d': 1");
  expect(edited('a.ts', "enum K {\n  A = 'a',\n}", edit)).toBe(
    "enum K {\n  A = 'a',\n  B = 'b',\n  /** C: c. */\n  'c-d' = 1,\n}",
  );
});

it("says which key to add to a decorator's object", () => {
  const text = '@Module({ imports: [] })\nclass M {}';
  expect(failure('a.ts', text, list('M.providers', 'S'))).toContain(
    "'M' is `{ imports: [] }`\n  Its keys: imports.\n  Add `providers: []` to that object",
  );
});

it('points from addToList to setKey in JSON', () => {
  expect(failure('a.json', '{}', list('a', 'x'))).toContain('Use edit.setKey');
});
