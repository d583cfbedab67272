// N interface files that import each other, and an index.
import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { compare, here, remove, scratch, TSCGEN } from './measure.mjs';
import { assertSameDeclarations } from './same-declarations.mjs';

const ROUNDS = 9;

function tscgen(count, name = 'tscgen') {
  const outDir = join(scratch, `tscgen-${count}`);
  const args = [
    TSCGEN,
    'generate',
    '--set',
    `count=${count}`,
    '--out-dir',
    outDir,
  ];
  return {
    name,
    outDir,
    args,
    cwd: here('models'),
    before: () => remove(outDir),
  };
}

function peer(name, count, rounds) {
  const outDir = join(scratch, name);
  const args = [here(`peers/${name}.mjs`), `${count}`, outDir];
  return { name, outDir, args, rounds, before: () => remove(outDir) };
}

/** A run over the folder that the side before it filled, which must write nothing. */
function again(count, name, ...flags) {
  const side = tscgen(count, name);
  const stamps = () =>
    fs
      .readdirSync(side.outDir, { recursive: true })
      .sort()
      .map((path) => {
        const { ino, mtimeMs } = fs.statSync(join(side.outDir, path));
        return `${path} ${ino} ${mtimeMs}`;
      });
  let before;
  return {
    ...side,
    args: [...side.args, ...flags],
    before: () => (before = stamps()),
    after: () => assert.deepEqual(stamps(), before, `${name} wrote a file`),
  };
}

/** `peers` gives each peer's name, and its number of runs where that is fewer. */
export function models(count, peers, more = []) {
  const others = Object.entries(peers).map(([name, rounds]) =>
    peer(name, count, rounds),
  );
  const results = compare([tscgen(count), ...more, ...others], ROUNDS);
  assertSameDeclarations([tscgen(count), ...others]);
  return results;
}

export const reruns = (count) => [
  again(count, 'tscgen, unchanged'),
  again(count, 'tscgen --check', '--check'),
];

export function growth(small, large) {
  const sides = [small, large].map((count) =>
    tscgen(count, `${count.toLocaleString('en')} models`),
  );
  const results = compare(sides, 3);
  assert.equal(fs.readdirSync(join(sides[1].outDir, 'models')).length, large);
  remove(sides[1].outDir);
  return results;
}
