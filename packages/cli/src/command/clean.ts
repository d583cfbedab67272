import { loadConfig } from '../config/load-config';
import { clean } from '../pipeline/clean';
import type { Reporter } from '../report/reporter';
import type { Flags } from './commands';

export async function runClean(
  flags: Flags,
  reporter: Reporter,
): Promise<number> {
  return reporter.outcome(await clean(loadConfig(flags), flags), 0);
}
