import { editFailed, type Edited, type EditJob } from '../job';
import { toLf } from '../lines';
import { applySplices } from '../splice';
import { linesFor } from './markers';
import { planRegions, type Holding } from './plan-regions';
import { hasSameWords } from './same-words';

/** Fills the regions of a file that is not code. */
export function editTextRegions(job: EditJob, text: string): Edited {
  const { fills, restores, records } = planRegions(
    job,
    text,
    ({ start, end }, content) =>
      holdsText(job.file, text.slice(start, end), content.text),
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

export function holdsText(file: string, now: string, content: string): Holding {
  const [a, b] = [withoutMargins(now), withoutMargins(content)];
  if (a === b) return 'fully';
  return hasSameWords(file, a, b) && 'loosely';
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
