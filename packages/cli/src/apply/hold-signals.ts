import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Keeps a signal from ending the process, and lets `action` ask whether one came. */
export async function holdingSignals(
  action: (wasSignalled: () => Promise<boolean>) => Promise<void>,
): Promise<void> {
  let hasSignal = false;
  const note = (): void => void (hasSignal = true);
  for (const signal of SIGNALS) process.on(signal, note);
  try {
    await action(async () => {
      // Node delivers signals when it polls, which the first wait may come after.
      await setImmediate();
      await setImmediate();
      return hasSignal;
    });
  } finally {
    for (const signal of SIGNALS) process.off(signal, note);
  }
}
