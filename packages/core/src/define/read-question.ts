import { TscgenError } from '@tscgen/builders';
import { isRecord } from '@tscgen/builders/internal';
import { describe } from '../messages/describe';
import { suggest } from '../messages/nearest';
import {
  describeWanted,
  fitsQuestion,
  type QuestionData,
} from '../template/questions';

const FIELDS = ['message', 'type', 'choices', 'default', 'validate', 'when'];
const TYPES = ['text', 'boolean', 'number'];

/** A name has to serve as a flag and as a `[param]`. */
const NAME = /^\p{ID_Start}[\p{ID_Continue}-]*$/u;

/** Checks a question as it was written, and settles its type. */
export function readQuestion(name: string, given: unknown): QuestionData {
  function refuse(problem: string, hint: string): never {
    const summary = `The question ${describe(name)} ${problem}.`;
    throw new TscgenError('invalid-template', summary, { hint });
  }

  if (!NAME.test(name)) {
    refuse(
      "has a name that can't be a flag",
      'Start with a letter, and go on with letters, digits, _ or -.',
    );
  }
  if (!isRecord(given) || typeof given.message !== 'string') {
    refuse('has no message', `Write ${name}: { message: '…' }.`);
  }
  for (const field of Object.keys(given)) {
    if (FIELDS.includes(field)) continue;
    refuse(`has the unknown field '${field}'`, suggest(field, FIELDS));
  }
  for (const field of ['validate', 'when']) {
    if (['undefined', 'function'].includes(typeof given[field])) continue;
    refuse(`has ${describe(given[field])} for ${field}`, 'Give a function.');
  }
  const { choices, type = choices ? 'text' : typeOf(given.default) } = given;
  if (typeof type !== 'string' || !TYPES.includes(type)) {
    refuse(`has the type ${describe(type)}`, suggest(String(type), TYPES));
  }
  if (choices !== undefined && (type !== 'text' || !isTextList(choices))) {
    refuse(
      `can't offer the choices ${describe(choices)}`,
      "Give a list of one text or more, such as ['css', 'none'], and no type.",
    );
  }
  const question = { ...given, name, type } as QuestionData;
  const isPlain = !['undefined', 'function'].includes(typeof given.default);
  if (isPlain && !fitsQuestion(question, given.default)) {
    refuse(
      `has the default ${describe(given.default)}`,
      `Give ${describeWanted(question)}.`,
    );
  }
  return question;
}

function typeOf(fallback: unknown): string {
  return TYPES.includes(typeof fallback) ? typeof fallback : 'text';
}

function isTextList(value: unknown): boolean {
  return (
    Array.isArray(value) &&
    value.length > 0 &&
    value.every((item) => typeof item === 'string')
  );
}
