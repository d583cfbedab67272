import {
  type Answer,
  type AnswersByName,
  nearest,
  type QuestionData,
} from '@tscgen/core/internal';

/** A warning for each flag or `--set` that seems meant as an answer, and did not become one. */
export function unusedAnswers(
  questions: readonly QuestionData[],
  given: ReadonlyMap<string, Answer>,
  answers: AnswersByName,
  sets: readonly string[],
): string[] {
  const names = questions.map(({ name }) => name);
  const unasked = [...given.keys()]
    .filter((name) => !Object.hasOwn(answers, name))
    .map(
      (name) =>
        `The answer for ${name} is not used: with the other answers, that question is not asked.`,
    );
  const misspelt = sets.flatMap((pair) => {
    const key = pair.slice(0, pair.indexOf('='));
    const closest = nearest(key, names).find((name) => !given.has(name));
    if (closest === undefined || names.includes(key)) return [];
    return `No question is named ${key}, so --set made it a var. Did you mean ${closest}?`;
  });
  return [...unasked, ...misspelt];
}
