import fs from 'node:fs';
import { expect, test } from 'vitest';
import { writes } from './outcome';
import { createProject } from './project';

/** The scripts that a run loads, on any thread, as V8 itself lists them. */
function scriptsLoadedBy(args) {
  const project = createProject({
    'template/a.tpl.ts': writes("'text'"),
    'template/b.static.ts': 'export const b = 1;\n',
  });
  const env = { NODE_V8_COVERAGE: project.path('scripts') };
  expect(project.run(args, { env }).status).toBe(0);
  return fs
    .readdirSync(project.path('scripts'))
    .flatMap((file) => JSON.parse(project.read(`scripts/${file}`)).result)
    .map(({ url }) => url);
}

function packagesLoadedBy(args) {
  const names = scriptsLoadedBy(args).flatMap(
    (url) => /.*\/node_modules\/([^/]+)/.exec(url)?.[1] ?? [],
  );
  return [...new Set(names)].sort();
}

test('a library loads only in a run that uses it', () => {
  expect(packagesLoadedBy(['generate'])).toEqual(['cac', 'oxc-transform']);
  expect(packagesLoadedBy(['generate', '--dry-run'])).toContain('diff');
});

test("a plain run loads the command's one file, and no merge or edits", () => {
  const own = scriptsLoadedBy(['generate']).flatMap(
    (url) => /cli\/dist\/(.*)/.exec(url)?.[1] ?? [],
  );
  expect(own.filter((name) => name !== 'hooks.js')).toEqual(['bin.js']);
  const command = fs.readFileSync(
    new URL('../dist/bin.js', import.meta.url),
    'utf8',
  );
  expect(command).not.toMatch(/function (mergeText|editFile)\b/);
});

test("a plain run leaves Node's child processes unloaded", () => {
  const scripts = scriptsLoadedBy(['generate']);
  expect(scripts).toContain('node:crypto');
  expect(scripts).not.toContain('node:child_process');
});
