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
    warnings: [expect.stringContaining('added it again')],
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

function lastLines(...lines: string[]) {
  return textEdit((text) => {
    const missing = lines.filter((line) => !text.split('\n').includes(line));
    return text + missing.map((line) => `${line}\n`).join('');
  });
}

it.each([
  ['parted', 'm\na\nmine\nz\n', 'm\na\nmine\nz\nnew\n', 'm\nmine\n'],
  ['sorted', 'a\nm\nz\n', 'a\nm\nz\nnew\n', 'm\n'],
  ['turned round', 'z\nm\na\n', 'z\nnew\nm\na\n', 'm\n'],
])('knows lines that a person %s', (_, text, grown, rest) => {
  const file = new HandWritten('.gitignore', 'm\n');
  file.settle([lastLines('a', 'z')]);
  file.text = text;
  expect(file.settle([lastLines('a', 'z')])).toBe(text);
  expect(file.settle([lastLines('a', 'z', 'new')])).toBe(grown);
  expect(file.settle([lastLines('z', 'new')])).toBe(grown.replace('a\n', ''));
  expect(file.settle([])).toBe(rest);
});

it('takes out a parted block with its blank line', () => {
  const file = new HandWritten('a.txt', 'm\n');
  const block = lastLine('\n# Ours\na\nz');
  file.settle([block]);
  file.change('a\n', 'a\nmine\n');
  const { text } = file;
  expect(file.settle([block])).toBe(text);
  expect(file.settle([])).toBe('m\nmine\n');
});

it.each([
  ['z\nm\n', 'a\nz', 'z\nm\na\n'],
  ['m\n', 'a\nz', 'z\nm\na\nmine\nz\n'],
  ['m\n', 'if a {\n  b\n}', 'm\nif a {\n  mine\n  b\n}\n'],
])('takes nothing out where that is not safe (%#)', (before, lines, text) => {
  const file = new HandWritten('a.txt', before);
  file.settle([lastLine(lines)]);
  file.text = text;
  expect(file.run([])).toMatchObject({
    text,
    warnings: [expect.stringContaining('by hand')],
  });
});
