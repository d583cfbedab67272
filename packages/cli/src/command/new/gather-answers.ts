import { TscgenError } from '@tscgen/core';
import type { Answer, AnswersByName } from '@tscgen/core/internal';
import { badAnswer, type FlaggedQuestion, usageOf } from './answer-flags';
import { defaultOf, DependsOnMissing, isAsked, problemWith } from './callbacks';
import { askQuestion } from './prompts';

/** Answers each question in turn: from its flag, or else from a prompt or its default. */
export async function gatherAnswers(
  questions: readonly FlaggedQuestion[],
  given: ReadonlyMap<string, Answer>,
  mayAsk: boolean,
): Promise<AnswersByName> {
  const answers: Record<string, Answer> = {};
  const missing: string[] = [];
  const note = (question: FlaggedQuestion, remark = ''): void =>
    void missing.push(`${usageOf(question)}  ${question.message}${remark}`);

  for (const question of questions) {
    const { name } = question;
    try {
      if (!(await isAsked(question, answers))) continue;
      const answer = await answerTo(question, given.get(name), answers, mayAsk);
      if (answer !== undefined) {
        answers[name] = answer;
        continue;
      }
      note(question);
    } catch (error) {
      if (!(error instanceof DependsOnMissing)) throw error;
      if (!given.has(name) && question.default === undefined)
        note(question, '  (depending on the answers above)');
    }
    // Later questions go on, so that one error can list all that is missing.
    Object.defineProperty(answers, name, {
      get() {
        throw new DependsOnMissing();
      },
    });
  }
  if (missing.length === 0) return answers;
  throw new TscgenError(
    'usage',
    `${missing.length === 1 ? 'An answer is' : `${missing.length} answers are`} missing.`,
    {
      details: missing,
      hint: 'Give each as a flag. Questions are asked only on a terminal, and not with --json.',
    },
  );
}

async function answerTo(
  question: FlaggedQuestion,
  given: Answer | undefined,
  earlier: AnswersByName,
  mayAsk: boolean,
): Promise<Answer | undefined> {
  const answer = given ?? (await defaultOf(question, earlier));
  const check = (one: Answer): string | undefined =>
    problemWith(question, one, earlier);
  if (given === undefined && mayAsk)
    return askQuestion(question, answer, check);
  if (answer === undefined) return undefined;
  const problem = check(answer);
  if (problem !== undefined) throw badAnswer(question, answer, problem);
  return answer;
}
