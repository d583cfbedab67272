import { isTscgenError } from '@tscgen/core';
import { resolve } from 'node:path';
import { readArguments, type ScaffoldRequest } from './arguments';
import { ask } from './ask';
import { initGit } from './git';
import { detectPackageManager } from './package-manager';
import { defineProject } from './project';
import { loadStarter } from './starters';
import { runSteps, showSteps } from './steps';

const STATUSES: Record<string, number> = { usage: 2, cancelled: 130 };

/**
 * Runs the scaffolder with the command's arguments, and resolves to its exit
 * status: 0 done, 1 failed, 2 wrong usage, 130 cancelled.
 */
export async function main(args: readonly string[]): Promise<number> {
  try {
    const request = readArguments(args);
    if (request) await scaffold(request);
    return 0;
  } catch (error) {
    if (!isTscgenError(error)) throw error;
    const rest = error.message.slice(error.summary.length);
    console.error(`error  ${error.summary}  [${error.code}]${rest}`);
    return STATUSES[error.code] ?? 1;
  }
}

async function scaffold(request: ScaffoldRequest): Promise<void> {
  const { folder, template } = await ask(request);
  const manager = detectPackageManager();
  await defineProject(folder, loadStarter(template), manager).write(folder);
  console.log(`Created ${resolve(folder)} from the ${template} template.`);

  if (request.git && !initGit(folder)) {
    console.warn('warning  "git init" failed, so there is no repository.');
  }

  const install = `${manager.name} install`;
  const generate = `${manager.name} run generate`;
  // Until there is output, `check` would report it as out of date.
  if (request.install) await runSteps(folder, [install, generate]);

  const next = request.install ? [generate] : [install, generate];
  console.log(['\nNext steps:', ...showSteps(folder, next)].join('\n'));
  console.log('\nThe generator is template/, and its output is out/.');
  console.log('README.md says more.');
}
