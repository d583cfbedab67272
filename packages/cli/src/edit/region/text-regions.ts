import { editFailed, type Edited, type EditJob } from '../job';
import { toLf } from '../lines';
import { applySplices } from '../splice';
import { linesFor } from './markers';
import { planRegions } from './plan-regions';

/** Fills the regions of a file that is not code. */
export function editTextRegions(job: EditJob, text: string): Edited {
  const { fills, restores, records } = planRegions(
    job,
    text,
    ({ start, end }, content) =>
      isSameText(text.slice(start, end), content.text),
  );
  const splices = fills.map(({ name, region, content }) => {
    const [needed] = content.imports;
    if (needed) {
      throw editFailed(
        job.file,
        `The region '${name}' needs an import, but the file is not a module.`,
        {
          at: { text, offset: region.start },
          details: [
            `It refers to '${needed.local}' from '${needed.specifier}'.`,
          ],
          hint: 'Write the name as plain text in the template.',
        },
      );
    }
    return { ...region, text: linesFor(region, content.text) };
  });
  return { text: applySplices(text, [...splices, ...restores]), records };
}

export function isSameText(a: string, b: string): boolean {
  return withoutMargins(a) === withoutMargins(b);
}

/** Text without the white space around it. How its lines stand to each other may have a meaning. */
function withoutMargins(text: string): string {
  const lines = toLf(text)
    .split('\n')
    .map((line) => line.trimEnd());
  const margin = lines.reduce(
    (least, line) => (line ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines
    .map((line) => line.slice(margin))
    .join('\n')
    .replace(/^\n+/, '')
    .trimEnd();
}
