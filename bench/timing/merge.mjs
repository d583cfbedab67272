// One file of 20,000 lines, with 100 edits by a person and 100 by the generator.
import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { compare, here, remove, scratch, time, TSCGEN } from './measure.mjs';

const ROUNDS = 15;
const BLOCKS = 4000;
const EDITS = 100;

/** Each shape has blocks of five lines. `word` is what an edit changes. */
export const SHAPES = {
  'one class': {
    name: 'a.ts',
    around: (blocks) => `export class Service {\n${blocks}}\n`,
    block: (n, word) =>
      `  find${n}(id: number): string {\n    const key = id + ${n};\n    return \`${word} \${key}\`;\n  }\n\n`,
  },
  'look-alike interfaces': {
    name: 'a.ts',
    block: (n, word) =>
      `export interface Model${n} {\n  id: string;\n  ${word}: string;\n}\n\n`,
  },
  'one function of repeated lines': {
    name: 'a.ts',
    around: (blocks) =>
      `export function run(step: (name: string) => void) {\n${blocks}}\n`,
    block: (_, word) =>
      `  step('a');\n  step('b');\n  step('${word}');\n  step('a');\n\n`,
  },
  'repeated lines of text': {
    name: 'a.txt',
    block: (_, word) => `one\ntwo\n${word}\none\n\n`,
  },
};

/** The person edits blocks 0, 40, 80 and so on, and the generator 20, 60, 100. */
function textOf({ block, around = (blocks) => blocks }, { mine, generated }) {
  const gap = BLOCKS / EDITS;
  const wordAt = (n) =>
    (mine && n % gap === 0 && `mine${n}`) ||
    (generated && n % gap === gap / 2 && `changed${n}`) ||
    'same';
  return around(
    Array.from({ length: BLOCKS }, (_, n) => block(n, wordAt(n))).join(''),
  );
}

function side(title, shape, isMerged) {
  const outDir = join(scratch, 'merge-out');
  const source = join(scratch, shape.name);
  const file = join(outDir, shape.name);
  const config = isMerged ? 'editable.yaml' : 'tscgen.yaml';
  const run = {
    args: [
      TSCGEN,
      'generate',
      '-c',
      config,
      '--out-dir',
      outDir,
      '--set',
      `source=${source}`,
    ],
    cwd: here('merge'),
  };
  return {
    ...run,
    name: `${title}, ${isMerged ? 'merged' : 'plain'}`,
    before() {
      remove(outDir);
      fs.writeFileSync(source, textOf(shape, {}));
      time(run);
      if (isMerged) fs.writeFileSync(file, textOf(shape, { mine: true }));
      fs.writeFileSync(source, textOf(shape, { generated: true }));
    },
    after() {
      const expected = textOf(shape, { mine: isMerged, generated: true });
      assert(fs.readFileSync(file, 'utf8') === expected, `${title} is wrong`);
    },
  };
}

export function merges() {
  const sides = Object.entries(SHAPES).flatMap(([title, shape]) =>
    [true, false].map((isMerged) => side(title, shape, isMerged)),
  );
  return compare(sides, ROUNDS);
}
