import * as t from '@tscgen/builders';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import {
  createContext,
  defineDir,
  defineEdit,
  defineFile,
  defineIndex,
  edit,
  register,
  staticRef,
} from '../src';
import { materializeWithEdits, runInProject } from '../src/internal';
import { failure, file, folder, MODERN } from './trees';

const { code } = t;

const pages = register('Page', 'Props')
  .withInputs(() => ['home', 'about'].map((name) => ({ params: { name } })))
  .generateExports(() => ({
    exports: {
      Page: t.functionBuilder('Page').markExport(),
      Props: t.interfaceBuilder('Props').markExport(),
    },
  }));
const home = (key) => pages.ref(key, { name: 'home' });

const made = (entries, options = undefined) =>
  materializeWithEdits(defineDir(entries), options);

/** One edit as it is printed for a file that stands beside the pages. */
async function printed(one, path = 'src/app.tsx', options = undefined) {
  const tree = { 'src/pages/[name].tsx': pages, [path]: defineEdit([one]) };
  return (await made(tree, options)).edits[0].edits[0];
}

const texts = (pieces) => pieces.map(({ text }) => text);

describe('an edit', () => {
  it("goes over another template's inputs, and brings each import", async () => {
    const routes = defineEdit(async () =>
      (await pages.inputs()).map(({ params }) =>
        edit.addToList('routes', {
          path: `/${params.name}`,
          page: pages.ref('Page', params),
        }),
      ),
    );
    const tree = { 'src/pages/[name].tsx': pages };
    const { files, edits } = await made(
      { ...tree, 'src/app/routes.tsx': routes },
      MODERN,
    );
    expect(files).toEqual(await defineDir(tree).materialize(MODERN));
    expect(edits).toEqual([
      {
        path: 'src/app/routes.tsx',
        edits: ['home', 'about'].map((name) => ({
          kind: 'addToList',
          target: 'routes',
          items: [
            {
              text: `{ path: '/${name}', page: Page }`,
              imports: [
                {
                  specifier: `../pages/${name}.js`,
                  imported: 'Page',
                  local: 'Page',
                  isType: false,
                },
              ],
            },
          ],
        })),
      },
    ]);
  });

  it('keeps data as data in a list', async () => {
    const { items } = await printed(
      edit.addToList(
        'a',
        'run()',
        7,
        false,
        null,
        [1],
        t.spread([2]),
        t.when(0, 1),
      ),
    );
    expect(texts(items)).toEqual([
      "'run()'",
      '7',
      'false',
      'null',
      '[1]',
      '...[2]',
    ]);
  });

  it('takes JSX, packages and static files, and keeps names apart in a piece', async () => {
    const Route = t.externalDefault('router', 'Route');
    const about = pages.ref('Page', { name: 'about' });
    const { edits } = await made({
      '[name].tsx': pages,
      'guard.ts': defineFile('export const guard = 1;'),
      'app.tsx': defineEdit([
        edit.addToList(
          'routes',
          code`<${Route} a={${home('Page')}} b={${about}} c={${staticRef('./guard.ts', 'guard')}}>${'{x}'}</${Route}>`,
        ),
      ]),
    });
    const [{ text, imports }] = edits[0].edits[0].items;
    expect(text).toBe("<Route a={HomePage} b={Page} c={guard}>{'{x}'}</Route>");
    expect(imports.map((one) => Object.values(one).join(' '))).toEqual([
      'router default Route false',
      './about Page Page false',
      './guard guard guard false',
      './home Page HomePage false',
    ]);
  });

  it('writes each member as its builder shows', async () => {
    const get = t.methodBuilder('get').setReturnType(t.stringType());
    const stop = t.methodBuilder('stop').setReturnType(t.voidType());
    const { members } = await printed(
      edit.addMember(
        'Target',
        { id: t.stringType(), 'a-b': t.optional(home('Props')) },
        { port: 80, Page: home('Page') },
        t.fieldBuilder('count').setAssignment(0),
        get,
        get.addBody(code`return ${'a'};`),
        stop,
        t.objectType(stop),
        t.enumBuilder('Any').addMember('Ebb', 'ebb').addMember('a b', 2),
        t.spread(t.identifier('rest')),
        code`extra: ${'x'}`,
        false,
        t.join([]),
      ),
    );
    expect(texts(members)).toEqual([
      'id: string;',
      "'a-b'?: Props;",
      'port: 80',
      'Page: Page',
      'count = 0;',
      'get(): string;',
      "get(): string {\n  return 'a';\n}",
      'stop(): void {}',
      'stop(): void;',
      "Ebb = 'ebb'",
      "'a b' = 2",
      '...rest',
      "extra: 'x'",
    ]);
  });

  it('imports as a type what only types use, or what is only a type', async () => {
    const { members } = await printed(
      edit.addMember(
        'Target',
        { a: t.typeofType(home('Page')) },
        { b: home('Props') },
        { c: home('Page') },
      ),
    );
    expect(members.map(({ imports }) => imports[0].isType)).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('adds declarations, imports, re-exports and calls', async () => {
    const { statements } = await printed(
      edit.addStatement(
        t.variableBuilder('Page').setAssignment(home('Page')),
        t.importBuilder('./a.css'),
        code`export * from ${'./b'};`,
        t.call(t.identifier('start')),
      ),
    );
    expect(texts(statements)).toEqual([
      'const Page = HomePage;',
      "import './a.css';",
      "export * from './b';",
      'start();',
    ]);
  });

  it('fills a region with text, lines or code', async () => {
    const content = async (given) =>
      (await printed(edit.region('r', given))).content;
    expect(await content('a\r\n b\r\n')).toEqual({
      text: 'a\n b',
      imports: [],
    });
    expect(await content(['a', false, 'b'])).toEqual({
      text: 'a\nb',
      imports: [],
    });
    expect(await content([])).toEqual({ text: '', imports: [] });
    expect(
      await content([code`<${home('Page')} />`, code`<hr />`]),
    ).toMatchObject({
      text: '<Page />\n<hr />',
      imports: [{ specifier: './pages/home' }],
    });
  });

  it('keeps a copy of the value for a key', async () => {
    const value = { list: [1] };
    const set = edit.setKey(['a', 0], value);
    value.list.push(2);
    expect(await printed(set, 'a.json')).toEqual({
      kind: 'setKey',
      keys: ['a', 0],
      value: { list: [1] },
    });
  });

  it('runs inside its contexts, and so does a later change of text', async () => {
    const Word = createContext('word');
    const { edits } = await made({
      a: defineEdit(() => [
        edit.region('r', Word.getContextValue()),
        edit.text((text) => text + Word.getContextValue()),
        edit.text(async (text) => text),
      ]).withContext(new Word('hi')),
    });
    const [region, good, bad] = edits[0].edits;
    expect([region.content.text, good.change('>')]).toEqual(['hi', '>hi']);
    expect(() => bad.change('')).toThrow(/edit.text\(\) returned Promise/);
  });

  it('may come from another copy of core', async () => {
    const other = createRequire(import.meta.url)('../dist/index.cjs');
    const tree = other.defineDir({
      'a.ts': other.defineEdit([
        other.edit.addToList('a', t.external('b', 'c')),
      ]),
    });
    const { edits } = await materializeWithEdits(tree);
    expect(edits[0].edits[0].items[0]).toMatchObject({
      text: 'c',
      imports: [{ specifier: 'b' }],
    });
  });
});

describe('a tree with edits', () => {
  const adding = (item) => defineEdit([edit.addToList('list', item)]);

  it('orders the edits of one file by their places, whatever the timing', async () => {
    const after = (ms, item) =>
      defineDir(() => setTimeout(ms, { 'a.ts': adding(item) }));
    const { edits } = await made({
      'z.ts': adding(0),
      src: after(20, 1),
      'src/': after(1, 2),
      'src/a.ts': adding(3),
    });
    expect(
      edits.map(({ path, edits }) => [
        path,
        ...edits.flatMap(({ items }) => texts(items)),
      ]),
    ).toEqual([
      ['src/a.ts', '1', '2', '3'],
      ['z.ts', '0'],
    ]);
  });

  it('leaves out a file for which there is nothing to do', async () => {
    const nothing = defineEdit([false, null, undefined, edit.addToList('a')]);
    expect(await made({ 'a.ts': nothing })).toEqual({ files: [], edits: [] });
  });

  it("fills any path from a scaffold's answers, but an input comes first", async () => {
    const project = { root: '.', params: { name: 'Given', area: 'ui' } };
    const { files, edits } = await runInProject(project, () =>
      made({
        '[area]/[name].tsx': pages,
        '[name].txt': defineFile(''),
        '[area]/index.ts': adding(1),
      }),
    );
    expect([...files, ...edits].map(({ path }) => path)).toEqual([
      'Given.txt',
      'ui/about.tsx',
      'ui/home.tsx',
      'ui/index.ts',
    ]);
  });

  it('keeps an edited file out of an index, and of the reach of references', async () => {
    const a = file(['A'], () => ({ A: t.interfaceBuilder('A').markExport() }));
    const tree = { 'a.ts': a, 'b.ts': adding(1), 'index.ts': defineIndex() };
    expect((await made(tree)).files[1].content).toBe("export * from './a';\n");
    await expect(
      made({ 'b.ts': adding(1), 'c.ts': adding(staticRef('./b.ts', 'list')) }),
    ).rejects.toMatchObject({ code: 'unresolved-reference' });
  });

  it.each([
    [
      { 'a.ts': adding(1), './a.ts': defineFile('') },
      /both generated and edited/,
    ],
    [{ 'a.ts': adding(1), 'A.ts': adding(1) }, /ignores letter case/],
    [{ a: adding(1), 'a/b': defineFile('') }, /a file and a folder/],
    [
      {
        '[name].ts': pages,
        'a.md': defineEdit([edit.region('r', home('Page'))]),
      },
      /neither TypeScript nor/,
    ],
    [
      {
        '[name].ts': pages,
        'a.js': defineEdit([edit.addMember('a', { b: home('Props') })]),
      },
      /can't import the type 'Props'/,
    ],
    [{ '[name].ts': pages, 'a.ts': adding(home('Props')) }, /only a type/],
    [
      {
        'b.json': defineFile({}),
        'a.mts': adding(staticRef('./b.json', 'default')),
      },
      /needs an attribute/,
    ],
    [{ a: defineEdit(edit.region('r', '')) }, /not a single edit/],
    [{ a: defineEdit(() => undefined) }, /not undefined/],
    [{ a: defineEdit([[edit.region('r', '')]]) }, /holds another list/],
    [{ a: defineEdit([{ kind: 'text' }]) }, /not an edit/],
  ])('is refused if it is unsound (%#)', async (tree, message) => {
    await expect(made(tree, MODERN)).rejects.toThrow(message);
  });

  it('is refused by materialize() and write(), which name the way out', async () => {
    const tree = { 'a.ts': adding(1), 'b.txt': defineFile('b') };
    expect((await failure(tree)).message).toMatch(
      /a\.ts[^]*writeManaged\(\) of @tscgen\/cli/,
    );
    const root = folder({ 'a.ts': 'mine' });
    await expect(defineDir(tree).write(root)).rejects.toThrow(/tscgen command/);
    expect(fs.readdirSync(root)).toEqual(['a.ts']);
  });
});

it.each([
  [() => edit.addToList(t.value(1)), /needs a target first, but got a node/],
  [() => edit.addToList('a..b', 1), /needs a target/],
  [() => edit.addToList('a', undefined), /when\(condition, item\)/],
  [() => edit.addToList('a', () => 1), /can't hold a function/],
  [() => edit.addMember('a', 'b: 1'), /needs a member, but got the text/],
  [() => edit.addMember('a', t.stringType()), /needs a member/],
  [() => edit.addStatement('run();'), /needs a statement, but got 'run\(\);'/],
  [() => edit.addStatement([code`a;`]), /Spread the list/],
  [() => edit.setKey('a.b', 1), /list of keys/],
  [() => edit.setKey([], 1), /list of keys/],
  [() => edit.setKey([-1], 1), /list of keys/],
  [() => edit.setKey(['a'], undefined), /can't hold undefined/],
  [() => edit.setKey(['a'], { b: t.value(1) }), /can't hold a builder/],
  [() => edit.setKey(['a'], 'b', 1), /Put the keys in one list/],
  [() => edit.region('a b', ''), /name with no spaces/],
  [() => edit.region('a', ['b', code`c`]), /only one of the two/],
  [() => edit.region('a', undefined), /needs text or code/],
  [() => edit.text('a'), /takes a function/],
])('refuses a wrong argument at once: %s', (call, message) => {
  expect(call).toThrow(message);
});
