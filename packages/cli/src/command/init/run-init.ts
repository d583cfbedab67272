import type { Reporter } from '../../report/reporter';
import { init } from './init';

export async function runInit(reporter: Reporter): Promise<number> {
  const result = await init(process.cwd());
  return reporter.answer(result, [
    ...result.created.map((file) => `created  ${file}`),
    ...result.kept.map((file) => `kept     ${file}`),
    ...result.updated.map(
      (file) => `updated  ${file}, to keep the new folders out of its build`,
    ),
    ...result.scripts.map((name) => `added    the script ${name}`),
    ...result.devDependencies.map(
      (name) => `added    the dev dependency ${name}`,
    ),
    '',
    'Next steps:',
    ...result.next.map((command) => `  ${command}`),
  ]);
}
