import { TscgenError } from '@tscgen/builders';
import { checkArguments, isRecord } from '@tscgen/builders/internal';
import { Vars } from '../context/project';
import { describe } from '../messages/describe';
import { QUESTIONS, type QuestionData } from '../template/questions';
import type { Awaitable } from '../template/template';
import { readQuestion } from './read-question';

/** One question of a scaffold. `Earlier` holds the answers to those before it. */
export interface Question<Value, Earlier> {
  /** What the prompt and `--help` say. */
  readonly message: string;
  /** Needed only where no plain `default` shows it. Without either, it is `text`. */
  readonly type?: 'text' | 'boolean' | 'number';
  /** The texts to choose from. */
  readonly choices?: readonly string[];
  /** What the prompt offers. With no terminal, it is the answer. */
  readonly default?: Value | ((earlier: Earlier) => Awaitable<Value>);
  /** Gives `true` for a good answer, and otherwise says what is wrong with it. */
  readonly validate?: (answer: Value, earlier: Earlier) => boolean | string;
  /** Whether to ask. A question that is not asked has no answer. */
  readonly when?: (earlier: Earlier) => unknown;
}

type AnswerTo<Asked> = Asked extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Asked extends { type: 'boolean' } | { default: boolean }
    ? boolean
    : Asked extends { type: 'number' } | { default: number }
      ? number
      : string;

type AnswersTo<All> = {
  readonly [Name in keyof All]:
    AnswerTo<All[Name]> | ('when' extends keyof All[Name] ? undefined : never);
};

/** The questions of a scaffold. */
export interface Questions<Answers> {
  /** The answers, with their types. Templates of the scaffold may call it. */
  answers(): Answers;
}

/**
 * What `tscgen new` asks, as the default export of a scaffold's `(questions).ts`.
 * Each answer has a flag, is one of the `Vars`, and fills its `[name]` in paths.
 *
 * @example
 * defineQuestions({ name: { message: 'Name?' }, story: { message: 'Story?', default: true } });
 */
export function defineQuestions<const All>(questions: {
  // Mapped field by field, the plain fields are inferred before the callbacks need their types.
  readonly [Name in keyof All]: {
    readonly [Field in keyof All[Name]]: All[Name][Field];
  } & Question<AnswerTo<All[Name]>, AnswersTo<All>>;
}): Questions<AnswersTo<All>> {
  checkArguments('defineQuestions', arguments, 1, 'Put them in one object.');
  if (!isRecord(questions)) {
    throw new TscgenError(
      'invalid-template',
      `defineQuestions() takes names with their questions, not ${describe(questions)}.`,
      { hint: "Write defineQuestions({ name: { message: 'Name?' } })." },
    );
  }
  const list = Object.entries(questions).map(([name, question]) =>
    readQuestion(name, question),
  );
  return Object.freeze({
    ...{ [QUESTIONS]: list },
    answers: () => answersTo(list) as AnswersTo<All>,
  });
}

function answersTo(list: readonly QuestionData[]): Record<string, unknown> {
  const vars = Vars.getContextValue();
  const answered = list.filter(({ name }) => Object.hasOwn(vars, name));
  const open = list.find((one) => !one.when && !answered.includes(one));
  if (open) {
    throw new TscgenError(
      'context-missing',
      `The question '${open.name}' has no answer here.`,
      {
        hint: 'Call answers() in a template of the scaffold. In a test, give them with .withContext(new Vars({ … })).',
      },
    );
  }
  return Object.fromEntries(answered.map(({ name }) => [name, vars[name]]));
}
