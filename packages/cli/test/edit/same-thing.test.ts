import { describe, expect, it } from 'vitest';
import { edited, HandWritten, list, member, piece } from './edits';
import { region, statement, uses } from './edits';

const saying = (words: string) => [expect.stringContaining(words)];
const all = (items: string) => `const all = [${items}];\n`;

describe("an item beside the person's", () => {
  it.each([
    ["{ path: '/a', page: Mine }", "{ path: '/a', page: S }"],
    ["{ path: '/a', page: S, auth: true }", "{ path: '/a', page: S }"],
    ["{ id: 'x', path: '/a' } as Route", "{ path: '/a', page: S }"],
    ['react({ fast: true })', 'react()'],
    ['react()', 'react({ fast: true })'],
    ['isDev && react(options)', 'react()'],
    ["route('/a', Mine)", "route('/a', S)"],
    ["guard(route('/a', S))", "route('/a', S)"],
    ["page({ path: '/a', view: Mine })", "page({ path: '/a', view: S })"],
  ])('%s is a conflict with %s, and comes back after force', (theirs, ours) => {
    const file = new HandWritten('a.ts', all(theirs));
    const edits = [list('all', ours)];
    expect(file.run(edits)).toMatchObject({
      text: all(theirs),
      records: [],
      conflicts: saying('clashes with the hand-written'),
    });
    expect(file.run(edits, true)).toMatchObject({
      text: all(ours),
      warnings: [],
      discards: true,
    });
    expect(file.settle(edits)).toBe(all(ours));
    expect(file.settle([])).toBe(all(theirs));
  });

  it.each([
    ["{ path: '/a', method: 'GET' }", "{ path: '/a', method: 'POST' }"],
    ['lazy(A)', 'lazy(B)'],
    ["lazy(() => import('./a'))", "lazy(() => import('./b'))"],
    ['provide({ use: A })', 'provide({ use: B })'],
    ["route('GET', '/a')", "route('GET', '/b')"],
    ["route('/a')", 'route()'],
    ["group('/admin', route('/a'))", "route('/a')"],
    ["{ path: '/', children: [{ path: '/a' }] }", "{ path: '/a' }"],
  ])('%s is another thing than %s', (theirs, ours) => {
    expect(edited('a.ts', all(theirs), list('all', ours))).toBe(
      all(`${theirs}, ${ours}`),
    );
  });

  it('may share its identity with another of ours', () => {
    const file = new HandWritten('a.ts', all('x'));
    file.settle([list('all', '{ id: 1, a }')]);
    expect(file.settle([list('all', '{ id: 1, a }', '{ id: 1, b }')])).toBe(
      all('x, { id: 1, a }, { id: 1, b }'),
    );
  });

  it('is not forced over two', () => {
    const file = new HandWritten('a.ts', all('{ id: 1, a }, { id: 1, b }'));
    expect(() => file.run([list('all', '{ id: 1 }')], true)).toThrow(
      'more than it can replace',
    );
  });
});

it('adds a second call for one path with a warning', () => {
  const file = new HandWritten('a.ts', "app.use('/a', mine);\napp.use(b);\n");
  const edits = [statement("app.use('/a', a);", 'app.use(c);')];
  expect(file.run(edits).warnings).toEqual(saying("`app.use('/a', mine);`"));
  expect(file.settle(edits)).toContain("app.use('/a', a);");
});

describe('what a person changed', () => {
  const A = uses('A', './a');
  it.each([
    [statement("app.use('/a', a);"), ', a)', ', auth, a)'],
    [statement(piece('app.use(A);', A)), 'use(A)', 'use(auth, A)'],
    [statement('exports.a = 1;'), '= 1', '= 2'],
    [list('all', "{ label: 'A', href: '/a' }"), "'A'", "'Mine'"],
    [list('all', "route('/a', A)"), "route('/a', A)", "guard(route('/a', A))"],
    [list('all', piece('A', A)), 'x, A', 'x, { provide: A, scope: 1 }'],
    [list('all', piece("{ path: '/a', page: A }", A)), "'/a'", "'/b'"],
  ])('is replaced by force (%#)', (edit, from, to) => {
    const file = new HandWritten('a.ts', `${all('x')}app.use(cors());\n`);
    const text = file.settle([edit]);
    file.change(from, to);
    expect(file.run([edit]).warnings).toEqual(saying('by hand'));
    expect(file.run([edit], true)).toMatchObject({
      text,
      warnings: [],
      discards: true,
    });
  });

  it.each([
    ["app.use('/a', a);", "app.use('/a', b);"],
    [piece('app.use(A);', A), piece('app.use(A());', A)],
  ])('is not doubled when the template changes too (%#)', (first, second) => {
    const file = new HandWritten('a.ts', 'go();\n');
    file.settle([statement(first)]);
    file.change(/(\w\);\n)$/, 'auth, $1');
    const { text } = file;
    expect(file.run([statement(second)])).toMatchObject({
      text,
      warnings: saying('is left so'),
    });
    expect(file.run([statement(second)], true)).toMatchObject({
      text: edited('a.ts', 'go();\n', statement(second)),
      warnings: [],
      discards: true,
    });
  });

  it.each([
    ["{ label: 'Mine', href: '/a' }", "{ label: 'A', href: '/a' }"],
    ["{ id: 1, on: 'GET' }", "{ id: 1, on: 'POST' }"],
  ])('is not sought in %s, which was there before', (theirs, ours) => {
    const file = new HandWritten('a.ts', all(theirs));
    const text = file.settle([list('all', ours)]);
    file.text = all(theirs);
    expect(file.run([list('all', ours)], true)).toMatchObject({
      text,
      warnings: saying('added it again'),
      discards: false,
    });
  });

  it('is not sought in a group that it was moved into', () => {
    const file = new HandWritten('a.ts', all('x'));
    const edits = [list('all', piece('{ id: 1, A }', A))];
    file.settle(edits);
    file.change('{ id: 1, A }', '{ id: 2, children: [{ id: 1, A }] }');
    expect(file.run(edits, true)).toMatchObject({
      text: expect.stringContaining('children'),
      warnings: saying('added it again'),
    });
  });
});

it.each([
  ['/** One. */\nx: 1', '/** Two. */\nx: 1', /One/, 'Mine'],
  ['/** One. */\nx: 1', '/** One. */\nx: 2', /One/, 'Mine'],
  ['x: 1', '/** Two. */\nx: 1', /x: 1/, '/** Mine. */\n  x: 1'],
])('keeps one doc comment from %j to %j', (first, second, from, to) => {
  const file = new HandWritten('a.ts', 'interface A {}');
  file.settle([member('A', first)]);
  file.change(from, to);
  const { text } = file;
  expect(file.run([member('A', second)])).toMatchObject({
    text,
    warnings: saying('by hand'),
  });
  expect(file.run([member('A', second)], true)).toMatchObject({
    text: edited('a.ts', 'interface A {}', member('A', second)),
    discards: true,
  });
});

describe('an import of ours that was deleted', () => {
  const S = piece('S', uses('S', './s'));
  it.each([
    [all(''), list('all', S)],
    [`const S = 1;\n${all('')}`, list('all', S)],
    [
      'interface A {}\n',
      member('A', piece('s: S', uses('S', './s', { isType: true }))),
    ],
    ['// tscgen:begin a\n// tscgen:end a\n', region('a', S)],
  ])('comes back in %j', (before, edit) => {
    const file = new HandWritten('a.ts', before);
    const text = file.settle([edit]);
    file.change(/^import.*\n/, '');
    expect(file.settle([edit])).toBe(text);
    file.change(/^import.*\n+/, '');
    expect(file.settle([])).toBe(before);
  });

  it.each([`${all('')}new S();\n`, `const S = 1;\n${all('S')}`])(
    'stays out of %j',
    (text) => {
      const file = new HandWritten('a.ts', all(''));
      file.settle([list('all', S)]);
      file.text = text;
      expect(file.run([list('all', S)]).text).toBe(text);
    },
  );
});
