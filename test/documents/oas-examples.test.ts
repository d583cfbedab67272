import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, createFolder, generate, oasExamples as root } from './client';

const documents = ['2.0', '3.0', '3.1'].flatMap((version) =>
  readdirSync(join(root, version), { recursive: true })
    .filter((file) => /\.(json|yaml)$/.test(file))
    .map((file) => join(version, file)),
);
const folder = createFolder();
const outDirOf = (document) => join(folder, 'clients', `${document}.out`);

test.each(documents)('%s gives a client', async (document) => {
  await generate(join(root, document), outDirOf(document));
  const index = readFileSync(join(outDirOf(document), 'index.ts'), 'utf8');
  expect(index).toContain("'./client.js'");
  if (!document.endsWith('.json')) return;

  const { paths = {} } = JSON.parse(readFileSync(join(root, document), 'utf8'));
  const target = ($ref) => paths[$ref.split('/')[2].replaceAll('~1', '/')];
  const methods = Object.values(paths)
    .flatMap((item) => Object.keys(item.$ref ? target(item.$ref) : item))
    .filter((key) =>
      /^(get|put|post|delete|options|head|patch|trace)$/.test(key),
    );
  expect(index.match(/\.\/operations\//g) ?? []).toHaveLength(methods.length);
});

test('all of the clients pass tsc --strict', async () => {
  expect(documents.length).toBeGreaterThan(100);
  expect(await compile(folder, ['clients'])).toMatchObject({
    failed: false,
    stdout: '',
  });
});
