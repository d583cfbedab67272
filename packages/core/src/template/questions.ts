/** Marks a list of questions in a way that every copy of core recognises. */
export const QUESTIONS = Symbol.for('tscgen.questions');

export type Answer = string | number | boolean;

/** The answers so far, by the names of their questions. */
export type AnswersByName = Readonly<Record<string, Answer>>;

/**
 * A question as the cli sees it. Another copy of core may have made it, so fields
 * may be added here but never changed.
 */
export interface QuestionData {
  readonly name: string;
  readonly message: string;
  readonly type: 'text' | 'boolean' | 'number';
  readonly choices?: readonly string[];
  readonly default?: Answer | ((earlier: AnswersByName) => unknown);
  readonly validate?: (answer: Answer, earlier: AnswersByName) => unknown;
  readonly when?: (earlier: AnswersByName) => unknown;
}

/** The questions in their order, if `defineQuestions()` made this value. */
export function questionsIn(
  value: unknown,
): readonly QuestionData[] | undefined {
  return (value as { [QUESTIONS]?: QuestionData[] } | undefined)?.[QUESTIONS];
}

/** Whether a value is of the type that a question asks for, and among its choices. */
export function fitsQuestion(
  { type, choices }: QuestionData,
  value: unknown,
): value is Answer {
  if (type === 'number') return Number.isFinite(value);
  if (type === 'boolean') return typeof value === 'boolean';
  return typeof value === 'string' && (choices?.includes(value) ?? true);
}

/** What a question takes, for a message. */
export function describeWanted({ type, choices }: QuestionData): string {
  if (choices) return `one of ${choices.join(', ')}`;
  return { text: 'text', number: 'a number', boolean: 'true or false' }[type];
}
