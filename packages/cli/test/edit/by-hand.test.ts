import { describe, expect, it } from 'vitest';
import {
  failure,
  HandWritten,
  key,
  list,
  member,
  piece,
  region,
  statement,
  textEdit,
  uses,
} from './edits';
import { editFile } from '../../src/edit/edit-file';

const EMPTY = 'export const routes = [\n  home,\n];\n';

function route(name: string, more = '') {
  const code = `{ path: '/${name}', page: ${name}${more} }`;
  return list('routes', piece(code, uses(name, `./${name}`)));
}

function routesWith(...names: string[]): HandWritten {
  const file = new HandWritten('routes.ts', EMPTY);
  file.settle(names.map((name) => route(name)));
  return file;
}

const BY_HAND = [expect.stringContaining('was changed or deleted by hand')];

describe('an item of ours', () => {
  it('is recorded as its template gave it', () => {
    expect(routesWith('a').records).toEqual([
      {
        kind: 'item',
        target: 'routes',
        code: "{ path: '/a', page: a }",
        uses: [['a', 'a', './a']],
      },
      { kind: 'import', from: './a', name: 'a' },
    ]);
  });

  it('is known after it was reformatted, moved, renamed and checked out with CRLF', () => {
    const file = routesWith('a');
    const { records } = file;
    const text =
      'import { a as b } from "./a.js"\r\n\r\nexport const routes = [{\r\n  "path": "/a",\r\n  page: b,\r\n}, home]\r\n';
    file.text = text;
    expect(file.settle([route('a')])).toBe(text);
    expect(file.records).toEqual(records);
    expect(file.settle([])).toBe('export const routes = [home]\r\n');
  });

  it.each([
    ['changed', 'page: a', 'page: a, mine: 1', true, []],
    [
      'deleted',
      /^ {2}\{.*\n/m,
      '',
      false,
      [expect.stringContaining('added it again')],
    ],
  ])('stays %s until force', (_, from, to, discards, warnings) => {
    const file = routesWith('a');
    const before = file.text;
    file.change(from, to);
    const { text, records } = file;
    for (const edit of [route('a'), route('a', ', lazy: true')]) {
      expect(file.run([edit])).toMatchObject({
        text,
        records,
        warnings: BY_HAND,
      });
    }
    expect(file.run([route('a')], true)).toMatchObject({
      text: before,
      warnings,
      discards,
    });
  });

  it("is not mistaken for the person's own with the same path, even under force", () => {
    const file = new HandWritten(
      'routes.ts',
      "const routes = [{ path: '/a', post: true }];",
    );
    // Earlier releases added an item beside one like it, and left these records.
    file.records = [
      {
        kind: 'item',
        target: 'routes',
        code: "{ path: '/a', page: a }",
        uses: [['a', 'a', './a']],
        lookalike: true,
      },
      { kind: 'import', from: './a', name: 'a' },
    ];
    expect(file.run([route('a')], true).text).toContain(
      "[{ path: '/a', post: true }, { path: '/a', page: a }]",
    );
  });

  it.each(['page: a, mine: 1', '/* mine */ page: a'])(
    'stays, with its import, once it has %s',
    (to) => {
      const file = routesWith('a');
      file.change('page: a', to);
      const { text } = file;
      expect(file.run([])).toMatchObject({
        text,
        records: [],
        warnings: BY_HAND,
      });
    },
  );

  it('leaves the comments around it', () => {
    const file = routesWith('a');
    file.change(/( {2}\{.*),/, '  // above\n$1 /* before */, // beside');
    expect(file.settle([])).toBe(
      'export const routes = [\n  home,\n  // above\n  /* before */ // beside\n];\n',
    );
  });

  it('is replaced where the person moved it', () => {
    const file = new HandWritten('a.ts', 'const all = [a];');
    file.settle([list('all', "{ id: 1, b: 'old' }", 'old')]);
    file.text = "const all = [{ id: 1, b: 'old' }, old /* mine */, a];";
    expect(file.settle([list('all', "{ id: 1, b: 'new' }", 'next')])).toBe(
      "const all = [{ id: 1, b: 'new' }, next /* mine */, a];",
    );
  });

  it("comes in the templates' order, and does not part a comment from its item", () => {
    const file = routesWith('a', 'c');
    file.change("  { path: '/c'", "  // of c\n  { path: '/c'");
    expect(file.settle([route('a'), route('b'), route('c')])).toContain(
      "page: b },\n  // of c\n  { path: '/c'",
    );
  });

  it('is left with a warning when its target has gone', () => {
    const file = routesWith('a');
    file.change('routes', 'pages');
    const { text } = file;
    expect(file.run([])).toMatchObject({
      text,
      records: [],
      warnings: [expect.stringContaining("'routes' is no longer found")],
    });
  });
});

describe.each([
  [
    'interface A {\n  x: 0; // mine\n}',
    member('A', 'x: 1'),
    'interface A {\n  x: 1; // mine\n}',
  ],
  [
    'class A {\n  x() {\n    go();\n  }\n}',
    member('A', 'x = 1'),
    'class A {\n  x = 1;\n}',
  ],
  [
    'function x() {}\n',
    statement('export const x = 1;'),
    'export const x = 1;\n',
  ],
])("a person's own %j", (text, edit, forced) => {
  it('is a conflict, and comes back after force', () => {
    const file = new HandWritten('a.ts', text);
    expect(file.run([edit])).toMatchObject({
      text,
      records: [],
      conflicts: [expect.stringContaining('clashes with the hand-written')],
    });
    expect(file.run([edit], true)).toMatchObject({
      text: forced,
      conflicts: [],
      discards: true,
    });
    expect(file.settle([edit])).toBe(forced);
    expect(file.settle([])).toBe(text);
  });
});

it('refuses to force away more than the one name', () => {
  const file = new HandWritten('a.ts', 'const x = 0, y = 0;');
  expect(() => file.run([statement('const x = 1;')], true)).toThrow(
    'more than it can replace',
  );
});

it("follows a change to a member's comment", () => {
  const file = new HandWritten('a.ts', 'interface A {}');
  file.settle([member('A', '/** Old. */\nx: 1')]);
  expect(file.settle([member('A', '/** New. */\nx: 1')])).toBe(
    'interface A {\n  /** New. */\n  x: 1;\n}',
  );
});

it('leaves out an import statement that the person deleted', () => {
  const file = new HandWritten('a.ts', 'go();\n');
  const edit = statement("import { a } from 'a';");
  file.settle([edit]);
  file.text = 'go();\n';
  expect(file.run([edit])).toMatchObject({
    text: 'go();\n',
    warnings: BY_HAND,
  });
});

it('refuses an edit that adds to what another one wrote', () => {
  const file = new HandWritten('a.ts', '');
  const declare = statement('const all = [];');
  file.settle([declare]);
  expect(() => file.run([declare, list('all', 'x')])).toThrow(
    'get in the way of each other',
  );
});

it('refuses to make a module of global declarations', () => {
  const edit = member('Env', piece('a: A', uses('A', './a', { isType: true })));
  expect(failure('env.d.ts', 'interface Env {}', edit)).toContain(
    'no longer global',
  );
});

it.each([
  ['a.ts', EMPTY, (version: number) => route('a', `, version: ${version}`)],
  ['a.ts', 'class A {}', (version: number) => member('A', `x = ${version}`)],
  ['a.json', '{}', (version: number) => key(['a', 'b'], version)],
  [
    'a.md',
    'tscgen:begin a\ntscgen:end a',
    (version: number) => region('a', `${version}`),
  ],
  [
    'a.md',
    'a',
    (version: number) => textEdit((text) => text.replace(/^a$/, `b${version}`)),
  ],
])(
  'takes the records of two merged branches for %s (%#)',
  (name, text, editOf) => {
    const branch = new HandWritten(name, text);
    branch.settle([editOf(1)]);
    const old = branch.records;
    const result = branch.run([editOf(2)]);
    for (const recorded of [
      [...old, ...result.records, ...old],
      [...result.records, ...old],
    ]) {
      const merged = { file: `/${name}`, text: result.text, recorded };
      expect(editFile({ ...merged, edits: [editOf(2)] })).toEqual(result);
      expect(editFile({ ...merged, edits: [] })).toMatchObject({
        text,
        warnings: [],
      });
    }
  },
);
