import { describe, expect, test } from 'vitest';
import { firstMarkerLine, keepYourSide } from '../../src/merge/markers';
import { conflicted, merged } from './outcomes';

describe.each(['a.ts', 'a.txt'])(
  'lines that end in CR alone, in %s',
  (path) => {
    const base = 'a();\nb();\nc();\n';
    const generated = `${base}d();\n`;

    test.each([
      ['x();\ra();\rb();\rc();\r', 'x();\ra();\rb();\rc();\rd();\r'],
      ['\uFEFFx();\ra();\rb();\rc();', '\uFEFFx();\ra();\rb();\rc();\rd();'],
      ['a();\rb();\rc();\r', 'a();\rb();\rc();\rd();\r'],
    ])('%j keeps its endings', (edited, expected) => {
      expect(merged(base, edited, generated, path)).toBe(expected);
    });

    test('merge when all three sides have them', () => {
      expect(merged('a();\rb();\rc();\r', { a: 'x' }, { c: 'y' }, path)).toBe(
        'x();\rb();\ry();\r',
      );
    });

    test('get markers that can be found and taken out', () => {
      const edited = 'a();\rb(1);\rc();\r';
      const { marked, conflicts } = conflicted(
        base,
        edited,
        { 'b()': 'b(2)' },
        path,
      );
      expect(conflicts[0]!.line).toBe(2);
      expect(marked).not.toContain('\n');
      expect(firstMarkerLine(marked, base)).toBe(2);
      expect(keepYourSide(marked)).toBe(edited);
    });
  },
);

test('a CR inside a line that ends in LF is content', () => {
  expect(merged('a\nb\rc\nd\n', { a: 'x' }, { d: 'y' }, 'a.txt')).toBe(
    'x\nb\rc\ny\n',
  );
});
