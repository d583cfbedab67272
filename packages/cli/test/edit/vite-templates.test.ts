import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import {
  edited,
  key,
  list,
  member,
  piece,
  statement,
  textEdit,
  uses,
} from './edits';
import { addedWords } from './random-code';
import { readJson } from './random-data';

const ROOT = dirname(
  createRequire(import.meta.url).resolve('create-vite/package.json'),
);

/** Each shipped file whose name fits, as it is and as Windows checks it out. */
function filesLike(
  pattern: RegExp,
): { path: string; name: string; text: string }[] {
  const paths = readdirSync(ROOT, { recursive: true, encoding: 'utf8' }).filter(
    (path) => path.startsWith('template-') && pattern.test(basename(path)),
  );
  expect(paths.length).toBeGreaterThan(5);
  return paths.flatMap((path) => {
    const text = readFileSync(join(ROOT, path), 'utf8');
    const name = basename(path);
    return [text, text.replace(/\r?\n/g, '\r\n')].map((each) => ({
      path,
      name,
      text: each,
    }));
  });
}

it('adds a plugin and an option to each Vite config', () => {
  for (const { path, name, text } of filesLike(/^vite\.config\./)) {
    const plugin = piece(
      "plugin('added1')",
      uses('plugin', 'a', { imported: 'default' }),
    );
    const result = edited(
      name,
      text,
      list('default.plugins', plugin),
      member('default', "added2: '/';"),
    );
    expect(addedWords(name, result), path).toEqual([
      'added1 in default',
      'added2 in default',
    ]);
    expect(result, path).toMatch(/^import plugin from 'a'\r?$/m);
  }
});

it('adds a statement with an import to each module', () => {
  for (const { path, name, text } of filesLike(/\.[jt]sx?$/)) {
    const code = piece('export const added1 = App;', uses('App', './other'));
    const result = edited(name, text, statement(code));
    expect(addedWords(name, result), path).toEqual(['added1 in ']);
    expect(result, path).toMatch(
      /^import \{ App( as OtherApp)? \} from '.\/other'/m,
    );
  }
});

it('sets keys in each JSON file', () => {
  for (const { path, name, text } of filesLike(/\.json$/)) {
    const before = readJson(text) as Record<string, object>;
    const result = edited(
      name,
      text,
      key(['scripts', 'a'], 'b'),
      key(['compilerOptions', 'a', 'b'], ['c']),
    );
    expect(readJson(result), path).toEqual({
      ...before,
      scripts: { ...before.scripts, a: 'b' },
      compilerOptions: { ...before.compilerOptions, a: { b: ['c'] } },
    });
  }
});

it('edits each page as text', () => {
  const edit = textEdit((text) =>
    text.replace(/(?<!<base \/>\n)^(?= *<\/head>)/m, '<base />\n'),
  );
  for (const { path, name, text } of filesLike(/\.html$/)) {
    expect(edited(name, text, edit), path).toMatch(/<base \/>\r?\n *<\/head>/);
  }
});
