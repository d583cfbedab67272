// How a page's blocks are used is told in ../architecture.md.
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { createProject } from '../../packages/cli/test/project';
import { blocksOf, pages, repository } from './pages';

const require = createRequire(import.meta.url);
const folderOf = (name) => dirname(require.resolve(`${name}/package.json`));

const compilerOptions = {
  strict: true,
  target: 'es2022',
  module: 'preserve',
  moduleDetection: 'force',
  types: ['node'],
  skipLibCheck: true,
  noEmit: true,
};

function projectOf(blocks) {
  const project = createProject({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  for (const name of [
    '@tanstack/query-core',
    '@tanstack/react-query',
    '@tscgen/builders',
    '@tscgen/core',
    '@tscgen/cli',
    '@tscgen/openapi',
    '@types/node',
    'msw',
    'typescript',
    'vitest',
    'zod',
  ]) {
    const link = project.path(`node_modules/${name}`);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(folderOf(name), link, 'junction');
  }
  for (const { path, text, isOutput } of blocks) {
    if (path && !isOutput) project.write({ [path]: text });
  }
  return project;
}

const withCode = pages.filter((page) =>
  blocksOf(page).some(({ language }) => language === 'ts'),
);

it.each(withCode)(
  'the examples in %s compile, and do what it shows',
  (page) => {
    const blocks = blocksOf(page).map((block, at) =>
      block.language === 'ts'
        ? { ...block, path: block.path ?? `block-${at}.ts` }
        : block,
    );
    const project = projectOf(blocks);

    const generated = blocks.filter(({ isOutput, path }) => isOutput && path);
    const hasClient = blocks.some(({ path }) => path === 'template/api.tpl.ts');
    if (generated.length > 0 || hasClient)
      expect(project.run().stderr).toBe('');
    for (const { path, text } of generated)
      expect(project.read(path)).toBe(text);

    expect(project.node([join(folderOf('typescript'), 'bin/tsc')]).output).toBe(
      '',
    );

    blocks.forEach(({ isOutput, path, text }, at) => {
      if (!isOutput || path) return;
      const script = blocks[at - 1].path;
      expect(
        project.node([require.resolve('tsx/cli'), script]).output.trimEnd(),
      ).toBe(text.trimEnd());
    });

    if (blocks.some(({ path }) => path?.endsWith('.test.ts'))) {
      const { status, output } = project.node([
        join(folderOf('vitest'), 'vitest.mjs'),
        'run',
      ]);
      expect(status, output).toBe(0);
    }
  },
);

it.each(pages)('the links in %s lead somewhere', (page) => {
  const prose = fs
    .readFileSync(join(repository, page), 'utf8')
    .replace(/^```.*?^```$|`[^`\n]*`/gms, '');
  const dead = [...prose.matchAll(/\]\((?!\w+:|#)([^)#]+)/g)]
    .map(([, target]) => target)
    .filter(
      (target) =>
        !fs.existsSync(join(repository, dirname(page), decodeURI(target))),
    );
  expect(dead).toEqual([]);
});
