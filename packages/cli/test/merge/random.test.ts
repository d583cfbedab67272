import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { mergeCode } from '../../src/merge/code/merge-code';
import { plainText, withLf } from '../../src/merge/encoding';
import { mergeFolded } from '../../src/merge/fold/merge-folded';
import { firstMarkerLine, keepYourSide } from '../../src/merge/markers';
import { mergeText, type MergeInput } from '../../src/merge/merge';
import { mapSides } from '../../src/merge/sides';
import { randomCases, type Case } from './random/cases';
import { faultIn, mayConflict } from './random/judge';
import { readFile } from './random/read';

// PROPERTY_RUNS=100000 runs more cases, and MERGE_WITH_GIT=1 prints how `git merge-file` does on the same ones.
const CASES = Number(process.env.PROPERTY_RUNS ?? 600);
const firstSeed = Number(process.env.PROPERTY_SEED ?? 0);

test(
  'random changes merge rightly, or conflict where both sides changed one thing',
  { timeout: 0 },
  () => {
    const git = process.env.MERGE_WITH_GIT ? gitMerger() : undefined;
    const counts: Record<string, number> = {};
    const count = (label: string): void =>
      void (counts[label] = (counts[label] ?? 0) + 1);
    const failures: string[] = [];
    for (const one of randomCases(CASES, { firstSeed })) {
      const problem = problemWith(one);
      if (problem) failures.push(`${one.name}: ${problem}\n${show(one)}`);
      const layout = one.isRestyled ? 'restyled' : 'same style';
      count(`tscgen, ${layout}: ${one.fault ? 'wrong' : one.result.kind}`);
      if (!git) continue;
      const text = git(one.input);
      const verdict =
        text === undefined
          ? 'conflict'
          : faultIn(one.models, text)
            ? 'wrong'
            : 'merged';
      count(`git, ${layout}: ${verdict}`);
    }
    if (git) console.table(Object.fromEntries(Object.entries(counts).sort()));
    expect(failures.slice(0, 3).join('\n\n'), `${failures.length} failed`).toBe(
      '',
    );
    expect(counts['tscgen, same style: conflict']).toBeGreaterThan(0);
  },
);

test('a long file merges the same with its untouched stretches set aside', () => {
  let compared = 0;
  for (const one of randomCases(Math.min(CASES / 10, 3000), {
    firstSeed,
    size: 40,
    changes: 8,
  })) {
    expect(problemWith(one), one.name).toBeUndefined();
    const texts = mapSides(one.input, plainText);
    const text = mergeFolded('file.ts', texts);
    if (text === undefined) continue;
    compared++;
    expect(faultIn(one.models, text), one.name).toBeUndefined();
    const whole = mergeCode('file.ts', texts);
    if (whole.kind === 'merged')
      expect(readFile(text), one.name).toEqual(readFile(whole.text));
  }
  expect(compared).toBeGreaterThan(20);
});

function problemWith({
  models,
  input,
  result,
  fault,
}: Case): string | undefined {
  if (result.kind === 'merged') {
    const again = mergeText({
      ...input,
      base: input.generated,
      edited: result.text,
    });
    const hasLf = /(?<!\r)\n/.test(result.text);
    if (again.kind !== 'merged' || again.text !== result.text)
      return 'A second merge changed it.';
    const isUntouched = input.edited === input.base;
    return !isUntouched && hasLf === input.edited.includes('\r')
      ? 'The line endings changed.'
      : fault;
  }
  if (!mayConflict(models)) return 'The conflict is needless.';
  if (!firstMarkerLine(result.marked, input.generated))
    return 'No conflict is marked.';
  const yours = keepYourSide(result.marked);
  // Each thing that an author writes has a number of its own.
  const lost = input.edited
    .match(/\b[a-z]+\d+\b/gi)
    ?.find((word) => !new RegExp(`\\b${word}\\b`).test(input.base + yours));
  if (lost) return `The marked file lacks ${lost}.`;
  try {
    readFile(yours);
    readFile(
      result.marked.replace(/^<{7}[^]*?^={7}\r?\n([^]*?)^>{7}.*\r?\n/gm, '$1'),
    );
    return undefined;
  } catch (error) {
    return `One side of the marked file is broken. ${(error as Error).message}`;
  }
}

function show({ input, result }: Case): string {
  const outcome =
    result.kind === 'merged'
      ? result.text
      : result.marked + JSON.stringify(result.conflicts);
  return [input.base, input.edited, input.generated, outcome].join('-----\n');
}

/** Git gets every file with LF, as it would from its own repository. */
function gitMerger(): (input: MergeInput) => string | undefined {
  const cwd = mkdtempSync(join(tmpdir(), 'tscgen-merge-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const sides = ['edited', 'base', 'generated'] as const;
  return (input) => {
    for (const side of sides)
      writeFileSync(join(cwd, side), withLf(input[side]));
    const { status, stdout, error } = spawnSync(
      'git',
      ['merge-file', '-p', ...sides],
      { cwd, encoding: 'utf8' },
    );
    if (error) throw error;
    return status === 0 ? stdout : undefined;
  };
}
