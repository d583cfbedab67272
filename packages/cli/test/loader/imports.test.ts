import fs from 'node:fs';
import { expect, test } from 'vitest';
import { errorOf, outputOf, writes } from '../outcome';
import { createProject } from '../project';

test('imported JSON keeps the numbers that JSON.parse gives', () => {
  const project = createProject({
    'plain.json': '{ "a": [1e999, -1e999, -0, null, "-0"], "__proto__": 1 }',
    'loose.json': '// A comment.\n[1e999, -0,]',
    'template/a.tpl.ts': writes(
      'inspect([plain.a, Object.keys(plain), loose], { breakLength: 200 })',
      `import { inspect } from 'node:util';
      import plain from '../plain.json';
      import loose from '../loose.json';`,
    ),
  });
  expect(project.run().status).toBe(0);
  expect(project.tree().a).toBe(
    "[ [ Infinity, -Infinity, -0, null, '-0' ], [ 'a', '__proto__' ], [ Infinity, -0 ] ]",
  );
});

test('a package that is there is not one to install', () => {
  const project = createProject({
    'lib/package.json': '{ "exports": "./dist/index.js" }',
    'node_modules/@ws/other/package.json': '{}',
    'template/a.tpl.ts': writes('1', "import '@ws/lib';"),
  });
  expect(errorOf(project).hint).toMatch(/^Install the package/);
  const link = project.path('node_modules/@ws/lib');
  fs.symlinkSync(project.path('lib'), link, 'junction');
  const { status, stderr } = project.run();
  expect(status).toBe(1);
  expect(stderr).toMatch(/Build the package.*customConditions/s);
  project.write({ 'template/a.tpl.ts': writes('1', "import '@ws/other/a';") });
  expect(errorOf(project).hint).toMatch(/'@ws\/other' is installed/);
});

test.each(['./logo.svg', '@/logo.svg', './logo.svg?raw'])(
  'an import of the asset %s is reported where it is written',
  (specifier) => {
    const project = createProject({
      'tsconfig.json':
        '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'src/logo.svg': '<svg/>',
      'src/app.ts': `\nimport '${specifier}';`,
      'template/a.tpl.ts': writes("'../src/logo.svg'", "import '../src/app';"),
    });
    expect(errorOf(project)).toMatchObject({
      code: 'import-failed',
      at: 'src/app.ts:2:8',
      summary: expect.stringMatching(/'logo.svg'.*bundler/),
    });
  },
);

test('a required file can take the namespace of a CommonJS package', () => {
  const project = createProject({
    'package.json': '{}',
    'node_modules/old/index.js': 'Object.assign(exports, { a: 1 });',
    'src/a.ts': "import * as old from 'old'; export const { a } = old;",
    'template/a.tpl.ts': writes("require('../src/a').a"),
  });
  expect(outputOf(project).a).toBe('1');
});
