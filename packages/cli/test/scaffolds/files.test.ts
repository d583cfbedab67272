import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bin } from '../project';
import { template, withScaffolds } from './project';

const CARD = ['component', '--name', 'Card'];

test('a scaffold makes files of every kind, edits others, and leaves no record', () => {
  const { make, tree, read, root } = withScaffolds({
    'tscgen.yaml': 'scaffolds: scaffolds\nbanner: Generated.',
    'tsconfig.json': '{ "compilerOptions": { "module": "nodenext" } }',
  });
  expect(make(...CARD).output).toBe(`~ package.json
+ src/Card/Card.css
+ src/Card/size.ts
+ src/Card/view.tsx
~ src/index.ts
3 created, 2 edited
`);
  expect(tree('src/Card')).toEqual({
    'Card.css': 'p {}\n',
    'size.ts': 'export const size = 1;\n',
    'view.tsx': 'export const View = () => <p>Card</p>;\n',
  });
  expect(read('src/index.ts')).toContain(
    "import { View } from './Card/view.js';\r\n",
  );
  expect(read('src/index.ts')).toContain('all = [\r\n  View,\r\n];\r\n');
  expect(read('package.json')).toBe(
    '{\n\t"name": "app",\n\t"views": {\n\t\t"Card": true\n\t}\n}',
  );
  expect(fs.readdirSync(root).filter((name) => name.startsWith('.'))).toEqual(
    [],
  );
});

test('new files are formatted, and an edited one keeps its layout and encoding', () => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  const { make, read, link, path } = withScaffolds({
    'tscgen.yaml': 'scaffolds: scaffolds\nformat: prettier',
    '.prettierrc': '{ "semi": false }',
    'src/index.ts': utf16('export const all   = [1, 2];'),
  });
  link('prettier');
  expect(make(...CARD).stderr).toBe('');
  expect(read('src/Card/view.tsx')).toBe(
    'export const View = () => <p>Card</p>\n',
  );
  expect(fs.readFileSync(path('src/index.ts'), 'utf16le')).toMatch(
    /^\uFEFFimport [^]*all {3}= \[1, 2, View\];$/,
  );
});

test('--dry-run shows files and edits, and an answer stays data in them', () => {
  const { make, snapshot } = withScaffolds();
  const before = snapshot();
  const { status, stdout } = make(
    'component',
    '--name',
    '{run()}',
    '--dry-run',
  );
  expect(status).toBe(0);
  expect(stdout).toContain(
    "+ src/{run()}/view.tsx\n    +export const View = () => <p>{'{run()}'}</p>;\n",
  );
  expect(stdout).toContain('    -export const all = [];\n');
  expect(stdout).toContain('3 to create, 2 to edit');
  expect(snapshot()).toEqual(before);
});

test('a .once() file that is there already is kept, and needs no questions', () => {
  const { make, tree } = withScaffolds({
    'scaffolds/plain/lib/shared.txt.tpl.ts': template(
      "defineFile('new').once()",
    ),
    'scaffolds/plain/lib/[name].txt': 'own',
    'lib/shared.txt': 'mine',
  });
  expect(make('plain', '--set', 'name=a').status).toBe(0);
  expect(tree('lib')).toEqual({ 'a.txt': 'own', 'shared.txt': 'mine' });
});

test('an edit of a generated file comes with a warning', () => {
  const { make, run } = withScaffolds({
    'tscgen.yaml': 'scaffolds: scaffolds\nprojectDir: template\noutDir: src',
    'src/index.ts': null,
    'template/index.static.ts': 'export const all = [];\n',
  });
  expect(run(['generate']).status).toBe(0);
  expect(make(...CARD).stderr).toMatch(
    /^warning +src\/index.ts is generated[^\n]*\n$/,
  );
});

test('generate says what a config of scaffolds alone lacks', () => {
  expect(withScaffolds().run(['generate'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(
      'only scaffolds. This command needs projectDir and outDir',
    ),
  });
});

describe('the project stays exactly as it was', () => {
  function expectRefusal(project, run, message, status = 1) {
    const before = project.snapshot();
    const result = run();
    expect(result.stderr).toMatch(message);
    expect(result.status).toBe(status);
    expect(project.snapshot()).toEqual(before);
  }

  test.each([
    [
      'a file is in the way',
      { 'src/Card/Card.css': 'p {}\n' },
      /Card.css: it exists already/,
    ],
    ['a file stands for a folder', { 'src/Card': '' }, /src\/Card is a file/],
    [
      'a key has another value',
      { 'package.json': '{ "views": { "Card": 1 } }' },
      /package.json: .*Card/,
    ],
    ['a file to edit is missing', { 'src/index.ts': null }, /src\/index.ts/],
    ['a target is missing', { 'src/index.ts': 'const other = [];' }, /all/],
    [
      'an edit would replace lines',
      {
        'notes.md': '<!-- tscgen:begin a -->\nMine.\n<!-- tscgen:end a -->\n',
        'scaffolds/component/notes.md.tpl.ts': template(
          "defineEdit([edit.region('a', 'New.')])",
        ),
      },
      /notes.md: /,
    ],
    [
      "an edit's code doesn't parse",
      {
        'scaffolds/component/src/index.ts.tpl.ts': template(
          "defineEdit([edit.addToList('all', t.code`a +`)])",
        ),
      },
      /invalid-syntax[^]*index.ts.tpl.ts:3:/,
    ],
    [
      "a file's code doesn't parse",
      {
        'scaffolds/component/a.ts.tpl.ts': template('defineFile(t.code`a +`)'),
      },
      /invalid-syntax/,
    ],
  ])('if %s', (_, files, message) => {
    const project = withScaffolds(files);
    expectRefusal(project, () => project.make(...CARD), message);
  });

  test.each([
    ['../outside', /path-escape/],
    ['ABSOLUTE', /path-escape/],
    ['linked/a', /linked is a symlink/],
    ['.GIT/hooks/pre-commit', /would change \.git/],
    ['tscgen.yaml', /would change tscgen.yaml/],
    ['scaffolds/any/a.ts', /would change scaffolds/],
    ['template/a.ts', /would change template/],
    ['out/.tscgen/a', /would change \.tscgen/],
  ])('if an answer leads to %s', (answer, message) => {
    const project = withScaffolds({
      'tscgen.yaml': 'scaffolds: scaffolds\nprojectDir: template',
      'scaffolds/any/[name]': 'text',
      '../beside/a.txt': '',
    });
    fs.symlinkSync(
      project.path('../beside'),
      project.path('linked'),
      'junction',
    );
    const name = answer.replace('ABSOLUTE', project.path('../outside'));
    expectRefusal(
      project,
      () => project.make('any', '--set', `name=${name}`),
      message,
    );
  });

  /** Runs the scaffold, and this statement just before its last file takes its place. */
  function beforeLastRename(statement) {
    const project = withScaffolds({
      'fault.cjs': `const fs = require('node:fs');
        const { renameSync } = fs;
        let isDue = true;
        fs.renameSync = (from, to) => {
          if (isDue && to.endsWith('index.ts')) { isDue = false; ${statement} }
          renameSync(from, to);
        };
        require('node:module').syncBuiltinESMExports();`,
    });
    return [
      project,
      () => project.node(['-r', './fault.cjs', bin, 'new', ...CARD]),
    ];
  }

  test('if the disk refuses the last step', () => {
    const [project, run] = beforeLastRename("renameSync(from, to + '/below');");
    expectRefusal(project, run, /write-failed/);
  });

  test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'])(
    'if %s comes half way',
    (signal) => {
      const [project, run] = beforeLastRename(
        `process.kill(process.pid, '${signal}');`,
      );
      expectRefusal(project, run, /Cancelled/, 130);
    },
  );
});
