import { version } from '../../package.json';
import { COMMAND } from '../package-layout';
import { readArguments } from './arguments';
import { eject } from './eject';
import { helpText } from './flags';
import { generate } from './generate';
import { Refusal } from './refusal';

/** Runs the command, and gives its exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    const given = readArguments(args);
    const folder = given.flags.get('eject');
    if (given.flags.has('help') || args.length === 0) {
      console.log(helpText(COMMAND));
      return args.length === 0 ? 2 : 0;
    }
    if (given.flags.has('version')) console.log(version);
    else if (typeof folder === 'string') console.log(eject(folder, given));
    else return await generate(given);
    return 0;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.report(args.includes('--json'));
  }
}
