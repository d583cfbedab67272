import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { createContext, defineDir, defineFile, Vars, withInputs } from '../src';
import { runInProject } from '../src/internal';
import { contents, failure } from './trees';

class Site extends createContext('site', () => 'fallback') {
  static at(host) {
    return new Site(host);
  }
}
class Owner extends createContext('owner') {}

const slowSite = defineFile(async () => {
  await sleep(Site.getContextValue().length);
  return Site.getContextValue();
});

it('gives the innermost value, across await, and none to siblings', async () => {
  const tree = defineDir({
    a: defineDir({
      outer: slowSite,
      inner: slowSite.withContext(Site.at('in')),
    }).withContext(Site.at('outside')),
    b: slowSite,
  });
  expect(await contents(tree)).toEqual({
    'a/inner': 'in',
    'a/outer': 'outside',
    b: 'fallback',
  });
});

it('chains, with the later of two values winning, and changes no template', async () => {
  const both = defineFile(
    () => `${Site.getContextValue()} ${Owner.getContextValue()}`,
  )
    .withContext(Site.at('one'))
    .withContext(new Owner('me'));
  expect(
    await contents({ a: both, b: both.withContext(Site.at('two')) }),
  ).toEqual({ a: 'one me', b: 'two me' });
});

it('keeps two runs at once apart', async () => {
  const tree = defineDir({ a: slowSite });
  const hosts = ['a long host', 'short'];
  const runs = hosts.map((host) => contents(tree.withContext(Site.at(host))));
  expect(await Promise.all(runs)).toEqual(hosts.map((a) => ({ a })));
  expect(Site.getContextValue()).toBe('fallback');
});

it('reaches the functions of folders and of inputs', async () => {
  const tree = defineDir(() => ({
    [`${Site.getContextValue()}/[n]`]: withInputs(async function () {
      await sleep(1);
      return [{ params: { n: Site.getContextValue() } }];
    }).generateFile(() => 'made'),
  }));
  expect(await contents(tree.withContext(Site.at('x')))).toEqual({
    'x/x': 'made',
  });
});

it('takes undefined as a value', async () => {
  const a = defineFile(() => `${Site.getContextValue()}`);
  expect(await contents({ a: a.withContext(Site.at(undefined)) })).toEqual({
    a: 'undefined',
  });
});

it('names the context and the file when there is no value', async () => {
  const error = await failure({
    'conf/app.json': defineFile(() => Owner.getContextValue()),
  });
  expect(error.code).toBe('context-missing');
  expect(error.message).toMatch(/'owner'.*conf\/app\.json/s);
});

it('keeps apart two contexts that share a name', async () => {
  const Other = createContext('site', () => 'other');
  const a = defineFile(() => Other.getContextValue());
  expect(await contents({ a: a.withContext(Site.at('x')) })).toEqual({
    a: 'other',
  });
});

it("refuses to fall back where it can't tell a second copy from another context", async () => {
  const [First, Second] = [1, 2].map(() =>
    createContext('theme', () => 'plain'),
  );
  const a = defineFile(() => Second.getContextValue());
  const error = await failure({ a: a.withContext(new First('dark')) });
  expect(error.code).toBe('context-duplicate');
});

it("gives a project's vars, unless a template has its own", async () => {
  const a = defineFile(() => `${Vars.getContextValue().suffix}`);
  const tree = { a, b: a.withContext(new Vars({ suffix: 'Own' })) };
  const project = { root: '.', vars: { suffix: 'Dto' } };
  expect(await runInProject(project, () => contents(tree))).toEqual({
    a: 'Dto',
    b: 'Own',
  });
  expect(Vars.getContextValue()).toEqual({});
});
