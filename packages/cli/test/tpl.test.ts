import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Tpl } from '../dist/index.js';
import { errorOf, outputOf, writes } from './outcome';
import { cliDir, createProject, type Files } from './project';

const context = "createContext('site', () => 'the default')";
const folder = (from: string) => ({
  'site/plain.ts': 'copied as it is',
  'site/base.static.ts': 'export {};',
  'site/(word).ts': "export enum Word { Of = 'of' }",
  'site/%5Bid%5D 1.txt.tpl.ts': writes(
    "['page', Word.Of, Site.getContextValue()].join(' ')",
    `import { Site } from '${from}';\nimport { Word } from './(word)';`,
  ),
});
const expected = {
  'plain.ts': 'copied as it is',
  'base.ts': 'export {};',
  '[id] 1.txt': 'page of harbour',
};
const use = (from: string) =>
  `Tpl.fromPath(${from}, './site').then((site) => site.withContext(new Site('harbour')).write('out'))`;
const typedContext = {
  ...folder('../context'),
  'context.ts': `import { createContext } from '@tscgen/core';\nexport class Site extends ${context} {}`,
};

/** `copied` puts the cli under node_modules, as an install does; hosts treat a link differently. */
function host(files: Files, cli: 'copied' | 'linked' = 'copied') {
  const project = createProject(files, 'é (1)');
  project.link('@tscgen/core');
  if (cli === 'linked') {
    project.link('@tscgen/cli');
    return project;
  }
  const to = (name: string) => project.path(`node_modules/@tscgen/cli/${name}`);
  for (const name of ['package.json', 'dist']) {
    fs.cpSync(path.join(cliDir, name), to(name), { recursive: true });
  }
  fs.symlinkSync(
    path.join(cliDir, 'node_modules'),
    to('node_modules'),
    'junction',
  );
  return project;
}

describe("templates see the script's contexts", () => {
  test.each(['module', 'commonjs'])(
    'under tsx, in a package of type %s',
    (type) => {
      const project = host({
        ...typedContext,
        'package.json': JSON.stringify({ type }),
        // A second copy of the module would say so twice.
        'context.ts': `${typedContext['context.ts']}\nconsole.log('loaded');`,
        'run.ts': `import { Tpl } from '@tscgen/cli';\nimport { Site } from './context';\n${use('import.meta')};`,
      });
      const tsx = path.join(cliDir, 'node_modules/tsx/dist/cli.mjs');
      expect(project.node([tsx, 'run.ts'])).toMatchObject({
        status: 0,
        output: 'loaded\n',
      });
      expect(project.tree()).toEqual(expected);
    },
  );

  test('under plain Node, by import', () => {
    const project = host({
      ...folder('~context'),
      'tsconfig.json':
        '{ "compilerOptions": { "paths": { "~context": ["./context.mjs"] } } }',
      'context.mjs': typedContext['context.ts'],
      'run.mjs': `import { Tpl } from '@tscgen/cli';\nimport { Site } from './context.mjs';\nawait ${use('import.meta')};`,
    });
    expect(project.node(['run.mjs'])).toMatchObject({ status: 0, output: '' });
    expect(project.tree()).toEqual(expected);
  });

  test.each(['__filename', '__dirname'])(
    'under plain Node, by require, from %s',
    (from) => {
      const project = host({
        ...folder('../context.cjs'),
        'context.cjs': `module.exports = { Site: require('@tscgen/core').${context} };`,
        'run.cjs': `const { Tpl } = require('@tscgen/cli');\nconst { Site } = require('./context.cjs');\n${use(from)};`,
      });
      expect(project.node(['run.cjs'])).toMatchObject({
        status: 0,
        output: '',
      });
      expect(project.tree()).toEqual(expected);
    },
  );

  test.each([
    ['copied', 'forks'],
    ['copied', 'threads'],
    ['linked', 'forks'],
  ] as const)('under vitest, with the cli %s and a pool of %s', (cli, pool) => {
    const project = host(
      {
        ...typedContext,
        'site.test.ts': `import { Tpl } from '@tscgen/cli';\nimport { Site } from './context';
          test('writes', () => ${use('import.meta')}, 100_000);`,
      },
      cli,
    );
    const vitest = path.join(cliDir, '../../node_modules/vitest/vitest.mjs');
    const run = project.node([vitest, 'run', '--globals', '--pool', pool]);
    expect(run.status, run.output).toBe(0);
    expect(project.tree()).toEqual(expected);
  });

  test('inside a template of the command, with nothing installed', () => {
    const project = createProject({
      ...typedContext,
      'template/all.tpl.ts': `import { Tpl } from '@tscgen/cli';
        import { defineDir } from '@tscgen/core';
        import { Site } from '../context';
        const site = await Tpl.fromPath(import.meta, '..\\\\site');
        export default defineDir({
          site: site.withContext(new Site('harbour')),
          'one.txt': Tpl.fromPath(import.meta, '../site/%5Bid%5D 1.txt.tpl.ts'),
          'two.txt': Tpl.fromPath(import.meta, '../site/plain.ts'),
        });`,
    });
    outputOf(project);
    expect(project.tree('out/all/site')).toEqual(expected);
    expect(project.tree('out/all')).toMatchObject({
      'one.txt': 'page of the default',
      'two.txt': 'copied as it is',
    });
  });
});

test('a missing path is an error that names it', () => {
  const project = createProject({
    'template/a.tpl.ts': `import { Tpl } from '@tscgen/cli';
      export default await Tpl.fromPath(import.meta, '../gone');`,
  });
  expect(errorOf(project)).toMatchObject({
    code: 'template-unreadable',
    at: 'gone',
  });
});

test('a loop of links is an error', async () => {
  const project = createProject({ 'site/a/b.txt': '' });
  fs.symlinkSync(project.path('site'), project.path('site/a/up'), 'junction');
  await expect(Tpl.fromPath(project.root, 'site')).rejects.toThrow(
    /make a loop/,
  );
});

test('a call without the calling module says how to call', async () => {
  await expect(Tpl.fromPath('./site')).rejects.toThrow(
    /Tpl\.fromPath\(import\.meta/,
  );
});
