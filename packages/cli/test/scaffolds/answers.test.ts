import { expect, test } from 'vitest';
import { template, withScaffolds } from './project';

test("flags and defaults give typed answers, over the config's vars", () => {
  const { make, read } = withScaffolds({
    'tscgen.yaml':
      'scaffolds: scaffolds\nvars: { team: a, size: 9, style: old }',
  });
  expect(make('ask', '--name', 'A', '--style=css', '--size', '-2').stderr).toBe(
    '',
  );
  expect(JSON.parse(read('A.json'))).toEqual({
    team: 'a',
    name: 'A',
    testId: 'a',
    size: -2,
    story: true,
    style: 'css',
  });

  const { stderr } = make(
    '--set',
    'testId=007',
    'ask',
    '--name=B',
    '--no-story',
    '--style',
    'css',
    '--set',
    'team=b',
    '--set',
    'szie=2',
  );
  expect(stderr).toMatch(/warning +The answer for style is not used/);
  expect(stderr).toMatch(/named szie.* Did you mean size\?/);
  expect(JSON.parse(read('B.json'))).toEqual({
    team: 'b',
    szie: 2,
    name: 'B',
    testId: '007',
    size: 1,
    story: false,
  });
});

test('--json gives the answers and the files, and nothing else', () => {
  const { make, root } = withScaffolds();
  const { stdout } = make(
    'ask',
    '--json',
    '--name',
    'A',
    '--test-id',
    'x',
    '--story=false',
  );
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    ok: true,
    scaffold: 'ask',
    root,
    answers: { name: 'A', testId: 'x', size: 1, story: false },
    written: true,
    files: [{ path: 'A.json', action: 'create' }],
    warnings: [],
  });
});

test('with no terminal, one error lists all that is missing', () => {
  const { status, stdout } = withScaffolds().make('ask', '--json');
  expect(status).toBe(2);
  expect(JSON.parse(stdout).error.details).toEqual([
    '--name <text>  Name?',
    '--style <css|none>  Styles?',
  ]);
});

test.each([
  ['ask --name a', /"a" is not a valid answer for name. Start with a capital/],
  ['ask --name=', /can't be empty/],
  ['ask --size 1x', /It takes a number/],
  ['ask --style scss', /one of css, none/],
  ['ask --story false', /does not take the argument 'false'/],
  ['ask --name --story', /--name needs a value/],
  ['ask --nmae A', /Did you mean --name\?/],
  ['ask --version 2', /--set version=/],
  ['compnent', /Did you mean 'component'\?/],
  ['../scaffolds/ask', /The scaffolds are ask, component/],
  ['--quiet', /needs a scaffold's name[^]*ask\n +component\n/],
])('tscgen new %s is wrong usage, and changes nothing', (args, message) => {
  const { make, snapshot } = withScaffolds();
  const before = snapshot();
  const { status, stderr } = make(...args.split(' '));
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
  expect(snapshot()).toEqual(before);
});

test('--help lists the answers', () => {
  const { status, stdout } = withScaffolds().make('ask', '--help');
  expect(status).toBe(0);
  expect(stdout.replace(/ +/g, ' ')).toContain(`Answers:
 --name <text> Name?
 --test-id <text> Test id? (default: computed)
 --size <number> Size? (default: 1)
 --story, --no-story Add a story? (default: true)
 --style <css|none> Styles? (not always asked)
`);
});

test('a question that is named like one of our flags is answered with --set', () => {
  const { make, read } = withScaffolds({
    'scaffolds/ask/(questions).ts': template(
      "defineQuestions({ quiet: { message: 'Quiet?', default: false } })",
    ),
  });
  const named = ['ask', '--set', 'name=A', '--quiet'];
  expect(make(...named).stderr).toContain('--set quiet=<true|false>');
  expect(make(...named, '--set', 'quiet=true')).toMatchObject({
    status: 0,
    output: '',
  });
  expect(JSON.parse(read('A.json'))).toEqual({ name: 'A', quiet: true });
});

test('a function of a question that throws is shown at its line', () => {
  const { make } = withScaffolds({
    'scaffolds/ask/(questions).ts': template(
      "defineQuestions({ a: { message: 'A?', default: ({ b }) => b.c } })",
    ),
  });
  expect(make('ask').stderr).toMatch(
    /default function of the question 'a' threw[^]*\(questions\).ts:3:/,
  );
});
