import { TscgenError } from '@tscgen/core';
import type { ScaffoldRequest } from './arguments';
import { folderProblem } from './folder';
import { STARTER_NAMES, STARTERS, type StarterName } from './starters';

export interface Answers {
  readonly folder: string;
  readonly template: StarterName;
}

const DEFAULTS: Answers = { folder: 'tscgen-app', template: 'basic' };

/** Asks for what the command wasn't told, if there is someone to ask. */
export async function ask(request: ScaffoldRequest): Promise<Answers> {
  const mayAsk = !request.yes && process.stdin.isTTY && process.stdout.isTTY;
  const folder =
    request.folder ?? (mayAsk ? await askFolder() : DEFAULTS.folder);
  const problem = folderProblem(folder);
  if (problem) throw problem;
  const template =
    request.template ?? (mayAsk ? await askTemplate() : DEFAULTS.template);
  return { folder, template };
}

async function askFolder(): Promise<string> {
  const { text } = await import('@clack/prompts');
  const meant = (typed = ''): string => typed.trim() || DEFAULTS.folder;
  const typed = await text({
    message: 'Which folder should the project go in?',
    placeholder: DEFAULTS.folder,
    defaultValue: DEFAULTS.folder,
    validate: (typed) => folderProblem(meant(typed))?.summary,
  });
  return meant(answered(typed));
}

async function askTemplate(): Promise<StarterName> {
  const { select } = await import('@clack/prompts');
  const chosen = await select({
    message: 'Which template should it start from?',
    initialValue: DEFAULTS.template,
    options: STARTER_NAMES.map((value) => ({
      value,
      label: `${value.padEnd(10)}${STARTERS[value].summary}`,
    })),
  });
  return answered<StarterName>(chosen);
}

function answered<T extends string>(answer: T | symbol): T {
  if (typeof answer !== 'symbol') return answer;
  throw new TscgenError('cancelled', 'Cancelled. Nothing was written.');
}
