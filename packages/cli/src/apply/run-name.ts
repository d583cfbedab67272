import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { threadId } from 'node:worker_threads';
import { errorCode } from '@tscgen/core/internal';
import { hashContent } from '../disk/hash';

export const RUN_PREFIX = '.tscgen-run-';

/** `.tscgen-run-<machine>-<pid>-<start time>-<thread>`: a lock's name says who holds it. */
export function ownRunName(): string {
  const start = readProcess(process.pid)?.start ?? 0;
  return `${RUN_PREFIX}${machine()}-${process.pid}-${start}-${threadId}`;
}

export function pidOf(runName: string): number {
  return Number(runName.slice(RUN_PREFIX.length).split('-')[1]);
}

/** Whether a run's process exists, or `undefined` if we can't tell from here. */
export function isRunning(runName: string): boolean | undefined {
  const [where, , start] = runName.slice(RUN_PREFIX.length).split('-');
  const pid = pidOf(runName);
  if (start === undefined || !(pid > 0)) return false;
  if (where !== machine()) return undefined;
  // A run is synchronous while it holds the lock, so this one is a leftover.
  if (runName === ownRunName()) return false;
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (errorCode(error) !== 'EPERM') return false;
  }
  // The id may have passed to another process, or belong to a zombie.
  const found = readProcess(pid);
  return found && found.start === start && found.state !== 'Z';
}

/** Containers may share a host name, and each has process ids of its own. */
function machine(): string {
  const namespace = onLinux(() => readlinkSync('/proc/self/ns/pid'));
  return hashContent(`${hostname()} ${namespace}`).slice(0, 8);
}

function readProcess(
  pid: number,
): { state?: string; start?: string } | undefined {
  const stat = onLinux(() => readFileSync(`/proc/${pid}/stat`, 'utf8'));
  const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ');
  return fields && { state: fields[0], start: fields[19] };
}

function onLinux(read: () => string): string | undefined {
  try {
    return process.platform === 'linux' ? read() : undefined;
  } catch {
    return undefined;
  }
}
