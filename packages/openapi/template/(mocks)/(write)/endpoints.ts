import type { Operation } from '../../(read)/operations.js';
import { partsOf } from '../../(read)/schema.js';
import { input } from '../../(write)/input.js';
import type { Endpoint, Sign } from '../runtime/serve.static.js';
import { repliesOf } from './replies.js';
import { compact } from './shape-of.js';

type EndpointData = { [Key in keyof Endpoint]: unknown };

const VARIABLE = /\{([^{}]+)\}/g;

/** In the order in which MSW must try them: the most exact first. */
export function endpointsOf(operations: Operation[]): EndpointData[] {
  const counts = new Map<string, number>();
  const routes = operations.map((operation) => {
    const path = pathOf(operation);
    const key = `${operation.method} ${path}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return { operation, path, key, rank: rankOf(path) };
  });
  return routes
    .map((route) => ({
      ...route,
      signs: counts.get(route.key)! > 1 ? signsOf(route.operation) : [],
    }))
    .sort((a, b) =>
      a.rank === b.rank
        ? weigh(b.signs) - weigh(a.signs)
        : a.rank < b.rank
          ? -1
          : 1,
    )
    .map(({ operation, path, signs }) =>
      compact({
        name: input().names.operation.get(operation)!,
        method: operation.method,
        path,
        signs: signs.length > 0 ? signs : undefined,
        replies: repliesOf(operation),
      }),
    );
}

/** The path that the client sends, with `{}` or `{+}` for each variable. */
function pathOf({ path, parameters }: Operation): string {
  const keepsSlashes = (variable: string): boolean =>
    /^\+|\+$/.test(variable) ||
    parameters.some(
      ({ group, name, style }) =>
        group === 'path' && name === variable && style.allowReserved,
    );
  return path
    .replace(VARIABLE, (_, name: string) => (keepsSlashes(name) ? '{+}' : '{}'))
    .replace(/[?#].*/s, '');
}

/**
 * Text that sorts `/pets/mine` before `/pets/{}.json`, that before `/pets/{}`,
 * and `/files/{+}/size` before `/files/{+}`.
 */
function rankOf(path: string): string {
  const ranks = path.split('/').map((segment) => {
    const literal = segment.replace(/\{\+?\}/g, '');
    if (literal === segment) return 'a';
    const variables = segment.split('{').length;
    return `${segment.includes('{+}') ? 'c' : 'b'}${9999 - literal.length}${99 - variables}`;
  });
  return `${ranks.join('')}z`;
}

/** The query in its path, and the parameters that every call has. */
function signsOf({ path, parameters }: Operation): Sign[] {
  const query = new URLSearchParams(/^[^#?]*\?([^#]*)/.exec(path)?.[1]);
  const signs = [...query].map(([name, value]): Sign =>
    value.includes('{') ? { in: 'query', name } : { in: 'query', name, value },
  );
  for (const { group, name, required, schema } of parameters) {
    const parts = partsOf(schema);
    // The fields of an object may be sent under their own names.
    const isObject = parts.some(({ types }) => types.includes('object'));
    if (!required || isObject || (group !== 'query' && group !== 'headers'))
      continue;
    const only = parts.find(({ values }) => values?.length === 1)?.values;
    signs.push({ in: group, name, ...(only && { value: String(only[0]) }) });
  }
  return signs;
}

function weigh(signs: Sign[]): number {
  return signs.length + signs.filter(({ value }) => value !== undefined).length;
}
