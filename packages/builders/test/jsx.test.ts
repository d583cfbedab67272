import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import * as t from '../src';
import { awkwardText, runs, timeout } from './support/texts';

const { code } = t;
const name = t.identifier('name');

/** Compiles and runs it. An element is `[tag, props, ...children]`. */
function run(node, fileName = 'a.tsx') {
  const { outputText, diagnostics } = ts.transpileModule(
    `const result = (${Buffer.from(String(node))}\n);`,
    {
      fileName,
      reportDiagnostics: true,
      compilerOptions: { jsx: 'react', jsxFactory: 'h', target: 'es2022' },
    },
  );
  expect(
    diagnostics.map(({ messageText }) => messageText),
    String(node),
  ).toEqual([]);
  const h = (tag, props, ...children) => [tag, { ...props }, ...children];
  return runInThisContext(`(h, name, Box) => { ${outputText}\nreturn result }`)(
    h,
    'Ada',
    'Box',
  );
}

const textOf = (node) => run(node).slice(2).join('');

it.each([
  ['<h1>Users</h1>', code`<h1>${'Users'}</h1>`],
  ['<p>Ada Lovelace, 36</p>', code`<p>${'Ada'} ${'Lovelace'}, ${36}</p>`],
  ["<p>{'a < b'}</p>", code`<p>${'a < b'}</p>`],
  ["<p>{'a'}</p>", code`<p>{${'a'}}</p>`],
  ['<a title="Hi Ada" />', code`<a title="Hi ${'Ada'}" />`],
  ['<a href="?a=1&b=2&c" />', code`<a href="?a=1&b=${'2&c'}" />`],
  ["<a title='Ada' />", code`<a title=${'Ada'} />`],
  [`<a title={'say "hi"'} />`, code`<a title="${'say "hi"'}" />`],
  [
    '<a title={name} n={1}>{name}</a>',
    code`<a title=${name} n=${1}>${name}</a>`,
  ],
  [
    '<p style={{ top: 0 }}>{null}</p>',
    code`<p style=${{ top: 0 }}>${null}</p>`,
  ],
  ['<a {...name} />', code`<a ${t.spread(name)} />`],
  [
    '<ui.Box>a</ui.Box>',
    code`<${t.member('ui', 'Box')}>${'a'}</${t.member('ui', 'Box')}>`,
  ],
  ['<h2>a</h2>', code`<h${2}>${'a'}</h${2}>`],
  [
    '<p>name<b />a + b</p>',
    code`<p>${code`name`}${t.raw('<b />')}${t.join([code`a`, code`b`], ' + ')}</p>`,
  ],
  [
    '<a href="https://a.example">a</a>',
    code`<a href="${t.raw('https://a.example')}">a</a>`,
  ],
  [
    "<p>Don't <b onClick={() => log('name')}>go</b></p>",
    code`<p>Don't <b onClick={() => log(${'name'})}>go</b></p>`,
  ],
])('prints %s', (text, node) => {
  expect(String(node)).toBe(text);
});

it(
  'keeps any text as text, as a child and in an attribute',
  () => {
    const entities = fc.constantFrom(
      '&amp;',
      '&',
      'amp;',
      '&#1',
      ';',
      ' a ',
      '{x}',
    );
    const text = fc.oneof(awkwardText, entities);
    fc.assert(
      fc.property(text, text, (a, b) => {
        const [, props, ...children] = run(
          code`<p a="${a}${b}" b='&copy;"${a}' c=${b}>Don't ${a}${b}&amp;${a}</p>`,
        );
        expect(props).toEqual({ a: a + b, b: `©"${a}`, c: b });
        expect(children.join('')).toBe(`Don't ${a}${b}&${a}`);
      }),
      runs(300),
    );
  },
  timeout,
);

it('joins lines beside data in one way, whatever the data', () => {
  for (const text of ['plain', '<odd>']) {
    const node = code`
      <p>
        Hello
        ${text}
        ${text} and
        ${text}
      </p>
    `;
    expect(textOf(node)).toBe(`Hello${text}${text} and${text}`);
  }
});

it('knows each entity that the compiler knows, in an attribute that it rewrites', () => {
  const source = ts.sys.readFile(
    ts.getDefaultLibFilePath({}).replace(/lib\.d\.ts$/, 'typescript.js'),
  );
  const table = /var entities = new Map\(Object\.entries\(\{([^}]*)/.exec(
    source,
  )[1];
  const typed =
    table
      .match(/\w+(?=:)/g)
      .map((one) => `&${one};`)
      .join('') + '&#65;&#x42;&nope;';
  expect(typed.split(';').length).toBeGreaterThan(250);
  const element = (data) =>
    code(Object.assign([], { raw: [`<a b="${typed}`, '" />'] }), data);
  expect(run(element('"'))[1].b).toBe(`${run(element(''))[1].b}"`);
});

describe('code that is spliced into JSX is read as JSX', () => {
  const odd = '{a} & "b"';

  it.each([
    ['words and data', () => code`Hello ${odd}!`, `Hello ${odd}!`],
    ['an apostrophe before a node', () => code`Don't, ${name}`, "Don't, Ada"],
    ['data that ends a word', () => code`${2} item${'s'}`, '2 items'],
    ['outer spaces', () => code`${code`a `}${code` `}${code` b`}`, 'a   b'],
    ['a URL', () => code`${code`http://a`}.`, 'http://a.'],
    ['joined data', () => t.join([odd, 'b'], ', '), `${odd}, b`],
    ['joined expressions', () => t.join([name, name]), 'AdaAda'],
    [
      'joined prose',
      () => t.join([code`It's ${name}`, code`!`], ''),
      "It's Ada!",
    ],
  ])('%s', (_, make, text) => {
    expect(textOf(code`<p>${make()}</p>`)).toBe(text);
  });

  it('elements side by side', () => {
    const row = code`<dt>${odd}</dt><dd>${'b'}</dd>${'c'}`;
    expect(run(code`<dl>${row}</dl>`)).toEqual([
      'dl',
      {},
      ['dt', {}, odd],
      ['dd', {}, 'b'],
      'c',
    ]);
  });

  it('attributes', () => {
    const attributes = [
      code`title="${odd}"`,
      code`id=${name}`,
      code`lang=${'\\'}`,
    ];
    expect(
      run(code`<a${code` hidden`} ${t.join(attributes, ' ')} />`)[1],
    ).toEqual({ hidden: true, title: odd, id: 'Ada', lang: '\\' });
  });

  it('and what is only prose is refused anywhere else', () => {
    const prose = code`Don't ${t.call('f')}`;
    expect(() => String(code`return ${prose};`)).toThrow(
      /move it outside the quotes/,
    );
  });

  it('does not see later changes to its data', () => {
    const style = { top: 0 };
    const attribute = code`style=${style}`;
    style.top = 1;
    expect(run(code`<a ${attribute} />`)[1]).toEqual({ style: { top: 0 } });
  });
});

it.each([
  [code`<string>${'a'}`],
  [code`<T>(${'a'})`],
  [code`<Array<T>>${'a'}`],
  [code`<${t.stringType()}>${'a'}`],
  [code`[<T>"</T>", ${'a'}][1]`],
  [code`(<T>(a: T) => a)(${'a'})`],
])('leaves a cast a cast: %s', (node) => {
  expect(run(node, 'a.ts')).toBe('a');
});

it.each([
  ['a cast or an element', () => code`<T>${'a'} // </T>`],
  [
    'a division or a pattern',
    () => code`let a
    /${'b'}/`,
  ],
  [
    'a division or a pattern, after a bracket from elsewhere',
    () => code`a) /${'b'}/`,
  ],
  ['children or code, after a tag from elsewhere', () => code`</b>${'a'}`],
  ["a tag's name", () => code`<${'p'} a="b" />`],
  ["an attribute's name", () => code`<a data-${'b'}="c" />`],
  ['attributes', () => code`<a id="a" ${{ b: 1 }} />`],
])('refuses data where it could be, or is, %s', (_, make) => {
  expect(() => String(make())).toThrow(
    expect.objectContaining({ code: 'unsafe-splice' }),
  );
});
