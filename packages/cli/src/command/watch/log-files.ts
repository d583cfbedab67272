import fs from 'node:fs';

/** Gives a test of whether our own reports are sent to a file, as with `> watch.log`. */
export function logFileTest(): (file: string, stats: fs.Stats) => boolean {
  const logs = [1, 2].flatMap(fileOpenAs);
  // On Windows a file's id may pass 2^53, so that neighbours round to one number.
  return (file, stats) =>
    logs.some(
      ({ ino, dev }) =>
        Number(ino) === stats.ino &&
        Number(dev) === stats.dev &&
        fs.statSync(file, { bigint: true, throwIfNoEntry: false })?.ino === ino,
    );
}

function fileOpenAs(descriptor: number): fs.BigIntStats[] {
  try {
    const stats = fs.fstatSync(descriptor, { bigint: true });
    return stats.isFile() ? [stats] : [];
  } catch {
    // It is closed, or Windows lets us do nothing but write to it.
    return [];
  }
}
