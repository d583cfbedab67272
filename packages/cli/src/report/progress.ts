import type { OnProgress } from '../handoff/progress';

/** A run that ends sooner shows no progress. */
const DELAY_MS = 1000;
const REDRAW_MS = 100;

/**
 * Does the work, and on a terminal shows how it is going once a second has
 * passed. Until the work names its first stage, templates are running, and the
 * terminal is theirs.
 */
export async function withProgress<T>(
  isWanted: boolean,
  work: (onProgress?: OnProgress) => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  if (!isWanted || !stderr.isTTY || process.env.TERM === 'dumb') return work();

  const startedAt = performance.now();
  let drawnAt: number | undefined;
  let status: string | undefined;

  // The cursor goes back to where it was, so text to its left is never touched.
  const draw = (): void => {
    const now = performance.now();
    if (status === undefined || now - startedAt < DELAY_MS) return;
    if (drawnAt !== undefined && now - drawnAt < REDRAW_MS) return;
    drawnAt = now;
    const seconds = ((now - startedAt) / 1000).toFixed(1);
    const line = `${status}... ${seconds} s`.slice(
      0,
      (stderr.columns || 80) - 1,
    );
    stderr.write(line);
    stderr.clearLine(1);
    stderr.moveCursor(-line.length, 0);
  };

  const usedBefore = terminalUse();
  const notice = setTimeout(() => {
    // This is a whole line, so that whatever a template prints later starts below it.
    if (terminalUse() === usedBefore) stderr.write('running templates...\n');
  }, DELAY_MS).unref();
  // Synchronous work starves this timer, so each report of progress draws too.
  const ticker = setInterval(draw, REDRAW_MS).unref();

  try {
    return await work((stage, done, total) => {
      clearTimeout(notice);
      status = total ? `${stage} ${done}/${total}` : stage;
      draw();
    });
  } finally {
    clearTimeout(notice);
    clearInterval(ticker);
    if (drawnAt !== undefined) stderr.clearLine(1);
  }
}

/** Changes when a template prints, reads from a terminal, or starts a program that may do so. */
function terminalUse(): string {
  const handles = process
    .getActiveResourcesInfo()
    .filter((kind) => kind === 'TTYWrap' || kind === 'ProcessWrap');
  const { stdout, stderr } = process;
  return [stdout.bytesWritten, stderr.bytesWritten, handles.length].join();
}
