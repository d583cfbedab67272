import { isTscgenError, TscgenError } from '@tscgen/core';
import type { Answer } from '@tscgen/core/internal';
import type { Command } from 'cac';
import { placeScaffold } from '../../apply/place-scaffold';
import { loadScaffoldConfig } from '../../config/scaffold-config';
import {
  prepareScaffold,
  withQuestions,
} from '../../pipeline/scaffold/run-scaffold';
import type { Reporter } from '../../report/reporter';
import { conflictIn, reportScaffold } from '../../report/scaffold';
import type { Terminal } from '../../report/terminal';
import { type Invocation, longName } from '../arguments';
import type { Flags } from '../commands';
import {
  type FlaggedQuestion,
  readAnswers,
  usageOf,
  withFlags,
} from './answer-flags';
import { expectScaffold, nameMissing, scaffoldsIn } from './choose';
import { gatherAnswers } from './gather-answers';
import { helpFor } from './help';
import { askScaffold, hasTerminal } from './prompts';
import { unusedAnswers } from './unused-answers';

type NewInvocation = Invocation & { readonly command: Command };

/** What a shell gives for Ctrl-C. */
const CANCELLED = 130;

export async function runNew(
  invocation: NewInvocation,
  reporter: Reporter,
  terminal: Terminal,
): Promise<number> {
  try {
    return await scaffold(invocation, reporter, terminal);
  } catch (error) {
    if (!isTscgenError(error) || error.code !== 'cancelled') throw error;
    reporter.error(error);
    return CANCELLED;
  }
}

async function scaffold(
  { command, operands: [operand], flags, answers: args = [] }: NewInvocation,
  reporter: Reporter,
  terminal: Terminal,
): Promise<number> {
  const config = loadScaffoldConfig(flags);
  const names = scaffoldsIn(config.scaffolds);
  const mayAsk = hasTerminal() && !flags.json;
  if (operand === undefined && (args.length > 0 || !mayAsk))
    throw nameMissing(names);
  const name = expectScaffold(operand ?? (await askScaffold(names)), names);

  return withQuestions(config, name, async (listed) => {
    const own = [...command.options, ...command.cli.globalCommand.options];
    const questions = withFlags(listed, own.map(longName));
    if (flags.help) {
      const { out } = terminal;
      out.print(
        helpFor(name, questions, command).map((line) => out.paint(line)),
      );
      return 0;
    }
    const given = readAnswers(name, questions, flags.set ?? [], args);
    refuseDoubtfulFlags(questions, given, flags);
    const answers = await gatherAnswers(questions, given, mayAsk);
    const unused = unusedAnswers(questions, given, answers, flags.set ?? []);

    const planned = await prepareScaffold(config, name, questions, answers);
    const plan = { ...planned, warnings: [...unused, ...planned.warnings] };
    const conflict = conflictIn(plan);
    if (!conflict && !flags.dryRun) await placeScaffold(plan);
    return reportScaffold(
      { name, answers, plan, conflict },
      flags,
      reporter,
      terminal,
    );
  });
}

/** Where a question is named like one of our flags, that flag may have been meant as its answer. */
function refuseDoubtfulFlags(
  questions: readonly FlaggedQuestion[],
  given: ReadonlyMap<string, Answer>,
  flags: Flags,
): void {
  const doubtful = questions.find(
    ({ name, flag }) =>
      !flag && name !== 'set' && Object.hasOwn(flags, name) && !given.has(name),
  );
  if (!doubtful) return;
  throw new TscgenError(
    'usage',
    `The scaffold has a question '${doubtful.name}', but the flag of that name is tscgen's own.`,
    { hint: `Answer the question with ${usageOf(doubtful)}.` },
  );
}
