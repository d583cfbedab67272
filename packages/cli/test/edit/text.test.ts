import { expect, it } from 'vitest';
import { edited, failure, HandWritten, list, textEdit } from './edits';

function lastLine(line: string) {
  return textEdit((text) => (text.includes(line) ? text : `${text}${line}\n`));
}

it('shows the function LF, and keeps the ending of every line', () => {
  const edit = textEdit((text) => text.replace(/^a\nb/, 'a\nx\nb'));
  expect(edited('a.txt', '\uFEFFa\r\nb\nc', edit)).toBe('\uFEFFa\r\nx\r\nb\nc');
});

it('stays where it is, and is undone, after changes all around it', () => {
  const file = new HandWritten('a.ts', 'const all = [];\n');
  file.settle([lastLine('ours();')]);
  const { records } = file;
  file.text = `const all = [a];\nabove();\nours();\nbelow();\n`;
  expect(file.settle([lastLine('ours();')])).toMatch(
    /ours\(\);\nbelow\(\);\n$/,
  );
  expect(file.records).toEqual(records);
  expect(file.settle([lastLine('ours();'), list('all', 'x')])).toBe(
    'const all = [a, x];\nabove();\nours();\nbelow();\n',
  );
  expect(file.settle([])).toBe('const all = [a];\nabove();\nbelow();\n');
});

it('takes out the one of several equal lines that it added', () => {
  const file = new HandWritten('a.txt', 'a\nsame\nb\nc\nsame\n');
  file.settle([textEdit((text) => text.replace('b\nc', 'b\nsame\nc'))]);
  file.text = `same\n${file.text.replace('c', 'mine')}`;
  expect(file.settle([])).toBe('same\na\nsame\nb\nmine\nsame\n');
});

it('follows a function that writes other lines, or the same lines elsewhere', () => {
  const file = new HandWritten('a.txt', 'a\nb\n');
  file.settle([lastLine('x')]);
  expect(file.settle([lastLine('y')])).toBe('a\nb\ny\n');
  const first = textEdit((text) => (text.includes('y') ? text : `y\n${text}`));
  expect(file.settle([first])).toBe('y\na\nb\n');
});

it('may change what another edit adds', () => {
  const shout = textEdit((text) => text.replace('x]', 'X]'));
  expect(edited('a.ts', 'const all = [a];', shout, list('all', 'x'))).toBe(
    'const all = [a, X];',
  );
});

it.each([
  ['changed', 'mine\n'],
  ['deleted', ''],
])('leaves lines that a person %s, until force', (_, to) => {
  const file = new HandWritten('a.txt', 'a\n');
  file.settle([lastLine('x')]);
  file.change('x\n', to);
  const { text } = file;
  expect(file.run([lastLine('x')])).toMatchObject({
    text,
    warnings: [expect.stringContaining('by hand')],
  });
  expect(file.run([lastLine('x')], true)).toMatchObject({
    text: `${text}x\n`,
    warnings: [],
  });
});

it('does not delete again a line that a person put back', () => {
  const edit = textEdit((text) => text.replace('b\n', ''));
  const file = new HandWritten('a.txt', 'a\nb\nc\n');
  file.settle([edit]);
  file.text = 'a\nb\nc\n';
  expect(file.run([edit]).text).toBe('a\nb\nc\n');
  expect(file.run([]).text).toBe('a\nb\nc\n');
});

it.each([
  ['a.txt', (text: string) => `${text}x\n`, 'again on a second pass'],
  ['a.txt', () => undefined, 'gave undefined'],
  ['a.json', () => '{', 'would not parse'],
  ['a.ts', () => '{', 'would not parse'],
])('refuses a function for %s (%#)', (name, change, words) => {
  expect(failure(name, '{}\n', textEdit(change))).toContain(words);
});
