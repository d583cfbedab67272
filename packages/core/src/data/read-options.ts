import { TscgenError } from '@tscgen/builders';
import { checkArguments, isRecord } from '@tscgen/builders/internal';
import { isCallback } from '../messages/arguments';
import { describe } from '../messages/describe';
import { suggest } from '../messages/nearest';

export type ReadOptions = {
  /** Integers past 2^53 come as bigints. Without it, rounding one gives a warning. */
  readonly bigint?: boolean | undefined;
  /** Gives the list of a YAML file's documents. */
  readonly documents?: boolean | undefined;
  /** A repeated key in YAML is a warning, as in JSON, and its last value counts. */
  readonly duplicateKeys?: boolean | undefined;
  /** Lets `writtenText` tell how a YAML number, boolean or null was written. */
  readonly keepText?: boolean | undefined;
};

const NAMES = ['bigint', 'documents', 'duplicateKeys', 'keepText'];
const SEVERAL = 'For several files, write paths.map(readData).';

/** The options among the arguments of `readData`, checked. What `map` adds is none. */
export function readOptionsIn(args: ArrayLike<unknown>): ReadOptions {
  if (isCallback('readData', args)) return {};
  checkArguments('readData', args, 2, SEVERAL);
  const options = args[1];
  // With more arguments, this is the key that a `map` of another library adds.
  if (args.length > 2 && !isRecord(options)) return {};
  if (options !== undefined && !isRecord(options)) {
    throw invalid(
      `readData() takes a path and options, so it has no use for ${describe(options)}.`,
      `Options look like { bigint: true }. ${SEVERAL}`,
    );
  }
  return checkReadOptions('readData', options);
}

export function checkReadOptions(
  caller: string,
  options: unknown = {},
): ReadOptions {
  if (!isRecord(options)) {
    throw invalid(
      `The options of ${caller}() are an object, not ${describe(options)}.`,
      'They look like { bigint: true }.',
    );
  }
  for (const [name, value] of Object.entries(options)) {
    if (!NAMES.includes(name))
      throw invalid(
        `${caller}() has no option '${name}'.`,
        suggest(name, NAMES),
      );
    if (value !== undefined && typeof value !== 'boolean') {
      throw invalid(
        `The option ${name} of ${caller}() is true or false, not ${describe(value)}.`,
        `Write { ${name}: true }, or leave it out.`,
      );
    }
  }
  return options;
}

function invalid(summary: string, hint: string): TscgenError {
  return new TscgenError('invalid-argument', summary, { hint });
}
