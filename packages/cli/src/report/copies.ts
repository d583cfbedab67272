import type { Plan } from '../handoff/plan';
import { displayPath, plural } from './wording';

const MOST_LISTED = 20;

/** Where `--force` has put what it discarded. */
export function describeCopies({ outDir, files }: Plan): string[] {
  const copied = files.filter(({ copy }) => copy !== undefined);
  const lines = copied
    .slice(0, MOST_LISTED)
    .map(
      ({ path, copy }) =>
        `--force discarded ${displayPath(`${outDir}/${path}`)}. A copy is at ${displayPath(copy!)}`,
    );
  const more = copied.length - lines.length;
  if (more === 0) return lines;
  return [
    ...lines,
    `It also discarded ${plural(more, 'more file')}, with copies in the same folder.`,
  ];
}
