import { TscgenError } from '@tscgen/core';
import {
  type Answer,
  describeWanted,
  fitsQuestion,
  nearest,
  type QuestionData,
} from '@tscgen/core/internal';
import { misuse } from '../arguments';

/** A question with its flag, less the dashes. If that is taken, only `--set` can answer it. */
export interface FlaggedQuestion extends QuestionData {
  readonly flag: string | undefined;
}

/** @param ownFlags Those of the command itself, which come first. */
export function withFlags(
  questions: readonly QuestionData[],
  ownFlags: readonly string[],
): FlaggedQuestion[] {
  const taken = new Set(ownFlags);
  return questions.map((question) => {
    const flag = toKebabCase(question.name);
    if (taken.has(flag)) return { ...question, flag: undefined };
    taken.add(flag);
    return { ...question, flag };
  });
}

function toKebabCase(name: string): string {
  return name
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|_/gu, '-')
    .toLowerCase();
}

/** How to answer on the command line, such as `--style <css|none>`. */
export function usageOf({
  name,
  flag,
  type,
  choices,
}: FlaggedQuestion): string {
  if (flag && type === 'boolean') return `--${flag}, --no-${flag}`;
  const value =
    choices?.join('|') ?? (type === 'boolean' ? 'true|false' : type);
  return flag ? `--${flag} <${value}>` : `--set ${name}=<${value}>`;
}

/** Reads typed text as an answer. Nothing, if it is of another type or not among the choices. */
export function parseAnswer(
  question: QuestionData,
  text: string,
): Answer | undefined {
  let value: unknown = text;
  if (question.type === 'boolean' && /^(true|false)$/.test(text))
    value = text === 'true';
  if (question.type === 'number' && /^[-+]?\d*\.?\d+$/.test(text)) {
    // Past this size, a number would silently lose digits.
    const isExact = Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER;
    if (isExact) value = Number(text);
  }
  return fitsQuestion(question, value) ? value : undefined;
}

/** The answers in `--set` pairs and in flags. Of two for one question, a flag wins, and then the later. */
export function readAnswers(
  scaffold: string,
  questions: readonly FlaggedQuestion[],
  sets: readonly string[],
  args: readonly string[],
): Map<string, Answer> {
  const answers = new Map<string, Answer>();
  const command = { name: `new ${scaffold}` };
  const give = (question: FlaggedQuestion, text: string): void => {
    const answer = parseAnswer(question, text);
    if (answer === undefined)
      throw badAnswer(question, text, `It takes ${describeWanted(question)}.`);
    answers.set(question.name, answer);
  };

  for (const pair of sets) {
    const question = questions.find(({ name }) => pair.startsWith(`${name}=`));
    if (question) give(question, pair.slice(question.name.length + 1));
  }
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (!arg.startsWith('-')) {
      const [first] = questions.filter(
        ({ flag, type }) => flag && type !== 'boolean',
      );
      throw misuse(
        `tscgen ${command.name} does not take the argument '${arg}'.`,
        command,
        first && [`--${first.flag} ${arg}`],
      );
    }
    const [, typed = '', inline] = /^([^=]*)(?:=(.*))?$/s.exec(arg)!;
    const question = questions.find(
      ({ flag }) => flag && typed === `--${flag}`,
    );
    const negated = questions.find(
      ({ flag, type }) =>
        flag && type === 'boolean' && typed === `--no-${flag}`,
    );
    if (question?.type === 'boolean') {
      give(question, inline ?? 'true');
    } else if (question) {
      const text = inline ?? rest.shift();
      if (text === undefined || (inline === undefined && /^-\D/.test(text)))
        throw misuse(`${typed} needs a value: ${usageOf(question)}.`, command);
      give(question, text);
    } else if (negated) {
      if (inline !== undefined)
        throw misuse(`${typed} takes no value.`, command);
      give(negated, 'false');
    } else {
      const flags = questions.flatMap(({ flag }) => (flag ? `--${flag}` : []));
      throw misuse(
        `tscgen ${command.name} has no flag ${typed}.`,
        command,
        nearest(typed, flags),
      );
    }
  }
  return answers;
}

export function badAnswer(
  question: FlaggedQuestion,
  answer: Answer,
  problem: string,
): TscgenError {
  return new TscgenError(
    'usage',
    `${JSON.stringify(answer)} is not a valid answer for ${question.name}. ${problem}`,
    { hint: `Give another with ${usageOf(question)}. Nothing was changed.` },
  );
}
