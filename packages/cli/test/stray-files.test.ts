import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { outputOf, writes } from './outcome';
import { createProject } from './project';

const STRAYS = [
  '._a.tpl.ts',
  '._b.static.ts',
  '__MACOSX/a.ts',
  'Thumbs.db',
  'sub/thumbs.db',
  'Desktop.ini',
  '$RECYCLE.BIN/a.ts',
  'a.tpl.ts\uF03AZone.Identifier',
  '.svn/entries',
  'a.ts___jb_tmp___',
  'a.ts___jb_old___',
  'a.tpl.ts.vsctmp',
  '.a.tpl.ts.kate-swp',
  '.goutputstream-A1B2C3',
  'a.tpl.ts~RF1f2e3d.TMP',
  '~$notes.docx',
  '.~lock.rows.csv#',
  '.nfs000000000123abcd00000001',
  '.syncthing.a.tpl.ts.tmp',
  'a.tpl.sync-conflict-20240102-030405-ABCDEFG.ts',
  "a.tpl (laptop's conflicted copy 2024-01-02).ts",
  'a.tpl (conflicted copy 2024-01-02 030405).ts',
  ...['BACKUP', 'BASE', 'LOCAL', 'REMOTE'].map((side) => `a.tpl_${side}_47.ts`),
  'a.tpl.ts.orig',
  'a.tpl.ts.rej',
  'b.static.ts.bak',
];

const filesIn = (folder: string, names: string[]) =>
  Object.fromEntries(names.map((name) => [`${folder}/${name}`, '\0stray']));
const sourcesIn = (folder: string) => ({
  [`${folder}/a.tpl.ts`]: writes('1'),
  [`${folder}/b.static.ts`]: '2',
});

test('what other programs leave among the templates is skipped', () => {
  const project = createProject({
    ...sourcesIn('template'),
    'template/c.ts': writes('3'),
    ...filesIn('template', [...STRAYS, 'c.ts.orig']),
  });
  expect(outputOf(project)).toEqual({ a: '1', 'b.ts': '2', 'c.ts': '3' });
});

test('a name that a person may mean is copied, and .static keeps any other', () => {
  const meant = [
    'x.bak',
    'a.orig',
    'gone.ts.orig',
    'notes.txt',
    'notes.txt.orig',
    'notes_BASE_64.txt',
    'notes_LOCAL_1.txt',
    'notes (copy).txt',
    'cache.tmp',
    '_.js',
    '.idea/misc.xml',
  ];
  const project = createProject(
    filesIn('template', [...meant, 'desktop.static.ini']),
  );
  expect(Object.keys(outputOf(project)).sort()).toEqual(
    [...meant, 'desktop.ini'].sort(),
  );
});

test('strays are no part of a scaffold, and no scaffold themselves', () => {
  const project = createProject({
    'tscgen.yaml': 'scaffolds: scaffolds',
    ...sourcesIn('scaffolds/thing/made'),
    ...filesIn('scaffolds/thing/made', STRAYS),
    ...filesIn('scaffolds', ['thing/._(questions).ts', '__MACOSX/thing/a']),
  });
  expect(project.run(['new', 'thing']).status).toBe(0);
  expect(project.tree('made')).toEqual({ a: '1', 'b.ts': '2' });
  const { output } = project.run(['new', 'other']);
  expect(output).toContain('thing');
  expect(output).not.toContain('__MACOSX');
});

test('a stray starts no run in watch mode', async () => {
  const project = createProject(sourcesIn('template'));
  const watcher = project.start(['generate', '--watch']);
  const runs = () => watcher.output().match(/unchanged/g)?.length;
  await vi.waitFor(() => expect(runs()).toBe(1), 60_000);
  project.write(filesIn('template', STRAYS));
  // Long enough for the poll as well as the events.
  await sleep(1500);
  expect(runs()).toBe(1);
  project.write({ 'template/x.bak': '' });
  await vi.waitFor(() => expect(runs()).toBe(2), 60_000);
});
