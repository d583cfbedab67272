import { TscgenError } from '@tscgen/core';
import { isDependency, missingToolAdvice } from '../config/dependencies';
import { type FormatterName, FORMATTERS } from '../config/formatters';
import type { OutputTarget } from '../config/output-target';
import { OutputFolder } from '../disk/output-folder';
import { readRecords } from '../manifest/read-records';
import { isCutOffFromYarn } from '../tools/plug-n-play';

/**
 * A formatter that is not installed is an error, with one exception, whose
 * warning this returns: `init` only lists oxfmt, and `generate` must work right
 * after it. That ends once the output has been formatted, so that a missing
 * install never undoes a layout.
 */
export function excuseMissingFormatter(
  target: OutputTarget,
  name: FormatterName,
): string {
  const { root, file } = target;
  const advice = missingToolAdvice(root, FORMATTERS[name].package);
  const isAwaited =
    name === 'oxfmt' && isDependency(root, name) && !isCutOffFromYarn(root);
  if (isAwaited && !wasFormatted(target)) {
    return `The output is not formatted, as oxfmt is not installed yet. ${advice}, then generate again.`;
  }
  throw new TscgenError(
    'tool-missing',
    `The config asks for ${name}, which this project has not installed.`,
    {
      location: file === undefined ? undefined : { file },
      hint: `${advice}, or take \`format\` out of the config.`,
    },
  );
}

function wasFormatted(target: OutputTarget): boolean {
  const { entries } = readRecords(
    new OutputFolder(target.outDir),
    target,
  ).ownership;
  return [...entries.values()].some(({ formatted }) => formatted !== undefined);
}
