import path from 'node:path';
import { expect, test } from 'vitest';
import { tsconfigFinder } from '../src/config/governing-tsconfig';
import { createProject } from './project';

const refs = (...paths: string[]) => paths.map((path) => ({ path }));

const VITE = {
  'tsconfig.json': {
    files: [],
    references: refs('./tsconfig.node.json', './tsconfig.app.json'),
  },
  'tsconfig.app.json': { include: ['src'] },
  'tsconfig.node.json': { include: ['vite.config.ts'] },
};

function governorIn(tsconfigs: Record<string, unknown>, named?: string) {
  const texts = Object.entries(tsconfigs).map(([file, content]) => [
    file,
    typeof content === 'object' && !Buffer.isBuffer(content)
      ? JSON.stringify(content)
      : content,
  ]);
  const project = createProject(Object.fromEntries(texts), 'my [new] (app)');
  const read: string[] = [];
  const find = tsconfigFinder(
    {
      file: project.path(named ?? 'tsconfig.json'),
      isNamed: named !== undefined,
      templateFolders: [project.path('template')],
    },
    (file) => read.push(path.relative(project.root, file)),
  );
  const of = (file: string) =>
    path.relative(project.root, find(project.path(file)).files[0]!);
  return { of, read };
}

test("in Vite's layout a file has the project that takes it in, or else the app's", () => {
  const { of, read } = governorIn(VITE);
  expect(of('src/pages/[id].tsx')).toBe('tsconfig.app.json');
  expect(of('vite.config.ts')).toBe('tsconfig.node.json');
  expect(of('template/a.ts')).toBe('tsconfig.app.json');
  expect(read).toEqual(expect.arrayContaining(Object.keys(VITE)));
});

test('lists are inherited from the folder of the file that holds them', () => {
  const { of } = governorIn({
    'tsconfig.json': { include: ['main'], references: refs('a.json', 'b') },
    'a.json': { extends: '.\\conf\\base.json' },
    'conf/base.json': Buffer.from(
      '\uFEFF{ "include": ["../lib"], "exclude": ["${configDir}/lib/old"] }',
      'utf16le',
    ),
    'b/tsconfig.json': { files: ['../one.ts'], references: refs('..') },
  });
  expect(of('lib/x.ts')).toBe('a.json');
  expect(of('lib/old/x.ts')).toBe('tsconfig.json');
  expect(of('one.ts')).toBe('b/tsconfig.json');
});

test('a file in another package has the nearest tsconfig that takes it in', () => {
  const { of } = governorIn({
    'tsconfig.json': {},
    '../other/tsconfig.json': { include: ['src'] },
    'inner/tsconfig.json': { include: ['src'] },
  });
  expect(of('../other/src/a.ts')).toBe('../other/tsconfig.json');
  expect(of('inner/src/a.ts')).toBe('inner/tsconfig.json');
  expect(of('inner/scripts/a.ts')).toBe('tsconfig.json');
});

test('a tsconfig among the templates governs nothing', () => {
  const { of } = governorIn({ ...VITE, 'template/tsconfig.json': {} });
  expect(of('template/a.ts')).toBe('tsconfig.app.json');
});

test('a named tsconfig speaks for the templates, and the project keeps its own files', () => {
  const { of } = governorIn(
    { 'tsconfig.json': {}, 'conf/named.json': { extends: '../tsconfig.json' } },
    'conf/named.json',
  );
  expect(of('template/a.ts')).toBe('conf/named.json');
  expect(of('src/a.ts')).toBe('tsconfig.json');
});

test("a monorepo's root does not borrow the options of one of its packages", () => {
  const { of } = governorIn({
    'tsconfig.json': { files: [], references: refs('a', 'broken', 'gone') },
    'a/tsconfig.json': {},
    'broken/tsconfig.json': { extends: 'not-installed' },
  });
  expect(of('template/a.ts')).toBe('tsconfig.json');
  expect(of('a/index.ts')).toBe('a/tsconfig.json');
});

test("a syntax error in the app's own tsconfig is reported, not passed over", () => {
  const { of } = governorIn({ ...VITE, 'tsconfig.app.json': '{ "a" 1 }' });
  expect(() => of('src/a.ts')).toThrow(
    expect.objectContaining({ code: 'config-invalid' }),
  );
});
