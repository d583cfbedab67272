import { describe, expect, test } from 'vitest';
import { changed, conflicted, expectBoth, merged } from './outcomes';

const inFunction = (body: string): string =>
  `function f() {\n${body.replace(/^(?=.)/gm, '  ')}}\n`;

describe('an edit to a nameless call', () => {
  const routes = (key: string, ...names: string[]): string =>
    names
      .map((name) => `route({\n  auth: true,\n  ${key}: '${name}',\n});\n`)
      .join('');
  const open = { 'auth: true': 'auth: false' };

  test.each([
    [routes('path', 'a', 'b'), routes('path', 'z', 'b')],
    [routes('path', 'a'), routes('path', 'z')],
    [routes('handler', 'a', 'b'), routes('handler', 'z', 'b')],
    ['add(Cat, { auth: true });\n', 'add(Dog, { auth: true });\n'],
    ["x = [{ auth: true, id: 'a' }];\n", "x = [{ auth: true, id: 'z' }];\n"],
  ])('in %j does not land on its replacement', (base, generated) => {
    conflicted(base, open, generated);
    conflicted(inFunction(base), open, inFunction(generated));
  });

  test('does not land on its replacement in a switch', () => {
    const body = routes('path', 'a').replace(/^(?=.)/gm, '    ');
    conflicted(`switch (k) {\n  case 1:\n${body}}\n`, open, { "'a'": "'z'" });
  });

  test('follows it when it moves', () => {
    expect(
      merged(routes('path', 'a', 'b'), open, routes('path', 'b', 'a')),
    ).toBe(routes('path', 'b') + changed(routes('path', 'a'), open));
  });

  test('merges with a change to another of its properties', () => {
    expectBoth(routes('path', 'a', 'b'), open, { "'a',": "'a',\n  cache: 1," });
  });

  test('is where a swap is reported', () => {
    const file = (names: string): string =>
      inFunction(routes('path', ...names));
    expect(
      conflicted(file('abcd'), open, file('dbca')).conflicts,
    ).toMatchObject([
      {
        line: 2,
        summary:
          'You edited this statement, and the generator put another in its place.',
      },
    ]);
  });

  test('does not land on its replacement in a long file', () => {
    const names = Array.from({ length: 1000 }, (_, at) => `n${at}`);
    conflicted(routes('handler', ...names), open, { n0: 'z' });
  });
});

test.each([
  ['dropCache();', 'dropUsers();'],
  ["drop('cache');", "drop('users');"],
  ['drop(cache);', 'drop(users);'],
])('a comment above %s does not stay above %s', (old, other) => {
  const body = `a();\n${old}\nc();\n`;
  const inCase = `switch (k) {\n  case 1:\n    ${old}\n}\n`;
  for (const base of [body, inFunction(body), inCase]) {
    const indent = /^ */.exec(
      base.split('\n').find((line) => line.includes(old))!,
    )![0];
    conflicted(base, { [old]: `// Safe.\n${indent}${old}` }, { [old]: other });
  }
});

test('a comment in plain text stays above its setting, and no other', () => {
  const comment = { port: '# Why.\nport' };
  expectBoth('a=1\nport=2\n', comment, { '2': '3' }, 'a.env');
  conflicted('a=1\nport=2\n', comment, { port: 'host' }, 'a.env');
});

describe.each(['a.tsx', 'a.html'])('the fields of a form in %s', (path) => {
  const file = (tags: string): string =>
    path === 'a.tsx' ? `const el = (\n${tags});\n` : tags;
  const form = (...names: string[]): string => {
    const fields = names.map(
      (name) =>
        `  <label>\n    <span>${name}</span>\n    <input name="${name}" />\n  </label>\n`,
    );
    return file(`<form>\n${fields.join('')}</form>\n`);
  };
  const hide = (name: string): Record<string, string> => ({
    [`<label>\n    <span>${name}`]: `<label hidden>\n    <span>${name}`,
  });

  test.each(['a z', 'ab zb', 'abc zbca', 'ab ba', 'ab b'])(
    'an edit to the first of %j lands on no other',
    (names) => {
      const [base, generated] = names.split(' ').map((own) => form(...own));
      conflicted(base!, hide('a'), generated!, path);
    },
  );

  test.each(['azb', 'abz', 'zab'])(
    'an edit stays on its own in %j',
    (names) => {
      const hint = { '"b" />': '"b" />\n    <small>Hint</small>' };
      for (const edit of [hide('b'), hint]) {
        expect(merged(form('a', 'b'), edit, form(...names), path)).toBe(
          changed(form(...names), edit),
        );
      }
    },
  );

  test('a tag goes by its `name`', () => {
    const base = file('<Field name="a">\n  <b>Text</b>\n</Field>\n');
    conflicted(base, { Text: 'Mine' }, { '"a"': '"z"' }, path);
  });

  test('the attributes of a named tag merge one by one', () => {
    const base = file('<input name="a" type="text" />\n');
    const edit = { ' type': ' hidden type' };
    expectBoth(base, edit, { text: 'email' }, path);
    conflicted(base, edit, { '"a"': '"z"' }, path);
    conflicted(base, { text: 'url' }, { text: 'email' }, path);
  });
});

describe('a stub that was filled in, next to a new one', () => {
  const cases = (...names: string[]): string =>
    inFunction(
      `switch (k) {\n${names.map((name) => `  case '${name}':\n    throw todo();\n`).join('')}}\n`,
    );
  const sections = (...names: string[]): string =>
    `# API\n${names.map((name) => `\n## ${name}\n\nTo do.\n`).join('')}`;

  test.each(['abz', 'azb', 'zab'])('stays in its own place in %j', (names) => {
    for (const name of 'ab') {
      const body = {
        [`'${name}':\n      throw todo();`]: `'${name}':\n      go();\n      return 1;`,
      };
      expect(merged(cases('a', 'b'), body, cases(...names))).toBe(
        changed(cases(...names), body),
      );
      const text = { [`${name}\n\nTo do.`]: `${name}\n\nOne.\n\nTwo.` };
      expect(merged(sections('a', 'b'), text, sections(...names), 'a.md')).toBe(
        changed(sections(...names), text),
      );
    }
  });

  test('does not run on into the new case', () => {
    const { conflicts } = conflicted(
      cases('a'),
      { 'throw todo()': 'go()' },
      cases('a', 'z'),
    );
    expect(conflicts[0]!.summary).toContain("let `case 'a'` run on");
  });
});

test('both sides may add members to a union', () => {
  const base = "type K = 'a' | 'b';\n";
  const mine = { "'b'": "'b' | 'x'" };
  expectBoth(base, mine, { "'a'": "'z' | 'a'" });
  expect(merged(base, mine, { "'b'": "'b' | 'g' | 'x'" })).toBe(
    "type K = 'a' | 'b' | 'x' | 'g';\n",
  );
  expect(merged(base, mine, "type K =\n  | 'a'\n  | 'b'\n  | 'g';\n")).toBe(
    "type K =\n  | 'a'\n  | 'b'\n  | 'x'\n  | 'g';\n",
  );
});

test('trailing white space is no edit, unless it is a line break in Markdown', () => {
  expect(merged('a \nb \nc\n', 'a\nb\nx\n', 'g \nb \nc\n', 'a.sh')).toBe(
    'g \nb\nx\n',
  );
  conflicted('a\nb\n', 'a  \nb\n', 'g\nb\n', 'a.md');
});
