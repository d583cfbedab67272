import { format } from 'prettier';
import { describe, expect, it } from 'vitest';
import { edited, failure, HandWritten, piece, region, uses } from './edits';

const MARKED = '# tscgen:begin a\n# tscgen:end a\n';

it.each([
  [
    'a.html',
    '\t<!--tscgen:begin a-->\r\n§\t<!--tscgen:end a-->',
    '\tx\r\n\r\n\t  y\r\n',
  ],
  [
    'a.sql',
    '-- tscgen:begin ab\n-- tscgen:end ab\n-- tscgen:begin a\n§-- tscgen:end a',
    'x\n\n  y\n',
  ],
  ['a.ts', '/*\n  tscgen:begin a\n§  tscgen:end a\n*/', '  x\n\n    y\n'],
  ['a.ts', 'gql`\n\t# tscgen:begin a\n§\t# tscgen:end a\n`', '\tx\n\n\t  y\n'],
])('fills a region of %s (%#)', (name, text, lines) => {
  expect(edited(name, text.replace('§', ''), region('a', 'x\n\n  y'))).toBe(
    text.replace('§', lines),
  );
});

it('brings imports into code that is no whole statement', () => {
  const text =
    'const Page = (\n  <a>\n    {/* tscgen:begin a */}\n§    {/* tscgen:end a */}\n  </a>\n);\n';
  const content = piece('<Page>Page</Page>', uses('Page', './about'));
  expect(edited('a.tsx', text.replace('§', ''), region('a', content))).toBe(
    `import { Page as AboutPage } from './about';\n\n${text.replace('§', '    <AboutPage>Page</AboutPage>\n')}`,
  );
});

it('keeps imports out of a region that has some of its own', () => {
  const content = piece("import b from './a';\nA(b);", uses('A', './a'));
  expect(
    edited('a.ts', MARKED.replaceAll('#', '//'), region('a', content)),
  ).toMatch(
    /^import \{ A \} from '.\/a';\n\n\/\/ tscgen:begin a\nimport b from/,
  );
});

it('knows its code after a formatter, but not after a comment', () => {
  const file = new HandWritten('a.ts', MARKED.replaceAll('#', '//'));
  file.settle([region('a', "go('a', 1);")]);
  file.change("go('a', 1);", 'go(\n  "a",\n  1,\n)');
  expect(file.settle([region('a', "go('b');")])).toContain('a\ngo("b")\n//');
  file.change('go("b")', 'go("b") // mine');
  expect(file.run([]).text).toContain('go("b") // mine');
});

it("needs force for a person's lines, and gives them back", () => {
  const text = MARKED.replace('\n', '\nmine\n');
  const file = new HandWritten('a.txt', text);
  expect(file.run([region('a', 'x')])).toMatchObject({
    text,
    conflicts: ["The region 'a' holds the hand-written `mine`."],
  });
  expect(file.run([region('a', 'x')], true)).toMatchObject({
    text: text.replace('mine', 'x'),
    discards: true,
  });
  expect(file.settle([])).toBe(text);
});

it.each(['mine\n', ''])('leaves a region that a person changed to %j', (to) => {
  const file = new HandWritten('a.txt', MARKED);
  const filled = file.settle([region('a', 'x')]);
  file.change('x\n', to);
  const { text } = file;
  expect(file.run([region('a', 'y')])).toMatchObject({
    text,
    conflicts: [],
    warnings: [expect.stringContaining('by hand')],
  });
  expect(file.run([region('a', 'x')], true)).toMatchObject({
    text: filled,
    discards: to !== '',
  });
});

it.each([
  ['# tscgen:begin ab\n# tscgen:end ab', "Did you mean 'ab'?"],
  ['# tscgen:begin a', "has no 'tscgen:end'"],
  [MARKED + MARKED, 'lines 1, 3'],
  ['# tscgen:end a\n# tscgen:begin a', 'ends before it begins'],
  ['tscgen:begin a tscgen:end a', 'on one line'],
  ['tscgen:begin a\ntscgen:begin b\ntscgen:end a', "holds a marker of 'b'"],
])('refuses the markers in %j', (text, words) => {
  expect(failure('a.txt', text, region('a', 'x'))).toContain(words);
});

it.each([
  ['a.txt', [region('a', '# tscgen:end a')], 'holds a marker'],
  ['a.txt', [region('a', 'x'), region('a', 'y')], 'Two edits disagree'],
  ['a.txt', [region('a', piece('A', uses('A', './a')))], 'needs an import'],
  ['a.yaml', [region('a', 'a: [')], 'would not parse'],
])('refuses content for %s (%#)', (name, edits, words) => {
  expect(failure(name, MARKED, ...edits)).toContain(words);
});

describe.each([
  ['a.md', '<!-- § -->', '| a | b |\n|---|:-:|\n| word | longer text |'],
  ['a.md', '<!-- § -->', 'a | b\n--|--\nword | c\n'],
  ['a.md', '<!-- § -->', '# T\n* *word*  and __b__\n* c\n\n***\n\n2 * 3'],
  ['a.yaml', '# §', "a:   {b: 'word', c: [1,2]}\nd:\n    - 'it''s'\ne:\n- 1"],
  ['a.css', '/* § */', "a>b,c{color:#FFF;margin:.50em;content:'word'}"],
  ['a.html', '<!-- § -->', "<ul><li class='a'>word</li><li>b<br></li></ul>"],
])('a region of %s after Prettier (%#)', (name, comment, content) => {
  async function formatted(): Promise<HandWritten> {
    const markers = ['begin', 'end'].map(
      (side) => `${comment.replace('§', `tscgen:${side} a`)}\n`,
    );
    const file = new HandWritten(name, markers.join(''));
    const filled = file.settle([region('a', content)]);
    file.text = await format(filled, { filepath: name });
    expect(file.text).not.toBe(filled);
    return file;
  }
  const next = [region('a', content.replace('word', 'next'))];

  it('is still ours', async () => {
    const file = await formatted();
    const { text } = file;
    expect(file.settle([region('a', content)])).toBe(text);
    expect(file.settle(next)).toContain('next');
  });

  it("is the person's once a word is changed", async () => {
    const file = await formatted();
    file.change('word', 'Word');
    const { text } = file;
    expect(file.run(next)).toMatchObject({
      text,
      warnings: [expect.stringContaining('by hand')],
    });
  });
});

it.each([
  ['a.yaml', 'a:\n  b: 1\nc: 2', 'c: 2', '  c: 2'],
  ['a.py', 'if a:\n  b()\nc()', 'c()', '  c()'],
  ['a.sh', 'echo "$a"', '"$a"', "'$a'"],
  ['a.ini', 'a=1\nb=2', 'b=2', ';b=2'],
  ['a.css', '.a .b {}', '.a .b', '.a.b'],
])('leaves layout with a meaning in %s', (name, content, from, to) => {
  const file = new HandWritten(name, MARKED);
  file.settle([region('a', content)]);
  file.change(from, to);
  const { text } = file;
  expect(file.run([]).text).toBe(text);
});

it('follows a template that changes only its layout', () => {
  const file = new HandWritten('a.txt', MARKED);
  file.settle([region('a', 'x y')]);
  expect(file.settle([region('a', 'x\ny')])).toContain('x\ny\n');
});
