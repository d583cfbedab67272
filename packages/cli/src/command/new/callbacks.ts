// Calls the functions of a question, and checks what they give.
import { isTscgenError, TscgenError } from '@tscgen/core';
import {
  type Answer,
  type AnswersByName,
  describeWanted,
  fitsQuestion,
  type QuestionData,
} from '@tscgen/core/internal';
import { inspect } from 'node:util';

/** Thrown through a callback that reads an answer which nobody has given. */
export class DependsOnMissing extends Error {}

export async function isAsked(
  question: QuestionData,
  earlier: AnswersByName,
): Promise<boolean> {
  try {
    return !question.when || Boolean(await question.when(earlier));
  } catch (error) {
    throw blamed(error, question, 'when');
  }
}

export async function defaultOf(
  question: QuestionData,
  earlier: AnswersByName,
): Promise<Answer | undefined> {
  if (typeof question.default !== 'function') return question.default;
  let value: unknown;
  try {
    value = await question.default(earlier);
  } catch (error) {
    throw blamed(error, question, 'default');
  }
  if (value === undefined || fitsQuestion(question, value)) return value;
  throw wrongResult(
    question,
    'default',
    value,
    `Return ${describeWanted(question)}, or give the question a type.`,
  );
}

/** What is wrong with an answer, if anything. */
export function problemWith(
  question: QuestionData,
  answer: Answer,
  earlier: AnswersByName,
): string | undefined {
  if (answer === '' && question.default === undefined && !question.choices)
    return "It can't be empty.";
  let verdict: unknown;
  try {
    verdict = question.validate ? question.validate(answer, earlier) : true;
  } catch (error) {
    throw blamed(error, question, 'validate');
  }
  if (verdict === true) return undefined;
  if (verdict === false || verdict === '') return 'The scaffold refuses it.';
  if (typeof verdict === 'string') return verdict;
  throw wrongResult(
    question,
    'validate',
    verdict,
    "Return true, or text that says what is wrong. The function can't be async.",
  );
}

function blamed(
  error: unknown,
  { name }: QuestionData,
  field: string,
): unknown {
  if (error instanceof DependsOnMissing || isTscgenError(error)) return error;
  const text = error instanceof Error ? error.message : inspect(error);
  return new TscgenError(
    'template-failed',
    `The ${field} function of the question '${name}' threw: ${text}`,
    { hint: 'Fix the question, then run again.', cause: error },
  );
}

function wrongResult(
  { name }: QuestionData,
  field: string,
  result: unknown,
  hint: string,
): TscgenError {
  return new TscgenError(
    'invalid-template',
    `The ${field} function of the question '${name}' returned ${inspect(result)}.`,
    { hint },
  );
}
