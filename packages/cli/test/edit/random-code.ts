import type { PrintedEdit } from '@tscgen/core/internal';
import ts from 'typescript';
import { expect } from 'vitest';
import {
  list,
  member,
  piece,
  region,
  statement,
  textEdit,
  uses,
} from './edits';
import type { Random } from './random';
import { Style } from './random-style';

/** A file, and a way to get edits for it, with a check of the text that they lead to. */
export interface Sample {
  readonly name: string;
  readonly text: string;
  nextRound(): { edits: PrintedEdit[]; check(text: string): void };
}

function randomModule(random: Random): string {
  const style = new Style(random);
  const { quote: q, semicolon: s } = style;
  const from = (name: string) => `from ${q}${name}${q}${s}`;
  const items = ['a', `${q}]${q}`, '...b', '{ c: [1] }', '(d)', '', 'e(\n1)'];
  const array = (indent = '') =>
    style.brackets('[]', random.some(items), ',', indent);
  const head = [
    ...(random.oneIn(8) ? [`${q}use strict${q}${s}`] : []),
    ...random.some([
      `import ${style.brackets('{}', ['a', ...random.some(['b', 'c as d'])])} ${from('./one.js')}`,
      `import two${style.inline()} ${from('./two')}`,
      `import type { T } ${from('./types')}`,
      `import ${q}./a.css${q}${s}`,
    ]),
  ];
  const fields = random.some(['a = 1', 'static b', 'c() {}', '@d() e?: 1']);
  const body = [
    random.pick(
      `export const all = ${array()}${s}`,
      `const all = make(${array()} as const)${s}`,
    ),
    `export default define(() => (${style.brackets('{}', ['a', `inner: ${array(style.unit)}`])}))${s}`,
    `const object = ${style.brackets('{}', random.some(['a', 'b: 1', '...c', 'd() {}']))}${s}`,
    `interface Shape ${style.brackets('{}', random.some(['a: 1', 'b?(): 2']), random.pick(';', ',', ''))}`,
    `enum Kind ${style.brackets('{}', random.some(['A', 'B = 2']))}`,
    `class Thing ${style.brackets('{}', fields, s)}`,
    `function fill() {\n${style.unit}// tscgen:begin body\n${random.pick('', '\n')}${style.unit}/* tscgen:end body */\n}`,
    ...random.some([`let Page = 1${s}`, `export * ${from('./all')}`]),
  ];
  const top = random.pick(
    '',
    '',
    '\n',
    '#!/bin/x\n',
    `// ${style.note()}\n`,
    `/* ${style.note()} */\n\n`,
  );
  const lines = [...head, ...body].map(
    (line, index) =>
      (index === 0 ? '' : s && random.oneIn(15) ? ' ' : style.lineBreak('')) +
      line,
  );
  return style.finish(
    top + lines.join('') + (random.oneIn(3) ? style.lineBreak('') : ''),
  );
}

const IMPORTS = [
  uses('Page', './one'),
  uses('Page', './two'),
  uses('main', './one', { imported: 'default' }),
  uses('Other', './other'),
];

/** Makers of an edit that writes the word `id` once, by the declaration that it lands in. */
const MAKERS: [string, (id: string, random: Random) => PrintedEdit][] = [
  ['all', (id, random) => list('all', expression(id, random))],
  ['all', (id, random) => list('all', expression(id, random))],
  ['default', (id, random) => list('default.inner', expression(id, random))],
  ['default', (id) => member('default', `${id}: 1`)],
  [
    'object',
    (id, random) =>
      member(
        'object',
        random.pick(`${id}: 'a',`, `${id}() {\n  go();\n}`, `// why\n${id}`),
      ),
  ],
  [
    'Shape',
    (id, random) =>
      member(
        'Shape',
        random.pick(
          piece(`${id}: 1;`),
          piece(`/**\n * Why.\n */\n${id}(): 1`),
          piece(`${id}: U,`, uses('U', './types', { isType: true })),
        ),
      ),
  ],
  [
    'Kind',
    (id, random) =>
      member('Kind', random.pick(`${id} = 'a'`, `${id} = 9, // why`)),
  ],
  [
    'Thing',
    (id, random) =>
      member(
        'Thing',
        random.pick(
          `${id} = 1;`,
          `${id}() {\n  go();\n}`,
          `*${id}() {}`,
          `['${id}'] = 1`,
        ),
      ),
  ],
  [
    '',
    (id, random) =>
      statement(
        random.pick(
          `export * from './${id}';`,
          `import './${id}';`,
          `import { ${id} } from './two';`,
          `['${id}'].map(go);`,
          `/** Why. */\nfunction ${id}() {\n  go();\n}`,
          `const ${id} = 1; // why`,
        ),
      ),
  ],
];

function expression(id: string, random: Random) {
  const used = random.pick(...IMPORTS);
  return random.pick(
    piece(id),
    piece(`'${id}',`),
    piece(`// why\n${id} // because`),
    piece(`${used.local}('${id}')`, used),
    piece(
      `{\n  path: '${id}',\n  ${used.local},\n  lines: \`a\n  b\`,\n  size: ${random.below(3)},\n}`,
      used,
    ),
  );
}

export function codeSample(random: Random): Sample {
  const name = random.pick('a.ts', 'a.tsx');
  const text = randomModule(random);
  const make = (index: number) => {
    const id = `added${index}`;
    const [home, maker] = MAKERS[index % MAKERS.length];
    return { id, home, edit: maker(id, random) };
  };
  const pool = Array.from({ length: MAKERS.length * 3 }, (_, index) =>
    make(index),
  );
  return {
    name,
    text,
    nextRound() {
      for (const index of pool.keys()) {
        if (random.oneIn(6)) pool[index] = make(index);
      }
      const used = random.pick(...IMPORTS);
      const content = piece(`if (added100) {\n  ${used.local}('a');\n}`, used);
      const rename = textEdit((now) =>
        now.replace('function fill()', 'function fill(added101)'),
      );
      const chosen = random.some([
        ...(random.oneIn(3) ? random.some(random.some(pool)) : pool),
        { id: 'added100', home: 'fill', edit: region('body', content) },
        { id: 'added101', home: 'fill', edit: rename },
      ]);
      return {
        edits: chosen.map(({ edit }) => edit),
        check(result) {
          const found = addedWords(name, result);
          const wanted = chosen.map(({ id, home }) => `${id} in ${home}`);
          expect(found.sort()).toEqual(wanted.sort());
        },
      };
    },
  };
}

function parseWithTypeScript(name: string, text: string): ts.SourceFile {
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest);
  const { parseDiagnostics } = file as unknown as {
    parseDiagnostics: ts.Diagnostic[];
  };
  expect(parseDiagnostics.map(({ messageText }) => messageText)).toEqual([]);
  return file;
}

/** The words of our edits that TypeScript finds in code, each with the declaration around it. */
export function addedWords(name: string, text: string): string[] {
  const found: string[] = [];
  const file = parseWithTypeScript(name, text);
  for (const top of file.statements) {
    const named = ts.isVariableStatement(top)
      ? top.declarationList.declarations[0]
      : top;
    const own = (named as { name?: ts.Identifier }).name?.text ?? '';
    const home = ts.isExportAssignment(top)
      ? 'default'
      : own.startsWith('added')
        ? ''
        : own;
    const visit = (node: ts.Node): void => {
      if (ts.isIdentifier(node) || ts.isStringLiteral(node)) {
        const [word] = /added\d+/.exec(node.text) ?? [];
        if (word) found.push(`${word} in ${home}`);
      } else if (
        ts.isPropertyAssignment(node) &&
        node.name.getText(file) === 'lines'
      ) {
        expect(node.initializer).toHaveProperty('text', 'a\n  b');
      }
      ts.forEachChild(node, visit);
    };
    visit(top);
  }
  return found;
}

/** An index or a script that is nearly or wholly empty, where imports and statements meet. */
export function shortSample(random: Random): Sample {
  const style = new Style(random);
  const { semicolon: s } = style;
  const name = random.pick('a.ts', 'a.js', 'a.cjs');
  const first =
    name === 'a.cjs'
      ? `const ${style.brackets('{}', ['a'])} = require('./one')${s}`
      : `import a from './one'${s}`;
  const lines = [
    first,
    `// ${style.note()}`,
    `go()${s}`,
    `;[1].map(go)${s}`,
  ].filter(() => random.oneIn(3));
  const text = style.finish(lines.join(random.pick('\n', '\n\n')));
  const pool = [0, 1, 2, 3, 4, 5].map((index) => {
    const used = random.pick(...IMPORTS);
    const id = `added${index}`;
    const code = random.pick(
      piece(`${used.local}(${id});`, used),
      piece(`(${id})();`),
      piece(`// why\nfunction ${id}() {}`),
      piece(`'${id}';`),
    );
    return { id, edit: statement(code) };
  });
  return {
    name,
    text,
    nextRound() {
      const chosen = random.some(pool);
      const wanted = chosen.map(({ id }) => `${id} in `).sort();
      return {
        edits: chosen.map(({ edit }) => edit),
        check: (result) =>
          expect(addedWords(name, result).sort()).toEqual(wanted),
      };
    },
  };
}
