import { format } from 'prettier';
import { expect, it } from 'vitest';
import { HandWritten } from './edits';
import { Random } from './random';
import {
  addedWords,
  codeSample,
  shortSample,
  type Sample,
} from './random-code';
import { jsonSample, textSample, yamlSample } from './random-data';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 60);
const SEED = Number(process.env.PROPERTY_SEED ?? 0);

function notesIn(text: string): string[] {
  return text.match(/note\d+/g) ?? [];
}

function playRounds(sample: Sample, rounds: number, history: string[]): void {
  const file = new HandWritten(sample.name, sample.text);
  for (let round = 0; round < rounds; round++) {
    const { edits, check } = sample.nextRound();
    history.push(JSON.stringify(edits));
    const text = file.settle(edits);
    history.push(text);
    check(text);
    expect(notesIn(text)).toEqual(notesIn(sample.text));
    if (sample.text.includes('\r\n')) expect(text).not.toMatch(/(?<!\r)\n/);
    else expect(text).not.toContain('\r');
  }
  expect(file.settle([])).toBe(sample.text);
  expect(file.records).toEqual([]);
}

it.each([
  ['modules', codeSample],
  ['short modules', shortSample],
  ['JSON', jsonSample],
  ['YAML', yamlSample],
  ['text', textSample],
])(
  'edits %s in any style, and gives back the same bytes after any rounds',
  (_, sampleOf) => {
    for (let seed = SEED; seed < SEED + RUNS; seed++) {
      const random = new Random(seed);
      const sample = sampleOf(random);
      const history = [`PROPERTY_SEED=${seed}`, sample.text];
      try {
        playRounds(sample, 1 + random.below(4), history);
      } catch (error) {
        console.error(history.join('\n────\n'));
        throw error;
      }
    }
  },
  process.env.PROPERTY_RUNS ? 0 : undefined,
);

it(
  'knows all that it added after a formatter has rewritten the file',
  async () => {
    for (let seed = SEED; seed < SEED + RUNS / 4; seed++) {
      const random = new Random(seed);
      const sample = codeSample(random);
      const file = new HandWritten(sample.name, sample.text);
      // A text edit goes by lines, which a formatter may join or split.
      const edits = sample
        .nextRound()
        .edits.filter(({ kind }) => kind !== 'text');
      const text = await format(file.settle(edits), {
        filepath: sample.name,
        printWidth: random.pick(20, 200),
        semi: random.oneIn(2),
        singleQuote: random.oneIn(2),
        trailingComma: random.pick('all', 'none'),
      });
      file.text = text;
      expect(file.settle(edits), `PROPERTY_SEED=${seed}`).toBe(text);
      expect(addedWords(sample.name, file.settle([]))).toEqual([]);
      expect(notesIn(file.text)).toEqual(notesIn(text));
    }
  },
  process.env.PROPERTY_RUNS ? 0 : undefined,
);
