import { describe, expect, test } from 'vitest';
import { hashContent } from '../src/disk/hash';
import { parseManifest } from '../src/manifest/manifest';
import { decide } from '../src/plan/decide';
import { planClean, planGenerate } from '../src/plan/plan';
import { withManifest } from '../src/plan/plan-manifest';

const CONFIG = '../tscgen.yaml';

/** Paths to contents, or to files with more than a content. */
const want = (files) =>
  withManifest(
    Object.entries(files).map(([path, file]) => ({
      path,
      content: '',
      origin: {},
      ...(typeof file === 'string' ? { content: file } : file),
    })),
    CONFIG,
  );

const file = (content, facts = {}) => ({
  kind: 'file',
  hash: hashContent(content),
  ...facts,
});
const link = { kind: 'link', hash: 'not a file' };
const folder = (contents?) => ({ kind: 'folder', contents });

/** A survey of a folder whose last run wrote `recorded`, and that now holds `onDisk`. */
function surveyOf(recorded, onDisk, ownership = {}) {
  return {
    generator: 'tscgen.yaml',
    prefix: 'out/',
    manifestPath: '.tscgen/manifest.txt',
    bases: new Map(),
    baseNames: [],
    neighbours: new Map(),
    ownership: {
      state: 'read',
      entries: want(recorded).manifest.entries,
      isUnsettled: false,
      rivals: new Map(),
      sources: [],
      pending: new Map(),
      claims: new Map(),
      ...ownership,
    },
    onDisk: new Map(
      Object.entries(onDisk).map(([path, found]) => [path, { path, ...found }]),
    ),
  };
}

const verdicts = ({ actions }) =>
  actions.map(({ path, action, reason }) =>
    [path, action, reason].filter(Boolean).join(' '),
  );

test.each([
  ['new', [], undefined, 'create'],
  ['new', ['old'], undefined, 'create'],
  ['new', [], 'new', 'keep'],
  ['new', ['old'], 'new', 'keep'],
  ['new', ['old'], 'old', 'update'],
  ['new', ['old', 'interrupted'], 'interrupted', 'update'],
  ['new', ['old'], 'edited', 'conflict'],
  ['new', ['new'], 'edited', 'conflict'],
  ['new', [], 'theirs', 'conflict'],
  [undefined, ['old'], 'old', 'remove'],
  [undefined, ['old'], 'edited', 'conflict'],
  [undefined, ['old'], undefined, 'keep'],
])(
  'wanted %s, recorded %j, on disk %s: %s',
  (wanted, recorded, onDisk, action) => {
    expect(decide({ wanted, recorded, onDisk })).toBe(action);
  },
);

describe('a plan to generate', () => {
  const wanted = want({
    same: '1',
    changed: '2',
    edited: '2',
    foreign: '2',
    linked: '2',
    'new/deep/a': '2',
    once: { content: '2', once: true },
  });
  const survey = surveyOf(
    { same: '1', changed: '1', edited: '1', 'old/stale': '1', touched: '1' },
    {
      same: file('1'),
      changed: file('1'),
      edited: file('mine'),
      foreign: file('mine'),
      linked: link,
      once: { kind: 'file' },
      old: folder(),
      'old/stale': file('1'),
      touched: file('mine'),
    },
  );

  test('has an action for each path, in order', () => {
    const plan = planGenerate(wanted, survey);
    expect(verdicts(plan)).toEqual([
      'changed update',
      'edited conflict edited',
      'foreign conflict foreign',
      'linked conflict link',
      'new/deep/a create',
      'old/stale remove',
      'once keep',
      'same keep',
      'touched conflict edited',
    ]);
    expect(plan).toMatchObject({ vacated: ['old'], manifest: 'update' });
  });

  test('carries what to write, and what must still be there', () => {
    const { actions } = planGenerate(wanted, survey);
    expect(actions[0]).toMatchObject({
      file: { content: '2' },
      found: hashContent('1'),
    });
    expect(actions[4]).toMatchObject({ path: 'new/deep/a', newFolder: 'new' });
  });

  test('with force, overrides conflicts and keeps their reasons', () => {
    expect(verdicts(planGenerate(wanted, survey, { force: true }))).toEqual(
      expect.arrayContaining([
        'edited update edited',
        'foreign update foreign',
        'linked update link',
        'touched remove edited',
      ]),
    );
  });

  test('changes nothing that it is given', () => {
    const snapshot = () => structuredClone({ wanted, survey });
    const before = snapshot();
    planGenerate(wanted, survey, { force: true });
    planClean(survey, CONFIG);
    expect(snapshot()).toEqual(before);
  });

  test('to clean, removes only what is unedited, and records the rest', () => {
    const plan = planClean(survey, CONFIG);
    expect(verdicts(plan)).toEqual([
      'changed remove',
      'edited keep edited',
      'old/stale remove',
      'same remove',
      'touched keep edited',
    ]);
    const { entries } = parseManifest(plan.manifestBytes.toString(), '');
    expect([...new Map(entries).keys()]).toEqual(['edited', 'touched']);
  });
});

describe('where a file and a folder trade places', () => {
  test('a stale file makes way for a folder', () => {
    const survey = surveyOf({ a: '1' }, { a: file('1') });
    expect(verdicts(planGenerate(want({ 'a/b': '1' }), survey))).toEqual([
      'a remove',
      'a/b create',
    ]);
  });

  test("a person's file is one conflict for all below it", () => {
    const survey = surveyOf({}, { a: file('mine') });
    const plan = planGenerate(want({ 'a/b': '1', 'a/c/d': '1' }), survey);
    expect(verdicts(plan)).toEqual([
      'a conflict not-a-folder',
      'a/b create',
      'a/c/d create',
    ]);
  });

  const stale = { path: 'a/b', kind: 'file' };

  test('a folder of stale files makes way for a file', () => {
    const empty = { path: 'a/empty', kind: 'folder' };
    const survey = surveyOf(
      { 'a/b': '1' },
      { a: folder([stale, empty]), 'a/b': file('1') },
    );
    const plan = planGenerate(want({ a: '1' }), survey);
    expect(verdicts(plan)).toEqual(['a create', 'a/b remove']);
    expect(plan.vacated).toEqual(['a/empty', 'a']);
  });

  test("not even force empties a folder that holds a person's file", () => {
    const mine = { path: 'a/mine', kind: 'file' };
    const survey = surveyOf(
      { 'a/b': '1' },
      { a: folder([stale, mine]), 'a/b': file('1') },
    );
    const plan = planGenerate(want({ a: '1' }), survey, { force: true });
    expect(verdicts(plan)).toEqual(['a conflict folder', 'a/b remove']);
  });
});

describe('on a disk that ignores letter case', () => {
  test('a file that changes its case is removed and made again', () => {
    const found = file('1', { path: 'Pet' });
    const survey = surveyOf({ Pet: '1' }, { Pet: found, pet: found });
    expect(verdicts(planGenerate(want({ pet: '1' }), survey))).toEqual([
      'Pet remove',
      'pet create',
    ]);
  });

  test("a person's file under another spelling is a conflict", () => {
    const survey = surveyOf({}, { pet: file('mine', { path: 'Pet' }) });
    expect(planGenerate(want({ pet: '1' }), survey).actions).toMatchObject([
      { path: 'pet', action: 'conflict', target: 'Pet' },
    ]);
  });
});

test("an interrupted run's files are ours only with the content that it meant to write", () => {
  const meant = [hashContent('2')];
  const survey = surveyOf(
    {},
    { a: file('2'), b: file('2'), c: file('mine') },
    {
      isUnsettled: true,
      pending: want({ a: '2', b: '2', c: '2' }).manifest.entries,
      claims: new Map(['a', 'b', 'c'].map((path) => [path, meant])),
    },
  );
  expect(verdicts(planGenerate(want({ a: '3' }), survey))).toEqual([
    'a update',
    'b remove',
  ]);
});

test.each([
  [{}, { hasOtherLineEndings: true }, {}, 'keep'],
  [{}, { hasOtherLineEndings: true }, { force: true }, 'update'],
  [{}, { hasOtherLineEndings: true, isOlderThanSource: true }, {}, 'update'],
  [{ content: 'a\r\n' }, { hasOtherLineEndings: true }, {}, 'update'],
  [
    { content: 'a\r\n' },
    { hasOtherLineEndings: true },
    { lenient: true },
    'keep',
  ],
  [{ mode: 0o600 }, { mode: 0o644 }, {}, 'update'],
  [{ mode: 0o600 }, { mode: 0o644 }, { lenient: true }, 'keep'],
  [{ mode: 0o755 }, { mode: 0o644 }, { lenient: true }, 'update'],
  [{ mode: 0o755 }, {}, {}, 'keep'],
])(
  'the same text, wanted as %j, found as %j, with %j: %s',
  (wish, facts, options, action) => {
    const files = { a: { content: 'a\n', ...wish } };
    const survey = surveyOf(files, { a: file('a\n', facts) });
    expect(verdicts(planGenerate(want(files), survey, options))).toEqual([
      `a ${action}`,
    ]);
  },
);
