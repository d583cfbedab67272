import fs from 'node:fs';
import { expect, test } from 'vitest';
import { outputOf } from '../outcome';
import { createFolder, type Folder } from '../output/folder';
import { interruptAt } from '../output/interrupt';
import { createRoutes, pages, routesWith } from '../output/routes';
import { createEditable, service } from '../output/services';

const FORMAT_1 = new URL('../fixtures/manifest-v1', import.meta.url);

function copyOf(folder: Folder) {
  const copy = createFolder({ 'tscgen.yaml': folder.read('tscgen.yaml') });
  fs.cpSync(folder.path('out'), copy.path('out'), { recursive: true });
  return copy;
}

/** Gives the folder as a run leaves it that is killed at its first change, then at its second, and so on. */
function* killedRuns(start: Folder, files: Record<string, string>) {
  for (let at = 1; ; at++) {
    const folder = copyOf(start);
    folder.write(files);
    const { status, stderr } = folder.run(['generate'], interruptAt(at));
    if (status === 0) return expect(at).toBeGreaterThan(10);
    expect(stderr).toBe('interrupted\n');
    yield folder;
  }
}

const wanting = (wanted: object) => ({ 'wanted.json': JSON.stringify(wanted) });
const leftovers = (folder: Folder) =>
  folder.names().filter((name) => /pending|run-|json$/.test(name));

/** The person fills in one more method, whichever state the file is in. */
function editAgain(folder: Folder, file: string) {
  folder.write({
    [file]: folder
      .read(file)
      .replace(
        "first() {\n    throw new Error('todo');",
        'first() {\n    return 0;',
      ),
  });
}

test('a merged file and its base agree after a kill at any change, whatever happens next', async () => {
  const start = createEditable();
  await start.sync({ 'pets.ts': service('first', 'find', 'old') });
  start.write({ 'out/pets.ts': service('first', 'find:return 1;', 'old') });

  for (const killed of killedRuns(
    start,
    wanting({ 'pets.ts': service('first', 'find', 'add') }),
  )) {
    for (const last of ['old', 'add', 'third']) {
      const folder = copyOf(killed);
      editAgain(folder, 'out/pets.ts');
      const wanted = { 'pets.ts': service('first', 'find', last) };
      expect((await folder.sync(wanted)).ok).toBe(true);
      expect(folder.tree()).toEqual({
        'pets.ts': service('first:return 0;', 'find:return 1;', last),
      });
      const bases = folder.names().filter((name) => name.endsWith('.base'));
      expect(bases.map((name) => folder.read(`out/${name}`))).toEqual([
        wanted['pets.ts'],
      ]);
      expect(leftovers(folder)).toEqual([]);
    }
  }
});

test('they agree after two kills in a row', async () => {
  const folder = createEditable();
  const all = (...methods) => ({
    'a.ts': service(...methods),
    'b.ts': service(...methods),
    'c.ts': service(...methods),
  });
  await folder.sync(all('find', 'one'));
  for (const [path, text] of Object.entries(all('find:return 1;', 'one')))
    folder.write({ [`out/${path}`]: text });
  for (const [method, at] of [
    ['two', 'c.ts'],
    ['three', 'b.ts'],
  ]) {
    folder.want(all('find', method));
    folder.run(['generate'], interruptAt(at));
  }
  expect(Object.values(folder.tree())).toEqual(
    ['three', 'two', 'one'].map((last) => service('find:return 1;', last)),
  );
  await folder.sync(all('find', 'four'));
  expect(folder.tree()).toEqual(all('find:return 1;', 'four'));
});

test('edits that follow a file are at one of its paths after a kill at any change', async () => {
  const at = (path, last) => ({
    [path]: {
      content: service('find', last),
      origin: { template: 'template/api.tpl.ts' },
    },
  });
  const start = createEditable();
  await start.sync(at('api/old/pets.ts', 'one'));
  start.write({ 'out/api/old/pets.ts': service('find:return 1;', 'one') });
  const template = (
    path,
  ) => `import { defineDir, defineFile } from '@tscgen/core';
    export default defineDir({ '${path}': defineFile(${JSON.stringify(service('find', 'two'))}) });`;

  const moving = {
    'template/[path].tpl.ts': null,
    'template/api.tpl.ts': template('new/pets.ts'),
  };
  for (const killed of killedRuns(start, moving)) {
    for (const path of ['api/old/pets.ts', 'api/new/pets.ts']) {
      const folder = copyOf(killed);
      expect((await folder.sync(at(path, 'three'))).ok).toBe(true);
      expect(folder.tree()).toEqual({
        [path]: service('find:return 1;', 'three'),
      });
    }
  }
});

test('a migration that is killed at any change forgets nothing', async () => {
  const start = createFolder();
  fs.cpSync(FORMAT_1, start.path('out'), { recursive: true });
  for (const folder of killedRuns(
    start,
    wanting({
      'NOTICE.txt': 'new',
      'models/Pet.ts': start.read('out/models/Pet.ts'),
    }),
  )) {
    expect((await folder.sync({ 'NOTICE.txt': 'newer' })).ok).toBe(true);
    expect(folder.tree()).toEqual({
      'NOTICE.txt': 'newer',
      'settings.ini': 'a = 2\n',
    });
    expect(leftovers(folder)).toEqual([]);
  }
});

test('a file and the record of its edits agree after a kill at any change', () => {
  const start = createRoutes();
  start.run();
  for (let at = 1; ; at++) {
    const project = createRoutes(pages('Dogs'));
    fs.cpSync(start.path('out'), project.path('out'), { recursive: true });
    const { status } = project.run(['generate'], interruptAt(at));
    if (status === 0) return expect(at).toBeGreaterThan(10);
    // Going back needs both: the item that went is added again, and the one that came goes.
    project.write({
      ...pages('Cats'),
      'out/routes.ts': `${project.read('out/routes.ts')}// Mine.\n`,
    });
    expect(outputOf(project)).toEqual({
      ...start.tree(),
      'routes.ts': `${routesWith('Cats')}// Mine.\n`,
    });
  }
});
