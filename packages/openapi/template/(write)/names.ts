import { uniqueNames, type NameStyle } from '@tscgen/builders';
import { TscgenError } from '@tscgen/core';
import type { OpenApiOptions } from '../(options)/options.js';
import type { Api } from '../(read)/api.js';
import type { Operation } from '../(read)/operations.js';
import type { Model } from '../(read)/schema.js';
import { askOption } from '../(read)/select.js';

// `await import()` would call `then`, and CommonJS needs the last two.
const RESERVED = ['createClient', 'then', 'require', 'exports'];

export interface Names {
  model: Map<Model, string>;
  /** Only for the models whose requests and responses differ. */
  request: Map<Model, string>;
  operation: Map<Operation, string>;
  options: Map<Operation, string>;
  result: Map<Operation, string>;
}

/**
 * The index exports everything, so no two names may be alike. Those that the
 * document spells out are given first, and are the last to get a number.
 */
export function nameEverything(
  { models, operations, twoSided }: Api,
  nameFor: OpenApiOptions['nameFor'],
): Names {
  const types = createNamer('pascal', ['ApiClient']);
  const model = new Map([
    ...types(
      models.filter((m) => m.isComponent),
      (m) => m.title,
    ),
    ...types(
      models.filter((m) => !m.isComponent),
      (m) => m.title,
    ),
  ]);

  const modelNames = [...model.values()];
  const chosen = chooseNames(operations, nameFor, ['ApiClient', ...modelNames]);
  const functions = createNamer('camel', [
    ...RESERVED,
    ...chosen.values(),
    // In a script that has no capitals, a type and a function look the same.
    ...modelNames.filter((name) => !isCapitalized(name)),
  ]);
  const others = operations.filter((o) => !chosen.has(o));
  const operation = new Map([
    ...chosen,
    ...functions(
      others.filter((o) => o.id),
      (o) => o.id!,
    ),
    ...functions(
      others.filter((o) => !o.id),
      describeRoute,
    ),
  ]);

  const derived = createNamer('pascal', [
    'ApiClient',
    ...modelNames,
    ...[...chosen.values()].filter(isCapitalized),
  ]);
  return {
    model,
    request: derived([...twoSided], (m) => `${model.get(m)} request`),
    operation,
    options: derived(operations, (o) => `${operation.get(o)} options`),
    result: derived(operations, (o) => `${operation.get(o)} result`),
  };
}

/** The names that `nameFor` gives, each numbered if it is taken. */
function chooseNames(
  operations: Operation[],
  nameFor: OpenApiOptions['nameFor'],
  typeNames: string[],
): Map<Operation, string> {
  const chosen = new Map<Operation, string>();
  if (!nameFor) return chosen;
  const types = new Set(typeNames);
  // They are file names too, and some disks ignore letter case.
  const taken = new Set(RESERVED.map((name) => name.toLowerCase()));
  for (const operation of operations) {
    const text = askOption('nameFor', nameFor, operation);
    if (text === undefined || text === null || text === false) continue;
    if (text === '') continue;
    if (typeof text !== 'string') {
      const summary = `The function in the option nameFor returned a value of type ${typeof text}.`;
      throw new TscgenError('openapi-vars', summary, {
        details: [`for ${operation.method} ${operation.path}`],
        hint: 'Return a name, or undefined for the usual one.',
      });
    }
    const wanted = toFunctionName(text);
    let name = wanted;
    for (let n = 2; taken.has(name.toLowerCase()) || types.has(name); n++) {
      name = `${wanted.replace(/\d$/, '$&_')}${n}`;
    }
    taken.add(name.toLowerCase());
    chosen.set(operation, name);
  }
  return chosen;
}

/** A legal name stays as it is, in whatever style. */
function toFunctionName(text: string): string {
  const [usual] = uniqueNames([text]);
  const isLegal = /^[\p{ID_Start}$_][\p{ID_Continue}$]{0,199}$/u.test(text);
  const isReserved = usual === `${text}_` || text === '__proto__';
  return isLegal && !isReserved ? text : usual!;
}

function isCapitalized(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** Names lists of things, and never gives out a name twice. */
function createNamer(style: NameStyle, reserved: string[]) {
  return <Item>(items: Item[], textOf: (item: Item) => string) => {
    const names = uniqueNames(items.map(textOf), style, { reserved });
    reserved = reserved.concat(names);
    return new Map(items.map((item, index) => [item, names[index]!]));
  };
}

/** `GET /depots/{code}` becomes `getDepotsByCode`. */
function describeRoute({ method, path }: Operation): string {
  return `${method.toLowerCase()} ${path.replaceAll('{', ' by ')}`;
}
