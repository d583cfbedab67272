// Random programs of free code, with holes in every kind of place. Each part
// knows the value that it has when it runs, which no scanner has a say in.
import * as t from '@tscgen/builders';

// prettier-ignore
const AWKWARD = [
  '', ' ', '  ', "'", '"', '`', '\\', '${', '$', '{', '}', '{x}', '*/', '/*', '*',
  '/', '//', '\n', '\r', '\r\n', '\n  ', '\t', '\0', '\x7f', '\x85', '\xa0',
  '\u200b', '\u2028', '\u2029', '\ufeff', '\u202e', '\ud800', '\udfff', '😀',
  '漢字', 'é', '<', '>', '</p>', '<b>', '<!--', 'a < b', '&', '&amp;', '&#10;',
  'amp;', '&am', ';', '#', '0', '1', '-1', '(', ')', '[', ']', '?', '+', '-', '^',
  '|', '.', '&&', '=', '=>', '\\n', '\\u0041', 'a', 'Users', 'two words', 'await',
  'class', '__proto__', 'use strict', "Don't", 'say "hi"', '@ts-ignore', 'http://a',
];

/** Text and holes. A hole is an object with a `value`. */
type Parts = (string | { value: unknown })[];

/** An expression, and what it evaluates to. */
interface Valued {
  parts: Parts;
  value: unknown;
}

const hole = (value: unknown) => ({ value });

/** Calls the tag as a template literal with these parts would. */
function toCode(parts: Parts) {
  const raw = [''];
  const values = [];
  for (const part of parts) {
    if (typeof part === 'string') {
      raw[values.length] += part;
    } else {
      values.push(part.value);
      raw.push('');
    }
  }
  return t.code(Object.assign([...raw], { raw }), ...values);
}

/** Mulberry32: the same seed gives the same numbers everywhere. */
function randomFrom(seed: number) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** What the programs call. `h` gives `[tag, props, ...children]`, with texts in a row joined. */
export const RUNTIME = `
  const id = (value) => value, last = (...all) => all.at(-1), n = 8, Box = 'Box', ui = { Card: 'Card' };
  const words = { return: 8, in: 8, default: 8 };
  const h = (tag, props, ...children) => [tag, { ...props }, ...children.reduce((all, child) => {
    if (typeof child === 'string' && typeof all.at(-1) === 'string') all.push(all.pop() + child);
    else if (child !== '') all.push(child);
    return all;
  }, [])];
`;

/** A program that calls `out` with each of `expected`, for a file with JSX or with casts. */
export function randomProgram(seed: number) {
  const random = randomFrom(seed);
  const pick = <T>(items: T[]): T => items[Math.floor(random() * items.length)];
  const some = <T>(most: number, make: () => T): T[] =>
    Array.from({ length: Math.floor(random() * (most + 1)) }, make);
  const hasJsx = random() < 0.6;
  const data = () =>
    random() < 0.5 ? pick(AWKWARD) : some(4, () => pick(AWKWARD)).join('');

  /** Now and then, the same text as a piece of code of its own. */
  const maybeNested = (parts: Parts): Parts =>
    random() < 0.2 ? [hole(toCode(parts))] : parts;

  /** Typed text and data in turn. `typed` pairs source text with its value. */
  function mixed(typed: [string, string][], makeData = data): Valued {
    const runs = some(4, () => {
      const text = makeData();
      return random() < 0.5 ? [hole(text), text] : pick(typed);
    });
    return {
      parts: runs.map(([part]) => part),
      value: runs.map(([, value]) => value).join(''),
    };
  }
  const same = (...texts: string[]) =>
    texts.map((text): [string, string] => [text, text]);
  const between = (open: string, { parts, value }: Valued, close = open) => ({
    parts: [open, ...parts, close],
    value,
  });

  const comment = (): Parts =>
    pick([
      () => [
        '/*',
        ...mixed(same(" it's ", '"', '`', ' <b> ', ' // ')).parts,
        pick(['*/', ' */']),
      ],
      () => ['/* a *', hole(data()), '/ */'],
      () => [
        '//',
        ...mixed(same(" it's ", '"', '`', '<b>', '/*', '{')).parts,
        '\n',
      ],
    ])();

  const inString = same('a', ' ', '//', '/*', '<b>', '}', '{', '`', '${');
  const inTemplate = same('a', ' ', '//', "'", '"', '<b>', '}', '\n  ', '$ ');

  function pattern(): Valued {
    // Halves of a pair that meet in a pattern match as one character.
    const { parts, value } = mixed([
      ...same("'", '"', '`', '<b>', ' '),
      ['[/]', '/'],
      ['\\/', '/'],
      ['\\[', '['],
    ]);
    const repeated = data();
    const tail = pick([
      () => ({ parts: [], value: '' }),
      () => ({ parts: [hole(repeated), '{2}'], value: repeated.repeat(2) }),
      () => ({ parts: ['[', hole(repeated), 'a/]*'], value: repeated }),
    ])();
    const whole = `${value}${tail.value}`;
    return {
      parts: [
        '/^',
        ...parts,
        ...tail.parts,
        '$/',
        pick(['', 's']),
        '.exec(',
        hole(whole),
        ')[0]',
      ],
      value: whole,
    };
  }

  /** Code whose signs could mislead a scanner. It has no effect. */
  const noise = (): Parts =>
    pick<Parts>([
      ['n / 2'],
      ['(n) / 2'],
      ['[n][0] / 2'],
      ['n! / 2'],
      ['words.return / 2'],
      ['words?.in / 2'],
      ['words.default < n'],
      ['({ valueOf: () => 4 } / 2)'],
      ['(function () {} / 2)'],
      ['(class {} / 2)'],
      ['(n ? 1 : {} / 2)'],
      ['i++ / 2'],
      ['n << n'],
      ['n < n'],
      ['n > n'],
      ['n /', hole(2)],
      [hole(4), ' / 2'],
      ['`a` / 2'],
      ["/'/"],
      ['/"/g'],
      ['/`/'],
      ['/[/]/'],
      ['/=/'],
      ['/>/'],
      ['!/<b>/'],
      ["typeof /'/"],
      ['n < /"/'],
      ['n /', hole(/'/)],
      ['id<string>'],
      ['id<Array<number>>(n)'],
      ['<T,>(a: T) => a'],
      ['<T extends object>(a: T) => a'],
      ['async <T,>(a: T) => a'],
      ['id as <T>(a: T) => T'],
      ['id as { <T>(a: T): T; b: <T>(a: T) => T }'],
      ['(a: new <T>() => T) => a'],
      ["'</b>'"],
      ['"<p>"'],
      ...(hasJsx
        ? [
            ["<p>Don't</p>"],
            ['<a href="\\">"</a>'],
            ['<Box />'],
            ['<>`</>'],
            ['<Box>(a)</Box>'],
            ['<a>http://a</a>'],
          ]
        : [
            ['<any>n'],
            ['<T>(n)'],
            ['<Array<T>>n / 2'],
            ['<T[]>n'],
            ['<keyof T>n'],
            ['<{ a: 1 }>n'],
            ['<const>1'],
            ['<T>(a: T) => a'],
          ]),
    ]);

  function expression(depth: number): Valued {
    const inner = () => expression(depth - 1);
    const text = data();
    const leaves = [
      () => ({ parts: [hole(text)], value: text }),
      () => ({ parts: [hole({ key: [text] })], value: { key: [text] } }),
      () => ({ parts: [hole(t.call('id', text))], value: text }),
      () => ({
        parts: ['Object.keys({ [', hole(text), ']: 1 })[0]'],
        value: text,
      }),
      () =>
        between(
          "'",
          mixed([...inString, ['"', '"'], ["\\'", "'"], ['\\0', '\0']]),
        ),
      () => between('"', mixed([...inString, ["'", "'"], ['\\\\', '\\']])),
      () => between('`', mixed(inTemplate)),
      () => ({ parts: ['`$', hole(text), '{`'], value: `$${text}{` }),
      () => between('String.raw`', mixed(same('a', '\\d')), '`'),
      pattern,
    ];
    const wrap = (before: Parts, after: Parts = []) => {
      const { parts, value } = inner();
      return { parts: [...before, ...parts, ...after], value };
    };
    const branches = [
      () =>
        wrap(
          ['last(', ...noise(), pick([', ', ',\n']), ...noise(), ', '],
          [')'],
        ),
      () => wrap(['id(', ...comment()], [' ', ...comment(), ')']),
      () => wrap(['(n > 9 ? ', ...noise(), ' : '], [')']),
      () => wrap(['(() => { ', ...statement(), ' return '], ['; })()']),
      () => wrap(['(() => { ', hole(t.code`return `)], ['; })()']),
      () => wrap(['({ a: '], [' }).a']),
      () => wrap(['[', hole(t.join([data(), data()], ', ')), ', '], ['][2]']),
      () => wrap(['(', hole(t.code`n && `)], [')']),
      () => {
        const { parts, value } = inner();
        const all = [
          '`',
          hole(text),
          '${JSON.stringify(',
          ...parts,
          ')}',
          hole(text),
          '`',
        ];
        return { parts: all, value: text + JSON.stringify(value) + text };
      },
      () => {
        const { parts, value } = inner();
        const json = t.call('JSON.stringify', toCode(parts));
        return {
          parts: [hole(t.templateString(text, json))],
          value: text + JSON.stringify(value),
        };
      },
      ...(hasJsx
        ? Array(6).fill(() => element(depth - 1))
        : [
            () => wrap([pick(['<any>', '<T>', '<A.B>', '<Array<T>>'])]),
            () => wrap(['<', hole(t.stringType()), '>']),
          ]),
    ];
    const made = pick(depth > 0 && random() < 0.7 ? branches : leaves)();
    return { ...made, parts: maybeNested(made.parts) };
  }

  const prose: [string, string][] = [
    ...same(
      'a',
      "Don't",
      '"',
      '`',
      '/',
      '//',
      '/*',
      '(',
      'a b',
      '; ',
      ' = ',
      '\\n',
      'R& D',
    ),
    ['&amp;', '&'],
    ['&copy;', '©'],
  ];

  function attribute(name: string, depth: number): Valued {
    const text = data();
    const made = pick([
      () =>
        between(
          '"',
          mixed([
            ...prose.filter(([typed]) => typed !== '"'),
            ...same('<b>', '{', '}'),
          ]),
        ),
      () => between("'", mixed(prose.filter(([typed]) => typed !== "Don't"))),
      () => ({ parts: ['"&', hole(text), '"'], value: `&${text}` }),
      () => ({ parts: [hole(text)], value: text }),
      () => ({ parts: [hole(t.call('id', text))], value: text }),
      () => ({ parts: [hole({ text })], value: { text } }),
      () => between('{', expression(depth), '}'),
    ])();
    const parts =
      random() < 0.1
        ? [hole(t.spread({ [name]: made.value }))]
        : [
            pick([name, hole(t.identifier(name))]),
            '=',
            ...maybeNested(made.parts),
          ];
    return { parts: maybeNested(parts), value: made.value };
  }

  function child(depth: number): { parts: Parts; values: unknown[] } {
    const text = data();
    const { parts, value } = pick([
      () => mixed(prose),
      () => mixed(prose),
      () => ({
        parts: ['<br />&', hole(text)],
        value: [['br', {}], `&${text}`],
        isList: true,
      }),
      () => ({
        parts: [hole(t.join([text, text], ', '))],
        value: `${text}, ${text}`,
      }),
      () => ({ parts: [hole(t.call('id', text))], value: text }),
      () => ({ parts: ['{', ...comment(), '}'], value: '' }),
      () => between('{', expression(depth), '}'),
      () => (depth > 0 ? element(depth - 1) : mixed(prose)),
    ])();
    const values = parts[0] === '<br />&' ? [...value, ['br', {}]] : [value];
    if (parts[0] === '<br />&')
      return { parts: maybeNested([...parts, '<br />']), values };
    // By itself, `a${text}` is refused: it looks like a name.
    const touchesWord = parts.some(
      (part, at) =>
        part.value !== undefined &&
        /[\w.]\0|\0\w/.test(
          `${parts[at - 1]?.slice?.(-1) ?? ''}\0${parts[at + 1]?.[0] ?? ''}`,
        ),
    );
    return { parts: touchesWord ? parts : maybeNested(parts), values };
  }

  function element(depth: number): Valued {
    const [name, tag] = pick<[Parts[0], string]>([
      ['p', 'p'],
      ['my-tag', 'my-tag'],
      ['Box', 'Box'],
      ['ui.Card', 'Card'],
      [hole(t.identifier('Box')), 'Box'],
      [hole(t.member('ui', 'Card')), 'Card'],
    ]);
    const names = ['title', 'label', 'id'].filter(() => random() < 0.4);
    const attributes = names.map((one) => attribute(one, depth));
    const props = Object.fromEntries(
      names.map((one, at) => [one, attributes[at].value]),
    );
    const open = [
      '<',
      name,
      ...(tag === 'Box' && random() < 0.2 ? ['<Array<string>>'] : []),
    ];
    for (const { parts } of attributes) {
      open.push(
        pick([' ', '\n  ']),
        ...(random() < 0.1 ? comment() : []),
        ...parts,
      );
    }
    if (random() < 0.15)
      return { parts: [...open, ' />'], value: [tag, props] };

    const children = some(4, () => child(depth));
    // A line break means nothing between two tags, or beside data.
    const text = data();
    const onLines = random() < 0.2;
    const inner = children.flatMap(({ parts }) => parts);
    const values = children.flatMap((one) => one.values);
    const joined = [];
    for (const value of onLines ? [text, 'a', text, text] : values) {
      if (typeof value === 'string' && typeof joined.at(-1) === 'string')
        joined.push(joined.pop() + value);
      else if (value !== '') joined.push(value);
    }
    const body = onLines
      ? ['\n  ', hole(text), '\n  a\n  ', hole(text), '\n  ', hole(text), '\n']
      : inner;
    return {
      parts: [...open, '>', ...body, '</', name, '>'],
      value: [tag, props, ...joined],
    };
  }

  /** A statement with no effect, which leaves the scanner expecting another. */
  const statement = (): Parts =>
    pick<() => Parts>([
      () => ['last(', ...noise(), ');'],
      () => ['if (n) {}'],
      () => ['{ function f() {} }'],
      () => ['switch (n) { case 1: {} }'],
      () => ['for (const a of /"/.exec(\'"\')) {}'],
      () => [hole(t.variableBuilder(`v${count++}`).setAssignment(data()))],
      () => ['type A', String(count++), ' = { a: <T>(b: T) => T };'],
      comment,
    ])();

  let count = 0;
  const expected = [];
  const statements = [1, ...some(2, () => 1)].map(() => {
    const isPattern = random() < 0.2;
    const { parts, value } = isPattern ? pattern() : expression(3);
    expected.push(value);
    const lead = pick<Parts>([
      [],
      ['if (n) '],
      ['if (!n) {} else '],
      ['label: '],
    ]);
    const call = isPattern
      ? [...parts, '.replace(/^[^]*$/, out);']
      : ['out(', ...parts, ');'];
    return [...statement(), pick([' ', '\n']), ...lead, ...call, '\n'];
  });
  const main = t
    .functionBuilder('main')
    .addBody(
      t.code`let i = 0;`,
      ...(random() < 0.5
        ? [toCode(statements.flat())]
        : statements.map(toCode)),
    );
  return { path: hasJsx ? 'a.tsx' : 'a.ts', main, expected };
}
