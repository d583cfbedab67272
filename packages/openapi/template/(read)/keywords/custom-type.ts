import * as t from '@tscgen/builders';
import { TscgenError } from '@tscgen/core';
import { inspect } from 'node:util';
import type { SchemaInfo } from '../../(options)/options.js';
import type { Place } from '../place.js';

type Lookup = (place: Place, name?: string) => t.TypeNode | undefined;
type Rule = (
  schema: SchemaInfo,
  name: string | undefined,
) => t.TypeNode | null | undefined | false;

/** Asks the option `typeFor` about each schema once, however often it is read. */
export function createTypeFor(rule: Rule | undefined): Lookup | undefined {
  if (!rule) return undefined;
  const answers = new Map<string, t.TypeNode | undefined>();
  return (place, name) => {
    if (!answers.has(place.id)) answers.set(place.id, ask(rule, place, name));
    return answers.get(place.id);
  };
}

function ask(rule: Rule, place: Place, name?: string): t.TypeNode | undefined {
  const fail = (summary: string, hint: string, cause?: unknown): Error =>
    new TscgenError('openapi-vars', summary, {
      details: [`for the schema at ${place.id}`],
      hint,
      cause,
    });

  let answer: ReturnType<Rule>;
  try {
    answer = rule(place.value as SchemaInfo, name);
  } catch (error) {
    const reason = error instanceof Error ? error.message : inspect(error);
    const hint = 'Fix typeFor. Any keyword may be missing from a schema.';
    throw fail(`typeFor() threw: ${reason}`, hint, error);
  }
  if (answer === undefined || answer === null || answer === false) return;
  try {
    // A builder refuses whatever is not a type.
    t.arrayType(answer);
  } catch {
    const shown = inspect(answer, { depth: 0, breakLength: Infinity });
    throw fail(
      `typeFor() returned ${shown}, which is not a type.`,
      "Return a type from @tscgen/builders, such as t.globalType('URL'), or undefined for the usual one.",
    );
  }
  return answer;
}
