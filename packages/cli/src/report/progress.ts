import { Worker } from 'node:worker_threads';
import type { OnProgress } from '../handoff/progress';

const STAGES = [
  'running templates',
  'formatting',
  'waiting for another run',
  'comparing',
  'writing',
  'checking types',
] as const;

/** Slots of the memory that the two threads share. */
const [STAGE, DONE, TOTAL, STOPPED, BUSY, WIDTH] = [0, 1, 2, 3, 4, 5];

// The work is synchronous and would starve a timer, so another thread draws.
const PAINTER = `(async () => {
  const { writeSync } = await import('node:fs');
  const { state, stages, began } = (await import('node:worker_threads')).workerData;
  let pause = began + 1000 - Date.now();
  for (; Atomics.wait(state, ${STOPPED}, 0, pause) === 'timed-out'; pause = 100) {
    if (Atomics.compareExchange(state, ${BUSY}, 0, 1) !== 0) continue;
    try {
      if (Atomics.load(state, ${STOPPED})) return;
      const count = state[${TOTAL}] ? ' ' + state[${DONE}] + '/' + state[${TOTAL}] : '';
      const seconds = ((Date.now() - began) / 1000).toFixed(1);
      const text = stages[state[${STAGE}]] + count + '... ' + seconds + ' s';
      writeSync(2, text.padEnd(state[${WIDTH}]) + '\\r');
      state[${WIDTH}] = text.length;
    } finally {
      Atomics.store(state, ${BUSY}, 0);
    }
  }
})()`;

/** Does the work; on a terminal, shows how it's going once a second has passed. */
export async function withProgress<T>(
  isWanted: boolean,
  work: (onProgress?: OnProgress) => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  if (!isWanted || !stderr.isTTY || process.env.TERM === 'dumb') return work();

  const state = new Int32Array(new SharedArrayBuffer(32));
  const workerData = { state, stages: STAGES, began: Date.now() };
  const painter = new Worker(PAINTER, { eval: true, execArgv: [], workerData });
  painter.on('error', () => {}).unref();

  const writeError = stderr.write.bind(stderr);
  const erase = (): void => {
    while (Atomics.compareExchange(state, BUSY, 0, 1) !== 0) {
      Atomics.wait(state, BUSY, 1, 1);
    }
    if (state[WIDTH]! > 0) writeError(`${' '.repeat(state[WIDTH]!)}\r`);
    state[WIDTH] = 0;
    Atomics.store(state, BUSY, 0);
  };
  // What a template prints must not land on top of the line.
  const restores = [process.stdout, stderr].map((stream) => {
    const { write } = stream;
    stream.write = ((...args: Parameters<typeof write>) => {
      erase();
      return write.apply(stream, args);
    }) as typeof write;
    return () => (stream.write = write);
  });

  try {
    return await work((stage, done = 0, total = 0) =>
      state.set([STAGES.indexOf(stage), done, total], STAGE),
    );
  } finally {
    Atomics.store(state, STOPPED, 1);
    Atomics.notify(state, STOPPED);
    erase();
    for (const restore of restores) restore();
  }
}
