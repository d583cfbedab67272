// From saving a template to the end of the run that it causes, beside a plain run after the same edit.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { here, median, scratch, time, TSCGEN } from './measure.mjs';

const ROUNDS = 9;

function project(name, count) {
  const cwd = join(scratch, name);
  fs.cpSync(here('models'), cwd, { recursive: true });
  const template = join(cwd, 'template/models/[name].ts');
  const text = fs.readFileSync(template, 'utf8');
  const last = join(cwd, `out/models/M${count - 1}.ts`);
  return {
    cwd,
    args: [TSCGEN, 'generate', '--set', `count=${count}`],
    // The edit changes every output file.
    edit: (round) =>
      fs.writeFileSync(
        template,
        text.replace('Model number', `Edit ${round} of`),
      ),
    verify: (round) =>
      assert.match(
        fs.readFileSync(last, 'utf8'),
        new RegExp(`Edit ${round} of`),
      ),
  };
}

export async function watch(count) {
  const plain = project('plain', count);
  const watched = project('watched', count);
  const watcher = spawn(process.execPath, [...watched.args, '--watch'], {
    cwd: watched.cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const lines = createInterface(watcher.stdout)[Symbol.asyncIterator]();
  const summary = async () => {
    for (;;) {
      const { value, done } = await lines.next();
      assert(!done, 'the watcher stopped');
      if (/\d (created|updated)/.test(value)) return;
    }
  };

  const samples = { 'plain run': [], 'tscgen --watch': [] };
  try {
    await summary();
    time(plain);
    for (let round = 0; round < ROUNDS; round++) {
      // People don't save twice in a second; the watcher is idle when each timing starts.
      await sleep(1000);
      plain.edit(round);
      samples['plain run'].push(time(plain).seconds);
      plain.verify(round);

      const start = performance.now();
      watched.edit(round);
      await summary();
      samples['tscgen --watch'].push((performance.now() - start) / 1000);
      watched.verify(round);
    }
  } finally {
    watcher.kill();
  }
  return Object.fromEntries(
    Object.entries(samples).map(([name, seconds]) => [
      name,
      { seconds: median(seconds), runs: ROUNDS },
    ]),
  );
}
