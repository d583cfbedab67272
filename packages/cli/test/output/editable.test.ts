import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProject } from '../project';
import {
  createFolder,
  type Folder,
  isWindows,
  MANIFEST,
  RECORDS,
} from './folder';
import { createEditable, EDITABLE, service } from './services';

const FILE = 'out/pets.ts';
const baseOf = (folder: Folder) =>
  `out/${folder.names().find((name) => name.endsWith('.base'))}`;

/** The generator made `find`, and a person has filled it in. */
async function filledIn() {
  const folder = createEditable();
  await folder.sync({ 'pets.ts': service('find') });
  folder.write({ [FILE]: service('find:return 1;') });
  return folder;
}

/** The generator now wants another body for the method that was filled in, and a new file. */
const CLASH = { 'pets.ts': service('find:return 2;', 'add'), 'new.ts': '' };

describe('an edited file', () => {
  test('is up to date while the generator changes nothing', async () => {
    const folder = await filledIn();
    const before = folder.snapshot();
    for (const options of [{}, { check: true }, { force: true }]) {
      expect(
        await folder.sync({ 'pets.ts': service('find') }, options),
      ).toMatchObject({ ok: true, upToDate: true });
    }
    expect(folder.snapshot()).toEqual(before);
  });

  test('takes each change of the generator, round after round', async () => {
    const folder = await filledIn();
    const wanted = { 'pets.ts': service('find', 'add') };
    expect((await folder.sync(wanted, { check: true })).ok).toBe(false);
    expect((await folder.sync(wanted)).files).toMatchObject([
      { action: 'update', merged: true, editable: true },
    ]);
    expect(folder.read(baseOf(folder))).toBe(wanted['pets.ts']);

    folder.write({ [FILE]: service('find:return 1;', 'add:return 2;') });
    await folder.sync(
      { 'pets.ts': service('drop', 'find', 'add') },
      { force: true },
    );
    expect(folder.read(FILE)).toBe(
      service('drop', 'find:return 1;', 'add:return 2;'),
    );
  });

  test('passes a check if it has the change already, and the next run moves the base on', async () => {
    const folder = await filledIn();
    folder.write({ [FILE]: service('find:return 1;', 'add') });
    const wanted = { 'pets.ts': service('find', 'add') };
    expect((await folder.sync(wanted, { check: true })).ok).toBe(true);
    expect((await folder.sync(wanted)).actions).toEqual({ 'pets.ts': 'keep' });
    expect(folder.read(baseOf(folder))).toBe(wanted['pets.ts']);
  });

  test.each<[string, (text: string) => Buffer]>([
    ['with CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['with a BOM', (text) => Buffer.from(`\uFEFF${text}`)],
    ['in UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    [
      'in big-endian UTF-16',
      (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
    ],
    ['in Latin-1', (text) => Buffer.from(text, 'latin1')],
  ])('saved %s stays so', async (_, save) => {
    const folder = await filledIn();
    folder.write({ [FILE]: save(service("find:return 'é';")) });
    await folder.sync({ 'pets.ts': service('find', 'add') });
    expect(fs.readFileSync(folder.path(FILE))).toEqual(
      save(service("find:return 'é';", 'add')),
    );
  });

  test('whose encoding lacks a new character is a conflict', async () => {
    const folder = await filledIn();
    folder.write({
      [FILE]: Buffer.from(service("find:return 'é';"), 'latin1'),
    });
    const { files } = await folder.sync({ 'pets.ts': service('find', '猫') });
    expect(files).toMatchObject([
      { reason: 'overlap', detail: expect.stringContaining('UTF-8') },
    ]);
  });

  test('that is not text stays until the generator changes it too', async () => {
    const folder = createEditable();
    const logo = (...bytes) => ({
      logo: { content: new Uint8Array([0, ...bytes]) },
    });
    await folder.sync(logo(1));
    folder.write({ 'out/logo': new Uint8Array([0, 2]) });
    expect((await folder.sync(logo(1))).upToDate).toBe(true);
    expect((await folder.sync(logo(3), { markers: true })).written).toBe(false);
  });

  test.skipIf(isWindows)(
    'follows a change of mode, and keeps its edits',
    async () => {
      const folder = await filledIn();
      await folder.sync({
        'pets.ts': { content: service('find'), mode: 0o700 },
      });
      expect(fs.statSync(folder.path(FILE)).mode & 0o777).toBe(0o700);
      expect(folder.read(FILE)).toBe(service('find:return 1;'));
    },
  );

  test('is a conflict once it is no longer generated, or no longer editable', async () => {
    const folder = await filledIn();
    expect((await folder.sync({})).actions).toEqual({
      'pets.ts': 'conflict edited',
    });
    folder.write({ 'tscgen.yaml': 'projectDir: template\noutDir: out\n' });
    expect((await folder.sync({ 'pets.ts': service('find') })).actions).toEqual(
      { 'pets.ts': 'conflict edited' },
    );
  });

  test('outlives clean, and still merges', async () => {
    const folder = await filledIn();
    expect(folder.run(['clean']).status).toBe(0);
    await folder.sync({ 'pets.ts': service('find', 'add') });
    expect(folder.read(FILE)).toBe(service('find:return 1;', 'add'));
  });
});

test('a base goes with its file, and when the file stops being editable', async () => {
  const folder = createEditable();
  await folder.sync({ a: '1', 'deep/b': '1' });
  await folder.sync({ a: '1' });
  expect(folder.names().filter((name) => name.endsWith('.base'))).toHaveLength(
    1,
  );
  folder.write({ 'tscgen.yaml': 'projectDir: template\noutDir: out\n' });
  await folder.sync({ a: '1' });
  expect(folder.names()).toEqual([...RECORDS, 'a']);
});

test.each([
  ["['services/**']", ['services/a.ts', 'services/deep/.b']],
  ['./services/', ['services/a.ts', 'services/deep/.b']],
  ["['**/*.ts', '!services']", ['[id].ts', 'index.ts']],
  ["'[id].ts'", ['[id].ts']],
  ['services\\a.ts', ['services/a.ts']],
])('editable: %s', async (globs, expected) => {
  const folder = createFolder({
    'tscgen.yaml': `projectDir: template\noutDir: out\neditable: ${globs}`,
  });
  const { files, warnings } = await folder.sync({
    '[id].ts': '',
    'index.ts': '',
    'services/a.ts': '',
    'services/deep/.b': '',
    'services/once.ts': { once: true },
  });
  expect(
    files.filter((file) => file.editable).map((file) => file.path),
  ).toEqual(expected);
  expect(warnings).toEqual([]);
});

test('a glob that fits nothing is a warning', async () => {
  const folder = createEditable({
    'tscgen.yaml': EDITABLE.replace('**', 'out/**'),
  });
  expect((await folder.sync({ a: '' })).warnings).toEqual([
    expect.stringContaining("'out/**'"),
  ]);
});

describe('an overlap', () => {
  test('stops the run, and shows what each side did', async () => {
    const folder = await filledIn();
    folder.want(CLASH);
    const before = folder.snapshot();
    const { status, stderr } = folder.run();
    expect(status).toBe(1);
    expect(stderr).toContain('out/pets.ts:3, in Pets.find');
    expect(stderr).toMatch(
      /it was │ throw new Error\('todo'\);\n +yours │ return 1;\n +generated │ return 2;/,
    );
    expect(stderr).toContain('--markers');
    expect((await folder.sync(CLASH)).actions['pets.ts']).toBe(
      'conflict overlap',
    );
    expect(folder.snapshot()).toEqual(before);
  });

  test('with --markers is written, with the rest, and refused until it is settled', async () => {
    const folder = await filledIn();
    folder.want(CLASH);
    const { status, stdout } = folder.run(['generate', '--markers', '--json']);
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      ok: false,
      written: true,
      files: [
        { action: 'create' },
        { action: 'conflict', reason: 'overlap', marked: true },
      ],
    });
    expect(folder.read(FILE)).toMatch(
      /^<<<<<<< .*\n +return 1;\n=======\n +return 2;\n>>>>>>> /m,
    );
    for (const options of [{}, { check: true }, { markers: true }]) {
      expect(await folder.sync(CLASH, options)).toMatchObject({
        ok: false,
        written: false,
        actions: { 'pets.ts': 'conflict markers' },
      });
    }
    folder.write({ [FILE]: service('find:return 3;', 'add') });
    expect((await folder.sync(CLASH)).upToDate).toBe(true);
  });

  test("may be settled for the person's side, which gives the old file back", async () => {
    const folder = await filledIn();
    const wanted = { 'pets.ts': service('find:return 2;') };
    await folder.sync(wanted, { markers: true });
    folder.write({ [FILE]: service('find:return 1;') });
    expect((await folder.sync(wanted)).upToDate).toBe(true);
  });

  test('is not marked while another conflict stops the run', async () => {
    const folder = await filledIn();
    folder.write({ 'out/new.ts/mine': '' });
    folder.want(CLASH);
    const before = folder.snapshot();
    expect(folder.run(['generate', '--markers']).stderr).toContain(
      'nothing was written',
    );
    expect(folder.snapshot()).toEqual(before);
  });

  test('with --force gives the new output, and a copy of the edits', async () => {
    const folder = await filledIn();
    const { files } = await folder.sync(CLASH, { force: true });
    expect(folder.tree()).toEqual(CLASH);
    expect(folder.read(files[1].copy)).toBe(service('find:return 1;'));
  });
});

describe('a base', () => {
  const wanted = { 'pets.ts': service('find', 'add') };
  const replaceAll = (folder: Folder, files: string[]) =>
    files.forEach((file) =>
      folder.write({ [file]: folder.read(file).replaceAll('todo', 'later') }),
    );

  test('that a search and replace went through is not trusted', async () => {
    const folder = await filledIn();
    replaceAll(folder, [baseOf(folder), FILE]);
    expect((await folder.sync(wanted)).files).toMatchObject([
      { action: 'conflict', detail: expect.stringContaining(baseOf(folder)) },
    ]);
    await folder.sync(wanted, { markers: true });
    expect(folder.read(FILE)).toMatch(
      /<<<<<<<[^]*return 1;[^]*=======[^]*add\(\)[^]*>>>>>>>/,
    );
    expect(folder.read(baseOf(folder))).toBe(wanted['pets.ts']);
  });

  test('is trusted if the templates were replaced alike', async () => {
    const folder = await filledIn();
    replaceAll(folder, [baseOf(folder)]);
    const plan = await folder.sync({
      'pets.ts': service('find').replace('todo', 'later'),
    });
    expect(plan.actions).toEqual({ 'pets.ts': 'keep' });
  });

  test('that is lost fails a check, and is made again while the output is the same', async () => {
    const folder = await filledIn();
    folder.write({ [baseOf(folder)]: null });
    expect((await folder.sync(wanted)).files[0].detail).toContain('is missing');
    const same = { 'pets.ts': service('find') };
    expect((await folder.sync(same, { check: true })).ok).toBe(false);
    await folder.sync(same);
    await folder.sync(wanted);
    expect(folder.read(FILE)).toBe(service('find:return 1;', 'add'));
  });

  test('that equals the output stands in for a lost manifest', async () => {
    const folder = await filledIn();
    folder.write({ [MANIFEST]: null });
    expect((await folder.sync(wanted)).ok).toBe(false);
    await folder.sync({ 'pets.ts': service('find') });
    await folder.sync(wanted);
    expect(folder.read(FILE)).toBe(service('find:return 1;', 'add'));
  });

  test('is the new output, for a file made editable after it was edited', async () => {
    const folder = createFolder();
    await folder.sync({ 'pets.ts': service('find') });
    folder.write({ [FILE]: service('find:return 1;') });
    folder.want({ 'pets.ts': service('find') });
    expect(folder.run().stderr).toMatch(/\.editable\(\).*editable:/);

    folder.write({ 'tscgen.yaml': EDITABLE });
    expect((await folder.sync(wanted)).files[0].detail).toContain(
      'became editable after it was edited',
    );
    expect((await folder.sync({ 'pets.ts': service('find') })).ok).toBe(true);
    await folder.sync(wanted);
    expect(folder.read(FILE)).toBe(service('find:return 1;', 'add'));
  });
});

describe.each([
  ['edited', service('find:return 1;')],
  ['unedited', service('find')],
])('an editor that saves the %s file from before the last merge', (_, old) => {
  const wanted = { 'pets.ts': service('find', 'add') };
  async function savedAgain() {
    const folder = await filledIn();
    folder.write({ [FILE]: old });
    await folder.sync(wanted);
    await folder.sync({ ...wanted, other: '' });
    folder.write({ [FILE]: old });
    return folder;
  }

  test('makes a conflict, which markers settle either way', async () => {
    const folder = await savedAgain();
    expect((await folder.sync(wanted)).files).toContainEqual(
      expect.objectContaining({
        action: 'conflict',
        detail: expect.stringContaining('old copy'),
      }),
    );
    await folder.sync(wanted, { markers: true });
    expect(folder.read(FILE)).toContain('add()');
    folder.write({ [FILE]: old });
    expect((await folder.sync(wanted)).upToDate).toBe(true);
  });

  test('makes none if the generator has gone back too', async () => {
    const folder = await savedAgain();
    expect((await folder.sync({ 'pets.ts': service('find') })).ok).toBe(true);
    expect(folder.tree()).toEqual({ 'pets.ts': old });
  });
});

describe('a file that moves', () => {
  const at = (path: string, content: string, params = { name: 'Pets' }) => ({
    [path]: { content, origin: { template: 'template/api.tpl.ts', params } },
  });
  async function edited(body = 'return 1;') {
    const folder = createEditable();
    await folder.sync(at('old/pets.ts', service('find')));
    folder.write({ 'out/old/pets.ts': service(`find:${body}`) });
    return folder;
  }

  test('takes its edits along', async () => {
    const folder = await edited();
    const wanted = at('new/pets.ts', service('find', 'add'));
    expect(await folder.sync(wanted)).toMatchObject({
      warnings: [],
      files: [
        { action: 'create', merged: true, movedFrom: 'old/pets.ts' },
        { action: 'remove' },
      ],
    });
    expect(folder.tree()).toEqual({
      'new/pets.ts': service('find:return 1;', 'add'),
    });
    expect(folder.exists('out/old')).toBe(false);
    expect((await folder.sync(wanted)).upToDate).toBe(true);
  });

  test('is recognised if the person has moved it already', async () => {
    const folder = await edited();
    fs.renameSync(folder.path('out/old'), folder.path('out/new'));
    await folder.sync(at('new/pets.ts', service('find', 'add')));
    expect(folder.tree()).toEqual({
      'new/pets.ts': service('find:return 1;', 'add'),
    });
  });

  test('warns of the relative paths that the person wrote', async () => {
    const folder = await edited("return import('../db');");
    const { warnings } = await folder.sync(at('a/b/pets.ts', service('find')));
    expect(warnings).toEqual([expect.stringContaining('../db')]);
  });

  test.each([
    ['its params change', at('new/pets.ts', service('find'), { name: 'Cats' })],
    [
      'two files have its origin',
      { ...at('a.ts', service('find')), ...at('b.ts', service('find')) },
    ],
    [
      'its class is renamed',
      at('new/pets.ts', service('find').replace('Pets', 'Cats')),
    ],
    ['it becomes its own folder', at('old/pets.ts/index.ts', service('find'))],
  ])('is a conflict if %s', async (_, wanted) => {
    const folder = await edited();
    expect((await folder.sync(wanted)).actions['old/pets.ts']).toBe(
      'conflict edited',
    );
  });

  test('with an overlap takes markers at its new path, or gives way to force', async () => {
    const wanted = at('new/pets.ts', service('find:return 2;'));
    const marked = await edited();
    expect((await marked.sync(wanted)).written).toBe(false);
    await marked.sync(wanted, { markers: true });
    expect(marked.tree()).toEqual({
      'new/pets.ts': expect.stringMatching(/return 1;\n=======/),
    });

    const forced = await edited();
    const { files } = await forced.sync(wanted, { force: true });
    expect(forced.tree()).toEqual({ 'new/pets.ts': service('find:return 2;') });
    expect(forced.read(files[1].copy)).toBe(service('find:return 1;'));
  });
});

test('.editable() works through the command, and explain shows the hand edits', () => {
  const template = (text: string) => ({
    'template/notes.md.tpl.ts': `import { defineFile } from '@tscgen/core';
      export default defineFile(${JSON.stringify(text)}).editable();`,
  });
  const project = createProject(template('# Notes\n\nOne\n\nTwo\n'));
  project.run();
  project.write({
    'out/notes.md': '# Notes\n\nOne\n\nTwo\nMine\n',
    ...template('# Diary\n\nOne\n\nTwo\n'),
  });
  expect(project.run().stdout).toContain(
    '~ out/notes.md  (merged with your edits)',
  );
  expect(project.read('out/notes.md')).toBe('# Diary\n\nOne\n\nTwo\nMine\n');
  expect(project.run(['explain', 'out/notes.md']).stdout).toMatch(
    / Two\n +\+Mine\n/,
  );
  expect(
    JSON.parse(project.run(['explain', 'notes.md', '--json']).stdout),
  ).toMatchObject({
    status: 'edited',
    editable: true,
    diff: expect.stringContaining('+Mine'),
  });
});
