import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const here = (path) =>
  fileURLToPath(new URL(`../${path}`, import.meta.url));
export const TSCGEN = here('../packages/cli/bin/tscgen.js');

/** In memory where the system has such a folder, so that the disk adds no noise. */
export const scratch = fs.mkdtempSync(
  join(
    process.env.BENCH_DIR ??
      (fs.existsSync('/dev/shm') ? '/dev/shm' : tmpdir()),
    'tscgen-bench-',
  ),
);
process.on('exit', () => remove(scratch));

export function remove(path) {
  fs.rmSync(path, { recursive: true, force: true });
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Times one whole Node process. */
export function time({ args, cwd }) {
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--require', here('timing/peak.cjs'), ...args],
    { cwd, stdio: ['ignore', 'pipe', 'pipe', 'pipe'], encoding: 'utf8' },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${output[2]}`);
  return { seconds, megabytes: Number(output[3]) / 1024 };
}

/**
 * Runs the sides in turn, round after round, so that drift in the machine's
 * speed touches all alike. Gives each side's medians, by name.
 */
export function compare(sides, rounds) {
  const samples = sides.map(() => []);
  for (let round = 0; round < rounds; round++) {
    sides.forEach((side, index) => {
      if (round >= (side.rounds ?? rounds)) return;
      side.before?.();
      samples[index].push(time(side));
      side.after?.();
    });
  }
  return Object.fromEntries(
    sides.map(({ name }, index) => [
      name,
      {
        seconds: median(samples[index].map(({ seconds }) => seconds)),
        megabytes: median(samples[index].map(({ megabytes }) => megabytes)),
        runs: samples[index].length,
      },
    ]),
  );
}
