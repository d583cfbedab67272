import { expect, test } from 'vitest';
import { mergeText } from '../../src/merge/merge';
import { Author } from './random/changes';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 1000);
const SEED = Number(process.env.PROPERTY_SEED ?? 0);

type Blocks = [name: string, lines: string[]][];

const FORMATS: Record<string, (name: string, lines: string[]) => string[]> = {
  'a.css': (name, lines) => [
    `.${name} {`,
    ...lines.map((line) => `  ${line};`),
    '}',
  ],
  'a.md': (name, lines) => [`## ${name}`, '', ...lines, ''],
  'a.yaml': (name, lines) => [`${name}:`, ...lines.map((line) => `- ${line}`)],
  'a.sql': (name, lines) => [
    `CREATE TABLE ${name} (`,
    ...lines.map((line) => `  ${line},`),
    ');',
  ],
};

test.each(Object.entries(FORMATS))(
  'a change to one of the look-alike blocks of %s stays in it',
  { timeout: 0 },
  (path, print) => {
    const textOf = (blocks: Blocks): string =>
      blocks
        .flatMap((block) => print(...block).map((line) => `${line}\n`))
        .join('');
    let merges = 0;
    for (let seed = SEED; seed < SEED + RUNS; seed++) {
      const author = new Author(seed);
      const base: Blocks = [0, 1, 2, 3].map((index) => [
        `block${index}`,
        ['word1', 'word2', 'word3'],
      ]);
      const [edited, generated] = [
        change(base, author, 100),
        change(base, author, 200),
      ];
      const input = {
        path,
        base: textOf(base),
        edited: textOf(edited),
        generated: textOf(generated),
      };
      const result = mergeText(input);
      if (result.kind === 'conflict') continue;
      merges++;
      const merged = read(result.text);
      const label = `seed ${seed}\n${[input.edited, input.generated, result.text].join('-----\n')}`;
      expect(textOf(merged), label).toBe(result.text);
      const facts = [base, edited, generated, merged].map(factsOf);
      const [old, yours, theirs] = facts.map((own) => new Set(own)) as [
        Set<string>,
        Set<string>,
        Set<string>,
      ];
      const wanted = [...new Set([...yours, ...theirs])].filter(
        (fact) => !old.has(fact) || (yours.has(fact) && theirs.has(fact)),
      );
      expect(facts[3]!.sort(), label).toEqual(wanted.sort());
    }
    expect(merges).toBeGreaterThan(RUNS / 3);
  },
);

function change(original: Blocks, author: Author, serial: number): Blocks {
  const blocks = structuredClone(original);
  for (let count = 1 + author.below(2); count > 0; count--) {
    const lines = author.pick(blocks)[1];
    const [place, line] = [
      author.below(blocks.length),
      author.below(lines.length),
    ];
    author.pick<() => unknown>([
      () =>
        blocks.splice(author.below(blocks.length + 1), 0, [
          `block${serial++}`,
          ['word1', 'word2', 'word3'],
        ]),
      () => blocks.splice(place, 1),
      () =>
        blocks.splice(
          author.below(blocks.length),
          0,
          ...blocks.splice(place, 1),
        ),
      () => lines.splice(author.below(lines.length + 1), 0, `word${serial++}`),
      () => lines.splice(line, 1, `word${serial++}`),
      () => lines.splice(line, 1),
    ])();
  }
  return blocks;
}

function read(text: string): Blocks {
  const blocks: Blocks = [];
  for (const word of text.match(/(?:block|word)\d+/g) ?? []) {
    if (word.startsWith('block')) blocks.push([word, []]);
    else blocks.at(-1)![1].push(word);
  }
  return blocks;
}

function factsOf(blocks: Blocks): string[] {
  return blocks.flatMap(([name, lines]) => [
    name,
    ...lines.map((line) => `${name} ${line}`),
  ]);
}
