import ts from 'typescript';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { key, region, textEdit } from './edits';
import type { Random } from './random';
import type { Sample } from './random-code';
import { Style } from './random-style';

const VALUES = [
  1,
  null,
  false,
  '',
  'plain',
  'no',
  '1.0',
  'a: b # c',
  "it's, [so]",
  ' two\nlines',
  'two\nlines\n',
  'blank lines\n\n\n',
  '\n',
  'a\r\nb\t\u2028',
  [],
  {},
  [1, { a: 'b\nc' }],
  { a: { b: ['c'] }, 'd e': 1 },
];

const PATHS = [
  ['x'],
  ['a: b'],
  ['map', 'x'],
  ['map', 'z'],
  ['map', 'inner', 'x'],
  ['made', 'x'],
  ['made', 'z'],
  ['made', 'deep', 'x'],
  ['made', 'list', 0],
];

export function readJson(text: string): unknown {
  const { config, error } = ts.parseConfigFileTextToJson('a.json', text);
  expect(error?.messageText).toBeUndefined();
  return config;
}

function keySample(name: string, text: string, random: Random): Sample {
  const read = name.endsWith('.json')
    ? readJson
    : (yaml: string) => parse(yaml.replace(/^\uFEFF/, ''));
  return {
    name,
    text,
    nextRound() {
      const chosen = random
        .some(PATHS)
        .map((keys) => ({ keys, value: random.pick<unknown>(...VALUES) }));
      const top = { data: read(text) };
      for (const { keys, value } of chosen) {
        const path = ['data', ...keys];
        let holder = top;
        for (const [index, step] of path.slice(0, -1).entries()) {
          holder = holder[step] ??= path[index + 1] === 0 ? [] : {};
        }
        holder[path.at(-1)] = value;
      }
      return {
        edits: chosen.map(({ keys, value }) => key(keys, value)),
        check: (result) => expect(read(result)).toEqual(top.data),
      };
    },
  };
}

export function jsonSample(random: Random): Sample {
  const style = new Style(random);
  const object = (indent: string, ...more: string[]) =>
    style.brackets(
      '{}',
      random.some(['"a": 1.0', '"b":"}"', '"c": [\n1]', ...more]),
      ',',
      indent,
    );
  const inner = `"inner":${style.inline(' ')}${object(style.unit.repeat(2))}`;
  const text =
    style.inline() + object('', `"map": ${object(style.unit, inner)}`);
  return keySample('a.json', style.finish(text), random);
}

export function yamlSample(random: Random): Sample {
  const style = new Style(random);
  const unit = random.pick('  ', '    ');
  const note = () => (style.hasComment() ? ` # ${style.note()}` : '');
  const below = (indent: string) =>
    random.pick('', '', '', '\n') +
    (style.hasComment() ? `\n${random.pick(indent, '')}# ${style.note()}` : '');
  const flow = (indent: string) =>
    random.pick(
      '{}',
      '{ }',
      '{a: 1}',
      '{ a: [1], b }',
      `{\n${indent}a: 1,${note()}\n${indent}}`,
      `{\n${indent}a: 1${note()}\n${indent}}`,
    );
  const map = (indent: string, nested: string[]): string => {
    const deeper = indent + unit;
    const [name, ...rest] = nested;
    const inner =
      name &&
      (random.oneIn(3)
        ? ` ${flow(deeper)}${note()}`
        : `${note()}${map(deeper, rest)}`);
    const entries = random.some([
      `a: 'one'${note()}`,
      `"b":${note()}`,
      `c: ${random.pick('|-', '>-', '|', '|+')}${note()}\n${deeper}# text\n${deeper}more`,
      `d:\n${indent}- 1${note()}\n${indent}- e: 2`,
      `f: long\n${deeper}text`,
      `g: &unused !!str 1`,
      ...(name ? [`${name}:${inner}`] : []),
    ]);
    return entries
      .map((entry) => `\n${indent}${entry}${below(indent)}`)
      .join('');
  };
  const text = (
    random.pick('', '', '---', `# ${style.note()}`) + map('', ['map', 'inner'])
  ).replace(/^\n/, '');
  // Without a last line break, a block of text that keeps its breaks would gain one by any addition.
  const endings = /\|\+/.test(text) ? ['\n', '\n\n'] : undefined;
  return keySample('a.yaml', style.finish(text, endings), random);
}

export function textSample(random: Random): Sample {
  const style = new Style(random);
  const [open, close] = random.pick(
    ['# ', ''],
    ['<!--', '-->'],
    ['/* ', ' */'],
    ['-- ', ''],
  );
  const filler = () =>
    Array.from({ length: random.below(4) }, () =>
      random.pick('', 'same', '}', '\tsame'),
    );
  const markers = (name: string, indent = random.pick('', style.unit)) => [
    `${indent}${open}tscgen:begin ${name}${close}`,
    ...random.some(['', ' ']),
    `${indent}${open}tscgen:end ${name}${close}`,
  ];
  const lines = ['old', 'doomed', markers('a'), markers('a-b'), 'last'].flatMap(
    (part) => [...filler(), part].flat(),
  );
  const text = style.finish(lines.join('\n'));
  const once = (word: string, change: (now: string) => string) => ({
    word,
    edit: textEdit((now) => (now.includes(word) ? now : change(now))),
  });
  return {
    name: 'a.txt',
    text,
    nextRound() {
      const version = random.below(2);
      const chosen = random.some([
        { word: 'added1', edit: region('a', `added1\n\n  more${version}`) },
        { word: 'added2', edit: region('a-b', 'added2') },
        once('added3', (now) => `${now}\nadded3 ${version}\n`),
        once('added4', (now) => `added4\nsame\n${now}`),
        once('added5', (now) =>
          now.replace('old', 'added5').replace('doomed\n', ''),
        ),
      ]);
      return {
        edits: chosen.map(({ edit }) => edit),
        check(result) {
          const words = chosen.map(({ word }) => word).sort();
          expect([...(result.match(/added\d/g) ?? [])].sort()).toEqual(words);
          expect(result).not.toMatch(`more${1 - version}`);
          expect(result).not.toMatch(`added3 ${1 - version}`);
        },
      };
    },
  };
}
