import * as t from '@tscgen/builders';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import {
  createContext,
  defineDir,
  defineFile,
  register,
  withInputs,
} from '../src';
import { runInProject } from '../src/internal';
import { contents, evaluate, failure } from './trees';

const Names = createContext('names', () => ['home', 'about']);

function makePages() {
  const list = vi.fn(async () =>
    Names.getContextValue().map((name) => ({
      data: name.length,
      params: { name },
    })),
  );
  const pages = register('page').withInputs(list);
  const files = pages.generateExports(({ data, params }) => ({
    exports: {
      page: t.variableBuilder(params.name).markExport().setAssignment(data),
    },
  }));
  return { list, pages, files };
}

const namesOf = async (asked) =>
  (await asked.inputs()).map(({ params }) => params.name);
const nameList = (asked) =>
  defineFile(async () => (await namesOf(asked)).join());
const notes = (asked) => withInputs(asked.inputs).generateFile(() => '');
const slowly = (entries) => defineDir(() => setTimeout(20, entries));

describe('inputs()', () => {
  it("lets one template go over another's files, which are listed once", async () => {
    const { list, pages, files } = makePages();
    const all = defineFile(async () => {
      const refs = (await pages.inputs()).map(({ params }) =>
        pages.ref('page', params),
      );
      return t.variableBuilder('all').markExport().setAssignment(refs);
    });
    const tree = {
      'all.ts': all,
      'docs/[name].md': notes(files),
      'names.txt': defineDir(async () => ({
        [(await namesOf(pages)).join()]: defineFile(''),
      })),
      'pages/[name].ts': files,
    };
    expect(await evaluate(tree, 'all.js', 'm.all')).toBe('[4,5]');
    expect(list).toHaveBeenCalledTimes(1);
    expect(Object.keys(await contents(tree))).toEqual([
      'all.ts',
      'docs/about.md',
      'docs/home.md',
      'names.txt/home,about',
      'pages/about.ts',
      'pages/home.ts',
    ]);
    expect(list).toHaveBeenCalledTimes(2);
  });

  it('sees the contexts of the mount, even one in a folder that comes late', async () => {
    const { list, pages, files } = makePages();
    const made = await contents({
      'a/[name].md': notes(pages),
      'a/names': nameList(pages).withContext(new Names(['wrong'])),
      z: slowly({ y: slowly({ '[name].ts': files }) }).withContext(
        new Names(['shop']),
      ),
    });
    expect(made).toMatchObject({ 'a/shop.md': '', 'a/names': 'shop' });
    expect(list).toHaveBeenCalledTimes(1);
  });

  it('answers from the nearest mount, or from the one that is asked', async () => {
    const { pages, files } = makePages();
    const site = defineDir({
      names: nameList(pages),
      'pages/[name].ts': files,
    });
    const extra = files.withContext(new Names(['c']));
    const tree = {
      a: site.withContext(new Names(['a'])),
      b: site.withContext(new Names(['b'])),
      'c/pages/[name].ts': extra,
    };
    expect(await contents({ ...tree, names: nameList(extra) })).toMatchObject({
      'a/names': 'a',
      'b/names': 'b',
      names: 'c',
    });
    const error = await failure({ ...tree, names: nameList(pages) });
    expect(error.code).toBe('ambiguous-reference');
  });

  it('takes mounts with equal inputs for one', async () => {
    const pages = withInputs(() => [{ data: () => 1, params: { name: 'a' } }]);
    const made = await contents({
      '[name].md': pages.generateFile(() => ''),
      '[name].txt': pages.generateFile(() => ''),
      names: nameList(pages),
    });
    expect(made.names).toBe('a');
  });

  it("gives a template's own files the whole list, each a copy", async () => {
    const pages = withInputs(function* () {
      for (const name of 'abc') yield { params: { name } };
    });
    const files = pages.generateFile(async () =>
      (await pages.inputs())
        .reverse()
        .map(({ params }) => params.name)
        .join(''),
    );
    expect(await contents({ '[name]': files })).toEqual({
      a: 'cba',
      b: 'cba',
      c: 'cba',
    });
  });

  it('works outside the tree and outside a run', async () => {
    const { list, pages, files } = makePages();
    const tree = defineDir({ a: nameList(pages), b: nameList(pages) });
    expect(await contents(tree.withContext(new Names(['x'])))).toEqual({
      a: 'x',
      b: 'x',
    });
    expect(list).toHaveBeenCalledTimes(1);
    expect(await namesOf(files.withContext(new Names(['y'])))).toEqual(['y']);
    expect(await register('A').inputs()).toEqual([
      { data: undefined, params: {} },
    ]);
  });

  it("at a module's top level gives the list that the command then uses", async () => {
    const { list, pages, files } = makePages();
    await runInProject({ root: '/' }, async () => {
      expect(await namesOf(pages)).toEqual(['home', 'about']);
      expect(Object.keys(await contents({ '[name].ts': files }))).toHaveLength(
        2,
      );
    });
    expect(list).toHaveBeenCalledTimes(1);
  });

  it('never gives a list that the files were not made from', async () => {
    const { pages, files } = makePages();
    const late = (names) =>
      defineDir(async () => ({
        [(await namesOf(pages)).join()]: defineFile(''),
        '[name].ts': files.withContext(new Names(names)),
      }));
    expect(await contents(late(['home', 'about']))).toHaveProperty([
      'home,about',
    ]);
    expect((await failure(late(['shop']))).message).toContain(
      'before its template was mounted',
    );
  });

  it('may be shared as one promise between a list and a folder', async () => {
    const { pages, files } = makePages();
    let shared;
    const ask = () => (shared ??= pages.inputs());
    const made = await contents({
      '[name].md': withInputs(ask).generateFile(() => ''),
      '[name].ts': files,
      count: defineDir(async () => ({
        [(await ask()).length]: defineFile(''),
      })),
    });
    expect(made).toHaveProperty(['count/2']);
  });

  it('names a circle, in the tree or outside it', async () => {
    const a = withInputs(() => b.inputs());
    const b = withInputs(() => a.inputs());
    const self = withInputs(() =>
      self.withContext(new Names([])).inputs(),
    ).generateFile(() => '');
    const [aFiles, bFiles] = [a, b].map((one) => one.generateFile(() => ''));
    const error = await failure({ 'a/[name]': aFiles, 'b/[name]': bFiles });
    expect(error.message).toContain(
      "'b/[name]' needs 'a/[name]' needs 'b/[name]'",
    );
    for (const tree of [
      { '[name]': aFiles },
      { '[name]': self },
      { names: nameList(a) },
    ]) {
      expect((await failure(tree)).code).toBe('load-cycle');
    }
    await expect(a.inputs()).rejects.toHaveProperty('code', 'load-cycle');
    await expect(self.inputs()).rejects.toHaveProperty('code', 'load-cycle');
  });
});
