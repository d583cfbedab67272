import * as fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { defineDir, defineFile, withInputs } from '../src';
import { folder } from './trees';

const list = (root) =>
  fs
    .readdirSync(root, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
const text = (...path) => fs.readFileSync(join(...path), 'utf8');

it('writes what changed, and leaves all else alone', async () => {
  const root = folder({
    same: 'same',
    old: 'old',
    mine: 'mine',
    once: 'edited',
  });
  fs.utimesSync(join(root, 'same'), 1, 1);
  const result = await defineDir({
    same: defineFile('same'),
    old: defineFile('new'),
    once: defineFile('first').once(),
    'a/b': defineFile('first').once(),
  }).write(root);
  expect(result).toEqual({
    written: ['a/b', 'old'],
    unchanged: ['once', 'same'],
  });
  expect(list(root)).toEqual(['a', 'a/b', 'mine', 'old', 'once', 'same']);
  expect([text(root, 'old'), text(root, 'once')]).toEqual(['new', 'edited']);
  expect(fs.statSync(join(root, 'same')).mtimeMs).toBe(1000);
});

it('writes a lone file as the path, and a mapped one by its pattern', async () => {
  const root = folder();
  await defineFile({ a: 1 }).write(pathToFileURL(join(root, 'x/[id].yaml')));
  await withInputs(() => [{ params: { id: 7 } }])
    .generateFile(() => '')
    .write(join(root, 'x/[id].md'));
  expect(list(root)).toEqual(['x', 'x/7.md', 'x/[id].yaml']);
  expect(text(root, 'x/[id].yaml')).toBe('a: 1\n');
});

it.skipIf(process.platform === 'win32')('sets and keeps run bits', async () => {
  const path = join(folder({ run: 'ls' }), 'run');
  await defineFile('ls', { mode: 0o755 }).write(path);
  await defineFile('ls -l').write(path);
  expect([fs.statSync(path).mode & 0o777, text(path)]).toEqual([
    0o755,
    'ls -l',
  ]);
});

it.each([
  ['a template fails', 'z', () => Promise.reject(new Error('broken'))],
  ['a folder is in the way', 'taken', 'text'],
  ['a file is in the way', 'taken/mine/z', 'text'],
  ['a link leads out', 'link/z', 'text'],
])('writes nothing when %s', async (_, name, content) => {
  const root = folder({ 'taken/mine': 'mine' });
  const outside = folder();
  fs.symlinkSync(outside, join(root, 'link'), 'junction');
  const tree = defineDir({
    'a/b': defineFile('b'),
    [name]: defineFile(content),
  });
  await expect(tree.write(root)).rejects.toHaveProperty('name', 'TscgenError');
  expect(list(root)).toEqual(['link', 'taken', 'taken/mine']);
  expect(list(outside)).toEqual([]);
});
