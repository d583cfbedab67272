import { TscgenError } from '@tscgen/core';
import { type QuestionData, questionsIn } from '@tscgen/core/internal';
import { importDefault } from './load';

export async function loadQuestions(
  file: string,
): Promise<readonly QuestionData[]> {
  const questions = questionsIn(await importDefault(file));
  if (questions) return questions;
  throw new TscgenError(
    'no-template',
    'The default export is not a list of questions.',
    {
      location: { file },
      hint: 'Write "export default defineQuestions({ … })".',
    },
  );
}
