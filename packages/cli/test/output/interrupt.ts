import { fileURLToPath } from 'node:url';

const preload = fileURLToPath(
  new URL('../fixtures/interrupt.cjs', import.meta.url),
);

/** Options for a run that gets a signal at its `AT`-th change to the output, or at a rename to `AT`. */
export const interruptAt = (AT: number | string, SIGNAL = 'SIGKILL') => ({
  env: {
    NODE_OPTIONS: `--require ${JSON.stringify(preload)}`,
    AT: String(AT),
    SIGNAL,
  },
});
