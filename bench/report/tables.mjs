// Finished suites as Markdown.
import { cpus, totalmem, type } from 'node:os';

const MEASURES = { seconds: 'time', megabytes: 'peak memory' };

function table(head, rows) {
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

export function machine() {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `Measured on ${type()} with ${cpus().length} cores (${cpus()[0].model.trim()}), ${memory} GiB and Node ${process.versions.node}.`;
}

export function ratios(finished) {
  const rows = finished.flatMap(({ title, targets, results }) =>
    targets.flatMap((target) =>
      Object.entries(MEASURES)
        .filter(([measure]) => measure in target)
        .map(([measure, label]) => {
          const { side, of, [measure]: most } = target;
          const ratio = results[side][measure] / results[of][measure];
          const verdict = ratio <= most ? `≤ ${most}` : `≤ ${most}, **missed**`;
          return [title, `${side} ÷ ${of}`, label, ratio.toFixed(2), verdict];
        }),
    ),
  );
  return table(['work', 'sides', 'measure', 'ratio', 'target'], rows);
}

export function medians({ title, results }) {
  const rows = Object.entries(results).map(
    ([name, { seconds, megabytes, runs }]) => [
      name,
      `${seconds.toFixed(2)} s`,
      megabytes ? `${Math.round(megabytes)} MB` : '',
      runs,
    ],
  );
  return table([title, 'time', 'peak memory', 'runs'], rows);
}
