import fs from 'node:fs';
import { logFileTest } from './log-files';
import {
  type InputObserver,
  signatureOf,
  type WatchedInput,
} from './signature';

/** Long enough for an editor to finish one save. */
const SETTLE_MS = 15;
const SHORTEST_POLL_MS = 1000;

/**
 * What a run read, as it was then. Events from the system only prompt a
 * comparison with the disk, so none that is lost, doubled or early can cause a
 * stale output or a needless run. A slow poll covers disks that send none.
 */
export class WatchedInputs {
  /** Whether a real path is output, which is no input. */
  isOutput: (real: string) => boolean = () => false;

  private readonly known = new Map<
    string,
    WatchedInput & { signature?: string }
  >();
  private readonly used = new Set<string>();
  private readonly watchers = new Map<string, fs.FSWatcher | undefined>();
  private readonly isLog = logFileTest();
  private timer: NodeJS.Timeout | undefined;
  private dueAt = Infinity;
  private onChange = (): void => {};

  /** Begins a run. `onChange` is called when an input is no longer as it was. */
  begin(onChange: () => void): void {
    this.onChange = onChange;
    this.close();
    this.used.clear();
    for (const input of this.known.values()) {
      input.signature = signatureOf(input, this.observer());
    }
    this.compareIn(SHORTEST_POLL_MS);
  }

  /** Follows an input that is about to be read, or was read after the time `since`. */
  add(
    key: string,
    input: WatchedInput = { path: key },
    since = Infinity,
  ): void {
    this.used.add(key);
    if (this.known.has(key)) return;
    let isStale = false;
    const signature = signatureOf(input, {
      ...this.observer(),
      onTime: (time) => (isStale ||= time > since),
    });
    this.known.set(key, {
      ...input,
      signature: isStale ? undefined : signature,
    });
    if (isStale) this.compareIn(0);
  }

  /** Forgets what the last run did not read. Call it only after a run that finished. */
  dropUnused(): void {
    for (const key of this.known.keys()) {
      if (!this.used.has(key)) this.known.delete(key);
    }
  }

  close(): void {
    clearTimeout(this.timer);
    this.dueAt = Infinity;
    for (const watcher of this.watchers.values()) watcher?.close();
    this.watchers.clear();
  }

  private observer(): InputObserver {
    return {
      isOwn: (real, stats) =>
        this.isOutput(real) || (stats !== undefined && this.isLog(real, stats)),
      onFolder: (folder) => this.watchFolder(folder),
    };
  }

  private watchFolder(folder: string): void {
    if (this.watchers.has(folder)) return;
    let watcher;
    try {
      watcher = fs
        .watch(folder, () => this.compareIn(SETTLE_MS))
        .on('error', () => this.compareIn(SETTLE_MS));
    } catch {
      // The system is out of watches, or we may not read the folder. Polling still covers it.
    }
    this.watchers.set(folder, watcher);
  }

  private compareIn(delay: number): void {
    if (performance.now() + delay >= this.dueAt) return;
    this.dueAt = performance.now() + delay;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.compare(), delay);
  }

  private compare(): void {
    const start = performance.now();
    this.dueAt = Infinity;
    const observer = this.observer();
    for (const input of this.known.values()) {
      if (signatureOf(input, observer) !== input.signature)
        return this.onChange();
    }
    // However many inputs there are, polling takes a hundredth of the time.
    this.compareIn(
      Math.max(SHORTEST_POLL_MS, (performance.now() - start) * 100),
    );
  }
}
