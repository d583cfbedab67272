import fs from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { version } from '../../package.json';
import { createProject } from '../project';
import { createFolder, MANIFEST, RECORDS } from './folder';

const timeless = (text: string) => text.replace(/in \d+\.\d\d s/, 'in 0.00 s');
const fileTemplate = (body: string) =>
  `import { defineFile, Vars } from '@tscgen/core';\n${body}\n`;

describe('usage', () => {
  test('--help and --version need no project', () => {
    const project = createProject({ 'tscgen.yaml': null });
    expect(project.run(['--version'])).toMatchObject({
      status: 0,
      stdout: `${version}\n`,
    });
    expect(project.run(['explain', '-h'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('--out-dir'),
    });
    expect(project.run([])).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('explain <file>'),
    });
  });

  test.each([
    ['genrate', 'Did you mean generate?'],
    ['generate --chek', 'Did you mean --check?'],
    ['generate --force=no', '--force takes no value'],
    ['generate --out-dir --check', '--out-dir needs a value'],
    ['generate --out-dir=', '--out-dir needs a value'],
    ['generate extra', "does not take the argument 'extra'"],
    ['generate --set novalue', 'novalue'],
    ['generate --check --watch', "can't be combined with --watch"],
    ['clean --force', 'tscgen clean has no flag --force'],
    ['explain', 'needs a file'],
  ])('tscgen %s exits 2 and writes nothing', (args, message) => {
    const project = createProject({ 'template/a.txt': 'a' });
    expect(project.run(args.split(' '))).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
    expect(project.exists('out')).toBe(false);
  });

  test('values stay text, --set repeats, and otherwise the last flag wins', () => {
    const project = createProject({
      'template/v.txt.tpl.ts': fileTemplate(
        'export default defineFile(Object.values(Vars.getContextValue()).join());',
      ),
    });
    project.run(
      '--quiet generate --out-dir x --out-dir 007 --set a=x --set=b=y=z'.split(
        ' ',
      ),
    );
    expect(project.tree('007')).toEqual({ 'v.txt': 'x,y=z' });
    expect(project.exists('x')).toBe(false);
  });
});

describe('the terminal', () => {
  test('lists the changes and sums them up; --quiet does not', async () => {
    const folder = createFolder();
    await folder.sync({ a: '1', b: '1', c: '1' });
    folder.want({ a: '1', b: '2', d: '2' });
    expect(timeless(folder.run().output)).toBe(
      '~ out/b\n- out/c\n+ out/d\n1 created, 1 updated, 1 unchanged, 1 removed in 0.00 s\n',
    );
    folder.want({});
    expect(folder.run(['generate', '--quiet'])).toMatchObject({
      status: 0,
      output: '',
    });
    expect(folder.tree()).toEqual({});
  });

  test('cuts a long list of changes short, but never a list of conflicts', () => {
    const paths = Array.from({ length: 50 }, (_, n) => `f${n}`);
    const folder = createFolder();
    folder.want(Object.fromEntries(paths.map((path) => [path, '1'])));
    expect(folder.run().stdout).toContain('… and 30 more\n50 created');
    folder.write(
      Object.fromEntries(paths.map((path) => [`out/${path}`, 'mine'])),
    );
    const { status, stderr } = folder.run();
    expect(stderr.match(/out\/f\d+: edited/g)).toHaveLength(50);
    expect(stderr).toMatch(/\[output-conflict][^]*--force/);
    expect(status).toBe(1);
    expect(
      folder.run(['generate', '--force']).stdout.match(/forced/g),
    ).toHaveLength(50);
  });

  test('--check names the files and exits 1', async () => {
    const folder = createFolder();
    await folder.sync({ a: '1', b: '1' });
    folder.want({ a: '2', c: '1' });
    const before = folder.snapshot();
    expect(folder.run(['generate', '--check', '--quiet'])).toMatchObject({
      status: 1,
      output: [
        'error  The output is out of date.  [out-of-date]',
        '  out/a: outdated',
        '  out/b: stale',
        '  out/c: missing',
        '  Run tscgen generate. To see the changes first, add --dry-run.\n',
      ].join('\n'),
    });
    expect(folder.snapshot()).toEqual(before);
    folder.want({ a: '1', b: '1' });
    expect(folder.run(['generate', '--check']).status).toBe(0);
  });

  test('--dry-run shows diffs, in colour only where it is wanted', async () => {
    const folder = createFolder();
    await folder.sync({ a: 'one\ntwo\n', b: '\0' });
    folder.want({ a: 'one\n2\n', c: '\x1b[2J\n' });
    const dryRun = (env: Record<string, string>) =>
      folder.run(['generate', '--dry-run'], {
        env: { NO_COLOR: undefined, ...env },
      });
    const { status, stdout } = dryRun({});
    expect(timeless(stdout).split('\n')).toEqual([
      '~ out/a',
      '    @@ -1,2 +1,2 @@',
      '     one',
      '    -two',
      '    +2',
      '- out/b',
      '    (binary)',
      '+ out/c',
      '    +\\x1b[2J',
      '1 to create, 1 to update, 0 unchanged, 1 to remove in 0.00 s',
      '',
    ]);
    expect(status).toBe(0);
    expect(dryRun({ FORCE_COLOR: '1' }).stdout).toContain(
      '\x1b[31m-two\x1b[39m',
    );
    expect(dryRun({ FORCE_COLOR: '1', NO_COLOR: '1' }).stdout).not.toContain(
      '\x1b',
    );
  });

  test('--dry-run shows all of an edited file that --force would remove', async () => {
    const folder = createFolder({ 'wanted.json': '{}' });
    await folder.sync({ a: '' });
    folder.write({ 'out/a': `${'\n'.repeat(99)}mine\n` });
    expect(folder.run(['generate', '--dry-run'])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('-mine\n'),
    });
  });

  test("an error has a code frame and the user's own calls alone", () => {
    const project = createProject({
      'template/a.txt.tpl.ts': fileTemplate(
        "function fail() {\n  throw new Error('No luck');\n}\nexport default defineFile(() => fail());",
      ),
    });
    const { status, stderr } = project.run();
    expect(stderr).toMatch(
      /^error {2}.*No luck.* {2}\[template-failed]\n {2}template\/a.txt.tpl.ts:3:9\n/,
    );
    expect(stderr).toContain(
      "  > 3 |   throw new Error('No luck');\n      |         ^\n",
    );
    expect(stderr.match(/ at .*/g)).toEqual([
      expect.stringContaining('a.txt.tpl.ts:3:9'),
      expect.stringContaining('a.txt.tpl.ts:5:'),
    ]);
    expect(status).toBe(1);
    expect(project.exists('out')).toBe(false);
  });

  test.each([
    [
      'leaves a timer running',
      "setInterval(() => {}, 1000); export default defineFile('a');",
      0,
    ],
    [
      'waits for ever',
      'export default defineFile(() => new Promise(() => {}));',
      1,
    ],
    [
      'throws from a timer',
      "export default defineFile(() => new Promise(() => setTimeout(() => { throw new Error('Late'); })));",
      1,
    ],
    [
      'calls process.exit(0)',
      'export default defineFile(() => process.exit(0));',
      1,
    ],
  ])('the command ends truthfully when a template %s', (_, body, status) => {
    const project = createProject({ 'template/a.tpl.ts': fileTemplate(body) });
    expect(project.run()).toMatchObject({
      status,
      stderr: expect.stringMatching(status ? /^error / : /^$/),
    });
    expect(project.exists('out')).toBe(status === 0);
  });
});

describe('--json', () => {
  const noisy = {
    'template/a.txt.tpl.ts': fileTemplate(
      "console.log('noise');\nexport default defineFile('a');",
    ),
  };

  test('prints the plan, and nothing that a template prints', () => {
    const project = createProject(noisy);
    const { stdout, stderr } = project.run(['generate', '--json']);
    expect(JSON.parse(stdout)).toEqual({
      version: 1,
      ok: true,
      outDir: project.path('out'),
      upToDate: false,
      written: true,
      counts: { create: 1, update: 0, keep: 0, remove: 0, conflict: 0 },
      files: [
        { path: 'a.txt', action: 'create', template: 'template/a.txt.tpl.ts' },
      ],
      manifest: 'create',
      warnings: [],
    });
    expect(stderr).toBe('noise\n');
  });

  test('prints errors, with the plan if there is one', () => {
    const project = createProject({ ...noisy, 'out/a.txt': 'mine' });
    expect(
      JSON.parse(project.run(['generate', '--json']).stdout),
    ).toMatchObject({
      ok: false,
      files: [{ action: 'conflict', reason: 'foreign' }],
      error: {
        code: 'output-conflict',
        details: ['out/a.txt: not written by tscgen'],
      },
    });
    const { status, stdout } = project.run(['generate', '--json', '--nope']);
    expect([status, JSON.parse(stdout).error.code]).toEqual([2, 'usage']);
  });

  test('a large plan arrives whole through a pipe', () => {
    const folder = createFolder();
    folder.want(
      Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`f${n}`, ''])),
    );
    expect(
      JSON.parse(folder.run(['generate', '--json', '--dry-run']).stdout).files,
    ).toHaveLength(5000);
  });

  test('with --watch, prints one object a line, and outlives a conflict', async () => {
    const project = createProject({ ...noisy, 'out/a.txt': 'mine' });
    let stdout = '';
    project
      .start(['generate', '--json', '--watch'])
      .child.stdout.on('data', (text) => (stdout += text));
    const objects = () =>
      stdout
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line));
    await vi.waitUntil(() => objects().length > 0, { timeout: 120_000 });
    project.write({ 'out/a.txt': null, 'template/b.txt': 'b' });
    await vi.waitUntil(() => objects().at(-1).ok, { timeout: 120_000 });
    expect(objects()[0].error.code).toBe('output-conflict');
    expect(project.tree()).toEqual({ 'a.txt': 'a', 'b.txt': 'b' });
  });
});

describe('clean', () => {
  test('removes only what is ours and unedited, without running templates', async () => {
    const folder = createFolder({ 'out/notes': 'mine' });
    await folder.sync({
      'a/b': '1',
      edited: '1',
      seed: { content: '1', once: true },
    });
    folder.write({ 'out/edited': 'mine' });
    const before = folder.snapshot();
    expect(folder.run(['clean', '--dry-run']).stdout).toContain('1 to remove');
    expect(folder.snapshot()).toEqual(before);

    expect(folder.run(['clean'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('out/edited  (kept: edited'),
    });
    expect(folder.names()).toEqual([...RECORDS, 'edited', 'notes', 'seed']);
    folder.write({ 'out/edited': '1' });
    folder.run(['clean']);
    expect(folder.names()).toEqual(['notes', 'seed']);
  });

  test('with no output, makes none', () => {
    const folder = createFolder();
    expect(folder.run(['clean']).status).toBe(0);
    expect(folder.exists('out')).toBe(false);
  });

  test('with an unreadable manifest, removes nothing', () => {
    const folder = createFolder({ [MANIFEST]: '<<<<<<<', 'out/a': '1' });
    expect(folder.run(['clean']).stderr).toMatch(/^warning /);
    expect(folder.names()).toEqual([...RECORDS, 'a']);
  });
});

test('explain says where a file came from and whether it was edited', async () => {
  const folder = createFolder();
  await folder.sync({
    'm/Pet.ts': '1',
    edited: '1',
    gone: '1',
    seed: { content: '1', once: true },
  });
  folder.write({ 'out/edited': 'mine', 'out/gone': null });
  expect(folder.run(['explain', 'out/m/Pet.ts']).stdout).toBe(
    "out/m/Pet.ts\n  template  template/[path].tpl.ts\n  params    { path: 'm/Pet.ts' }\n  status    unchanged since it was generated\n",
  );
  const statusOf = (file: string, cwd = '.') =>
    JSON.parse(folder.run(['explain', file, '--json'], { cwd }).stdout).status;
  expect([
    statusOf('../edited', 'out/m'),
    statusOf('gone'),
    statusOf(folder.path('out/seed')),
  ]).toEqual(['edited', 'missing', 'once']);
  expect(folder.run(['explain', 'out/m/Pets.ts'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Did you mean out/m/Pet.ts?'),
  });
});

describe('faults that generators are known for', () => {
  test.each(['', 'outDir:', "outDir: ''"])(
    '%j is a config error that costs no diary',
    (line) => {
      const folder = createFolder({
        'tscgen.yaml': `projectDir: template\n${line}\n`,
        'diary.txt': 'mine',
        'wanted.json': '{}',
      });
      const before = folder.snapshot();
      expect([
        folder.run(['generate']).status,
        folder.run(['clean']).status,
      ]).toEqual([2, 2]);
      expect(folder.snapshot()).toEqual(before);
    },
  );

  test('a file that quotes the banner is not ours', async () => {
    const mine = "// Generated\n\nexport const banner = '// Generated';\n";
    const folder = createFolder({
      'tscgen.yaml': 'projectDir: template\noutDir: out\nbanner: Generated\n',
      'out/banner.ts': mine,
    });
    await folder.sync({ 'a.ts': '' }, { force: true });
    folder.run(['clean']);
    expect(folder.tree()).toEqual({ 'banner.ts': mine });
  });

  test('a renamed group leaves no folder behind', () => {
    const project = createProject({
      'template/api/[group]/index.ts': `
        import * as t from '@tscgen/builders';
        import { register, Vars } from '@tscgen/core';
        export default register('Api')
          .withInputs(() => [{ data: 0, params: { group: Vars.getContextValue().group } }])
          .generateExports(() => ({ exports: { Api: t.interfaceBuilder('Api').markExport() } }));`,
    });
    project.run(['generate', '--set', 'group=boats']);
    expect(project.exists('out/api/boats/index.ts')).toBe(true);
    project.run(['generate', '--set', 'group=ships']);
    expect(fs.readdirSync(project.path('out/api'))).toEqual(['ships']);
    expect(project.exists('out/api/ships/index.ts')).toBe(true);
  });
});

test.each([
  [
    'run.mjs',
    "import fs from 'node:fs'; import { generate } from '@tscgen/cli';",
  ],
  [
    'run.cjs',
    "const fs = require('node:fs'); const { generate } = require('@tscgen/cli');",
  ],
])(
  'generate() in %s returns plans, rejects on failure, and prints nothing',
  (script, imports) => {
    const template = (text: string) =>
      fileTemplate(
        `export default defineFile('${text}' + Vars.getContextValue().n);`,
      );
    const project = createProject({
      'app/tscgen.yaml': 'projectDir: template\noutDir: out\n',
      'app/template/a.tpl.ts': template('old'),
      [script]: `${imports}
      (async () => {
        const run = (options) => generate({ cwd: 'app', vars: { n: 1 }, ...options });
        const results = [await run()];
        fs.writeFileSync('app/template/a.tpl.ts', ${JSON.stringify(template('new'))});
        results.push(await run({ check: true }));
        fs.writeFileSync('app/out/a', 'mine');
        results.push(await run().catch(({ code, plan }) => ({ code, plan })), await run({ force: true }));
        fs.writeFileSync('results.json', JSON.stringify(results));
      })();`,
    });
    project.link('@tscgen/cli');
    expect(project.node([script])).toMatchObject({ status: 0, output: '' });
    expect(JSON.parse(project.read('results.json'))).toMatchObject([
      { ok: true, counts: { create: 1 } },
      { ok: false, written: false, counts: { update: 1 } },
      { code: 'output-conflict', plan: { counts: { conflict: 1 } } },
      { ok: true, written: true },
    ]);
    expect(project.tree('app/out')).toEqual({ a: 'new1' });
  },
);
