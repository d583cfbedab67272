import { TscgenError, warn } from '@tscgen/core';
import type { OpenApiOptions } from '../(options)/options.js';
import { schemasOf, type Api } from './api.js';
import type { Operation } from './operations.js';
import type { Place } from './place.js';
import { reachedFrom } from './schema.js';

type Option = 'tags' | 'include' | 'exclude';
type Pattern = Exclude<OpenApiOptions[Option], readonly unknown[] | undefined>;
type TextsOf = (operation: Operation) => string[];

const MOST_LISTED = 10;

/** The operations that the options keep, and then only the models that they reach. */
export function select(
  api: Api,
  options: OpenApiOptions,
  names: Map<Operation, string>,
): Api {
  const all = api.operations;
  const textsOf: TextsOf = (operation) => {
    const { id, method, path } = operation;
    return [names.get(operation)!, path, `${method} ${path}`].concat(id || []);
  };
  const tagged = findFitting('tags', options, all, ({ tags }) => tags);
  const included = findFitting('include', options, all, textsOf);
  const excluded = findFitting('exclude', options, all, textsOf);
  if (!tagged && !included && !excluded?.size) return api;

  const operations = all.filter(
    (operation) =>
      (tagged?.has(operation) ?? true) &&
      (included?.has(operation) ?? true) &&
      !excluded?.has(operation),
  );
  if (operations.length === 0) {
    warn('The options leave no operation.', {
      hint: 'An operation must fit both tags and include, and not fit exclude.',
    });
  }
  const reached = reachedFrom(operations.flatMap(schemasOf));
  const models = api.models.filter(({ schema }) => reached.has(schema));
  return { ...api, operations, models };
}

/** Tells whether a place matters to what is kept. The nearest part around it decides. */
export function concernOf(kept: Api, whole: Api): (place: Place) => boolean {
  if (kept === whole) return () => true;
  const isKept = new Map<string, boolean>();
  for (const { id } of partsOf(whole)) isKept.set(id, false);
  for (const { id } of partsOf(kept)) isKept.set(id, true);
  const matters = (place: Place | undefined): boolean =>
    !place || (isKept.get(place.id) ?? matters(place.parent));
  return matters;
}

function partsOf({ models, operations }: Api): Place[] {
  return [
    ...models.map(({ schema }) => schema.place),
    ...operations.flatMap(({ place, item, parameters, body, responses }) => [
      place,
      item,
      ...[...parameters, body, ...responses].map((part) => part.place),
    ]),
  ];
}

/** The operations that fit any of an option's patterns, if it has some. */
function findFitting(
  option: Option,
  options: OpenApiOptions,
  operations: Operation[],
  textsOf: TextsOf,
): Set<Operation> | undefined {
  const given = options[option];
  if (given === undefined) return undefined;
  const known = new Set(operations.flatMap(textsOf));
  // `--set` gives a list as one text, but a tag or a path may hold a comma too.
  const isList = typeof given === 'string' && !known.has(given);
  const patterns = (isList ? given.split(',') : [given].flat())
    .map((item) => (typeof item === 'string' ? trim(item, known) : item))
    .filter((pattern) => pattern !== '');
  if (patterns.length === 0) return undefined;

  return new Set(
    patterns.flatMap((pattern) => {
      const fitting = operations.filter(testFor(pattern, option, textsOf));
      if (fitting.length === 0) reportUnused(pattern, option, [...known]);
      return fitting;
    }),
  );
}

function trim(text: string, known: Set<string>): string {
  return known.has(text) ? text : text.trim();
}

function testFor(
  pattern: Pattern,
  option: Option,
  textsOf: TextsOf,
): (operation: Operation) => boolean {
  if (typeof pattern === 'function') {
    return (operation) => !!askOption(option, pattern, operation);
  }
  const regex = typeof pattern === 'string' ? toRegExp(pattern) : pattern;
  // Unlike `test`, `search` ignores where a global pattern last stopped.
  return (operation) =>
    textsOf(operation).some((text) => text.search(regex) >= 0);
}

/** Calls a function among the options, and says for which operation it failed. */
export function askOption(
  option: string,
  rule: (info: Operation['info']) => unknown,
  { info, method, path }: Operation,
): unknown {
  const fail = (what: string, hint: string, cause?: unknown): TscgenError =>
    new TscgenError(
      'openapi-vars',
      `The function in the option ${option} ${what}`,
      { details: [`for ${method} ${path}`], hint, cause },
    );
  let answer: unknown;
  try {
    answer = rule(info);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const hint = 'Fix it. Only method, path and tags are always there.';
    throw fail(`threw: ${message}`, hint, error);
  }
  if (!(answer instanceof Promise)) return answer;
  answer.catch(() => {});
  throw fail('returned a promise.', 'It cannot be async.');
}

/** In `get /pets`, the method may be in either case. */
function toRegExp(pattern: string): RegExp {
  const spelled = pattern.replace(/^[a-z]+(?= [/*])/i, (m) => m.toUpperCase());
  const sources = [pattern, spelled].map((text) =>
    text.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').replace(/\*+/g, '.*'),
  );
  return new RegExp(`^(${sources.join('|')})$`, 's');
}

function reportUnused(pattern: Pattern, option: Option, known: string[]): void {
  // A rule such as "nothing deprecated" is no typo when it finds nothing.
  if (option === 'exclude' && typeof pattern === 'function') return;
  let shown = typeof pattern === 'string' ? `"${pattern}"` : String(pattern);
  if (typeof pattern === 'function') shown = 'a function';
  const summary = `The option ${option} has ${shown}, which fits no operation.`;

  const noun = option === 'tags' ? 'tags' : 'names and paths';
  let hint = `The document's ${noun}: ${known.sort().join(', ') || 'none'}.`;
  if (typeof pattern === 'function') {
    hint = 'It is called with { method, path, operationId, tags }.';
  } else if (known.length > MOST_LISTED) {
    hint = `The nearest ${noun}: ${nearest(String(pattern), known).join(', ')}.`;
  }
  if (option === 'exclude') warn(summary, { hint });
  else throw new TscgenError('openapi-vars', summary, { hint });
}

/** The three texts that share the most pairs of letters with what is sought. */
function nearest(sought: string, texts: string[]): string[] {
  const pairsOf = (text: string): Set<string> =>
    new Set(Array.from(text, (_, at) => text.slice(at, at + 2).toLowerCase()));
  const wanted = pairsOf(sought);
  const likeness = (text: string): number => {
    const pairs = [...pairsOf(text)];
    const shared = pairs.filter((pair) => wanted.has(pair));
    return shared.length / (pairs.length + wanted.size);
  };
  return texts
    .map((text) => ({ text, score: likeness(text) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, 3)
    .map(({ text }) => text);
}
