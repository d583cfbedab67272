import { format, type Options } from 'prettier';
import { describe, expect, test } from 'vitest';
import { changed, conflicted, merged } from './outcomes';

const SOURCE = `// Generated.
import { Injectable, type OnInit, somethingWithALongName, anotherLongName } from 'framework';

export type Status = 'available' | 'pending' | 'sold' | 'reserved' | (() => void) | 'it\\'s';

export interface Pet { id: number; 'pet-name': string; tags?: (string | number)[]; rename(to: string): void }

export const limits = { 'a': 1.50, 'b-c': 0XFF, pick: x => x.id, made: new Date, sum: (1 + 2) * 3 % 4 };

@Injectable()
export class Pets implements OnInit {
  count = 0;
  [key: string]: unknown;

  /** Lists pets. */
  async findAll(limit: number, offset: number, sortedBy: keyof Pet): Promise<Pet[]> {
    const query = \`select *
      from pets \${limit}\`;
    [limit, offset].forEach(value => check(value, /a b/gi, somethingWithALongName, anotherLongName));
    for (let i = 0; i < 2; i++) if (limit && (offset && sortedBy) || (await ready())) break;
    return client.request(query).then(response => response.body).catch(error => report(error, 'failed'));
  }
}

export function Card({ pet, onPick }: { pet: Pet; onPick: () => void }) {
  return <section className="card" title='A "pet"' onClick={() => onPick()}>
    <h1>The name of this pet is <b>{pet.id}</b> and it is looking for a <i>good</i> home today</h1>
    {pet.tags ? <Tags values={pet.tags} separator=", " emptyText="There are none" /> : null}
    <footer>Adopt</footer>
  </section>;
}
`;

const STYLES: Options[] = [
  { singleQuote: true, jsxSingleQuote: true, quoteProps: 'consistent' },
  { semi: false, trailingComma: 'none', arrowParens: 'avoid' },
  { printWidth: 40, bracketSameLine: true },
  { printWidth: 200, bracketSpacing: false, objectWrap: 'collapse' },
  { useTabs: true, printWidth: 60, singleAttributePerLine: true },
  {
    tabWidth: 4,
    experimentalOperatorPosition: 'start',
    experimentalTernaries: true,
  },
];

const EDITS: Record<string, string>[] = [
  { 'count = 0;': 'count = 0;\n  mine = true;' },
  { 'const query': 'audit(limit);\n const query' },
  { "'failed'": "'failed badly'" },
  { '<footer>Adopt</footer>': '<footer>Adopt</footer>\n<Mine />' },
  {
    'id: number;': 'id: number; mine: 1;',
    'anotherLongName }': 'anotherLongName, mine }',
  },
];
const CHANGES: Record<string, string>[] = [
  {},
  {
    'offset: number': 'offset: bigint',
    "'sold'": "'gone'",
    'to: string': 'to: Name',
    '* 3': '* 5',
  },
  { 'i < 2': 'i < 3', 'The name': 'The number' },
];

const pretty = (text: string, options: Options = {}): Promise<string> =>
  format(text, { parser: 'typescript', filepath: 'a.tsx', ...options });

/** One layout for any text, so that two can be compared. */
const canonical = (text: string): Promise<string> =>
  pretty(text, { objectWrap: 'collapse' });

describe.each(STYLES)('with %j', (style) => {
  test.each(['generator', 'person'])(
    'the %s reformats the file',
    async (who) => {
      const base = await pretty(SOURCE);
      for (const edit of EDITS) {
        for (const change of CHANGES) {
          const edited = await pretty(
            changed(SOURCE, edit),
            who === 'person' ? style : {},
          );
          const generated = await pretty(
            changed(SOURCE, change),
            who === 'generator' ? style : {},
          );
          const text = merged(base, edited, generated, 'a.tsx');
          expect(await canonical(text)).toBe(
            await canonical(changed(changed(SOURCE, edit), change)),
          );
        }
      }
    },
  );

  test('turning the formatter on is no change to what the person removed', async () => {
    expect(
      merged(
        SOURCE,
        '// Generated.\n',
        await pretty(SOURCE, style),
        'a.tsx',
      ).trim(),
    ).toBe('// Generated.');
  });

  test('what nobody edited takes the new layout', async () => {
    const mine = 'const  mine = "as typed"\n';
    const base = await pretty(SOURCE);
    const generated = await pretty(SOURCE, style);
    expect(merged(base, base + mine, generated, 'a.tsx')).toBe(
      generated + mine,
    );
  });

  test("the person's layout stays, and a new member follows its indentation", async () => {
    const change = { 'unknown;': 'unknown;\n  reset() {\n if (a) {} }' };
    const generated = await pretty(changed(SOURCE, change));
    const text = merged(
      await pretty(SOURCE),
      await pretty(SOURCE, style),
      generated,
      'a.tsx',
    );
    expect(text).toBe(await pretty(changed(SOURCE, change), style));
  });
});

test("the person's lines change in indentation alone when the generator's does", () => {
  const base = 'class A {\n  f() {\n    todo();\n  }\n  g = "a";\n}\n';
  const generated = "class A {\n\tf() {\n\t\ttodo()\n\t}\n\tg = 'a'\n}\n";
  expect(merged(base, { 'todo();': 'a("x");\n    b();' }, generated)).toBe(
    'class A {\n\tf() {\n\t\ta("x");\n\t\tb();\n\t}\n\tg = \'a\'\n}\n',
  );
});

test('a new unit of indentation leaves the insides of strings alone', () => {
  const file = (unit: string, body: string): string =>
    `class A {\n>f() {\n>>${body}\n>}\n}\n`.replace(/^>+/gm, (depth) =>
      unit.repeat(depth.length),
    );
  const mine =
    'a(`x\n  y ${b}\n  `, "c\\\n  d");\n>>return <p title="e\n  f">\n>>>Text\n>></p>;';
  const [base, edited] = [file('    ', 'todo();'), file('    ', mine)];
  expect(merged(base, edited, file('\t', 'todo();'), 'a.tsx')).toBe(
    file('\t', mine),
  );
});

test.each([
  ["'a b'", "'a  b'"],
  ['`a\n b`', '`a\n  b`'],
  ['`a${b} c`', '`a${b}c`'],
  ['/a b/', '/a  b/'],
  ['<p>a <b /></p>', '<p>a\n<b /></p>'],
  ['<p>a b</p>', '<p>a\u00A0b</p>'],
  ['() => { return a; }', '() => { return\na; }'],
  ['() => { a\n++b }', '() => { a++\nb }'],
  ['() => { a;\n(b) }', '() => { a\n(b) }'],
  ['() => { for (a;;); }', '() => { for (;a;); }'],
  ['() => { if (a) b(); }', '() => { if (a); b(); }'],
  ['(a + b) * c', 'a + b * c'],
  ['(a?.b).c', 'a?.b.c'],
  ['new (a())()', 'new a()()'],
  ['[a, ,]', '[a]'],
  ['a as (B | C)[]', 'a as B | C[]'],
  ['{ 1: a }', "{ '1.0': a }"],
  ["'a'", 'a'],
])('from %j to %j is a real change', (before, after) => {
  for (const path of before.includes(' as ') ? ['a.tsx'] : ['a.tsx', 'a.js']) {
    const file = (value: string): string => `let z;\nconst x = ${value};\n`;
    expect(
      conflicted(file(before), 'let z;\n', file(after), path).conflicts,
    ).toMatchObject([
      { summary: 'You removed this variable, and the generator changed it.' },
    ]);
  }
});
