import {
  type Answer,
  describeWanted,
  type QuestionData,
} from '@tscgen/core/internal';
import { cancelled } from '../../apply/place-scaffold';
import { parseAnswer } from './answer-flags';

/** Says what is wrong with an answer, if anything. */
type Check = (answer: Answer) => string | undefined;

export function hasTerminal(): boolean {
  const { stdin, stdout, env } = process;
  return stdin.isTTY === true && stdout.isTTY === true && env.TERM !== 'dumb';
}

export async function askScaffold(names: readonly string[]): Promise<string> {
  const { select } = await import('@clack/prompts');
  const options = names.map((value) => ({ value }));
  return answered<string>(select({ message: 'Which scaffold?', options }));
}

/** Asks until the answer is a good one. */
export async function askQuestion(
  question: QuestionData,
  fallback: Answer | undefined,
  check: Check,
): Promise<Answer> {
  const { message, type, choices } = question;
  if (type !== 'boolean' && !choices) return askText(question, fallback, check);
  const { confirm, log, select } = await import('@clack/prompts');
  for (;;) {
    const answer = await answered<Answer>(
      choices
        ? select({
            message,
            options: choices.map((value) => ({ value })),
            initialValue: fallback as string | undefined,
          })
        : confirm({ message, initialValue: fallback === true }),
    );
    const problem = check(answer);
    if (problem === undefined) return answer;
    log.warn(problem);
  }
}

async function askText(
  question: QuestionData,
  fallback: Answer | undefined,
  check: Check,
): Promise<Answer> {
  const { text } = await import('@clack/prompts');
  const read = (typed = ''): Answer | undefined =>
    typed.trim() === '' && fallback !== undefined
      ? fallback
      : parseAnswer(question, typed.trim());
  const shown = fallback === undefined ? undefined : String(fallback);
  // A throw inside the prompt would leave the terminal raw, so the prompt is ended first.
  const failure = new AbortController();
  const typing = text({
    message: question.message,
    placeholder: shown,
    defaultValue: shown,
    signal: failure.signal,
    validate(typed) {
      const answer = read(typed);
      if (answer === undefined) return `It takes ${describeWanted(question)}.`;
      try {
        return check(answer);
      } catch (error) {
        failure.abort(error);
        return undefined;
      }
    },
  });
  const typed = await answered<string>(typing).finally(() =>
    failure.signal.throwIfAborted(),
  );
  return read(typed) ?? fallback!;
}

/** Ctrl-C cancels a prompt. Ctrl-D closes its input instead, which leaves the process with nothing to wait for. */
async function answered<T extends Answer>(
  prompt: Promise<T | symbol>,
): Promise<T> {
  let onIdle = (): void => {};
  const closed = new Promise<symbol>(
    (resolve) => (onIdle = () => resolve(Symbol())),
  );
  const others = process.rawListeners(
    'beforeExit',
  ) as NodeJS.BeforeExitListener[];
  process.removeAllListeners('beforeExit').once('beforeExit', onIdle);
  try {
    const answer = await Promise.race([prompt, closed]);
    if (typeof answer === 'symbol') throw cancelled();
    return answer;
  } finally {
    process.off('beforeExit', onIdle);
    for (const listener of others) process.on('beforeExit', listener);
  }
}
