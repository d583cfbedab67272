import { uniqueNames, type NameStyle } from '@tscgen/builders';
import type { Api } from '../(read)/api.js';
import type { Operation } from '../(read)/operations.js';
import type { Model } from '../(read)/schema.js';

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
export function nameEverything({ models, operations, twoSided }: Api): Names {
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

  const functions = createNamer('camel', [
    'createClient',
    // `await import()` would call `then`, and CommonJS needs the other two.
    ...['then', 'require', 'exports'],
    // In a script that has no capitals, a type and a function look the same.
    ...[...model.values()].filter((name) => !/^\p{Lu}/u.test(name)),
  ]);
  const operation = new Map([
    ...functions(
      operations.filter((o) => o.id),
      (o) => o.id!,
    ),
    ...functions(
      operations.filter((o) => !o.id),
      describeRoute,
    ),
  ]);

  return {
    model,
    request: types([...twoSided], (m) => `${model.get(m)} request`),
    operation,
    options: types(operations, (o) => `${operation.get(o)} options`),
    result: types(operations, (o) => `${operation.get(o)} result`),
  };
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
