import * as t from '@tscgen/builders';
import { expect, it } from 'vitest';
import { document, generate, json, ref } from '../project';

const KEYS = ['a', 'b', 'c', '__proto__', 'x y'];

/**
 * Seeded schemas, each with a `make` that gives a value and its JSON. Where
 * members of a union overlap, the JSON may stand for another value too.
 */
function createRandom(seed) {
  const below = (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
  const pick = (...items) => items[below(items.length)];
  const some = (make) => Array.from({ length: 1 + below(3) }, make);
  const big = () =>
    BigInt(below(2 ** 31) - 2 ** 30) * BigInt(pick(1, 2 ** 32 + 1));
  const moment = () => new Date(below(2 ** 31) * 999 + 1);
  const day = () => new Date(below(40_000) * 86_400_000);
  const dayText = (date) => date.toISOString().slice(0, 10);
  const leaf = (schema, next, write = JSON.stringify) => ({
    schema,
    make(value = next()) {
      return { value, text: write(value) };
    },
  });
  const leaves = [
    leaf({ type: 'string', format: 'date-time' }, moment),
    leaf({ type: 'string', format: 'date' }, day, (d) => `"${dayText(d)}"`),
    leaf({ type: 'integer', format: 'int64' }, big, String),
    leaf({ type: 'string', format: 'int64' }, big, (n) => `"${n}"`),
    leaf({ type: 'string' }, () =>
      pick(moment().toISOString(), `${big()}`, `\\" ${big()}`),
    ),
    leaf({ type: 'integer' }, () => below(100)),
    leaf({ type: 'boolean' }, () => !below(2)),
  ];
  const array = (items) => ({
    value: items.map(({ value }) => value),
    text: `[${items.map(({ text }) => text)}]`,
  });
  const record = (entries) => ({
    value: Object.fromEntries(entries.map(([key, { value }]) => [key, value])),
    text: `{${entries.map(([key, { text }]) => `"${key}":${text}`)}}`,
  });
  const schemas = {};

  function named(inner) {
    const name = `Model${Object.keys(schemas).length}`;
    schemas[name] = inner.schema;
    return { ...inner, name, schema: ref(name) };
  }

  function object(fields) {
    const required = fields.filter(([key]) => key === 'kind' || below(3));
    const entries = () =>
      fields
        .filter((field) => required.includes(field) || below(2))
        .map(([key, { make }]) => [key, make()]);
    return {
      schema: {
        type: 'object',
        properties: Object.fromEntries(
          fields.map(([key, { schema }]) => [key, schema]),
        ),
        required: required.map(([key]) => key),
      },
      entries,
      make: () => record(entries()),
    };
  }

  function node(depth, state) {
    if (depth === 0) return pick(...leaves);
    const inner = () => node(below(depth), state);
    const fields = (keys) =>
      keys.filter(() => below(2)).map((key) => [key, inner()]);
    const union = (keyword, members) => ({
      schema: { [keyword]: members.map(({ schema }) => schema) },
      make: () => pick(...members).make(),
    });
    return pick(
      () => named(node(depth, state)),
      () => object([['id', inner()], ...fields(KEYS)]),
      (item = inner()) => ({
        schema: { type: 'array', items: item.schema },
        make: () => array(some(() => item.make())),
      }),
      (items = some(inner)) => ({
        schema: {
          type: 'array',
          prefixItems: items.map(({ schema }) => schema),
          minItems: items.length,
        },
        make: () => array(items.map(({ make }) => make())),
      }),
      (item = inner()) => ({
        schema: { additionalProperties: item.schema },
        make: () =>
          record(KEYS.filter(() => below(2)).map((key) => [key, item.make()])),
      }),
      () => union('anyOf', [inner(), leaf({ type: 'null' }, () => null)]),
      () => {
        const parts = [
          named(object([['a', inner()]])),
          object([['b', inner()]]),
        ];
        return {
          schema: { allOf: parts.map(({ schema }) => schema) },
          make: () => record(parts.flatMap(({ entries }) => entries())),
        };
      },
      () => {
        const tag = (at) => leaf({ const: `k${at}` }, () => `k${at}`);
        const member = (_, at) => object([['kind', tag(at)], ...fields(KEYS)]);
        return union('oneOf', some(member));
      },
      () => {
        state.mayOverlap = true;
        return union(pick('oneOf', 'anyOf'), [inner(), ...some(inner)]);
      },
      () => {
        const [item, schema] = [inner(), {}];
        const make = () =>
          record([
            ['item', item.make()],
            ...(below(2) ? [['next', make()]] : []),
          ]);
        const self = named({ schema, make });
        schema.properties = { item: item.schema, next: self.schema };
        return self;
      },
    )();
  }

  const roots = Array.from({ length: 80 }, () => {
    const state = { mayOverlap: false };
    return { ...named(node(4, state)), ...state };
  });
  return { schemas, roots };
}

it.each([1, 2])(
  'round-trips random values of random schemas (seed %i)',
  async (seed) => {
    const { schemas, roots } = createRandom(seed);
    const paths = roots.map(({ name, schema }) => [
      `/${name}`,
      {
        post: {
          operationId: `echo${name}`,
          requestBody: json(schema),
          responses: { 200: json(schema) },
        },
      },
    ]);
    const spec = document({ schemas, paths: Object.fromEntries(paths) });
    const output = generate(spec, '--set', 'dates=true', '--set', 'int64=true');
    const api = await output.load();

    const typed = [];
    for (const { name, make, mayOverlap } of roots) {
      for (let round = 0; round < 8; round++) {
        const { value, text } = make();
        let sent;
        const fetch = async (_, { body }) => {
          sent = body;
          return new Response(text, {
            headers: { 'content-type': 'application/json' },
          });
        };
        const client = api.createClient({ baseUrl: '/', fetch });
        const before = structuredClone(value);
        const { data } = await api[`echo${name}`](client, { body: value });
        expect(value).toEqual(before);
        if (mayOverlap) {
          expect(digitsOf(data), text).toBe(digitsOf(value));
          // As a type argument, the value may have more keys than its member names.
          typed.push(`take<api.${name}>()(${t.value(data)});`);
        } else {
          expect(sent, name).toBe(text);
          expect(data, name).toEqual(value);
        }
      }
    }
    const take =
      'const take = <Type>() => <const Value extends Type>(_: Value) => {};';
    expect(typed.length).toBeGreaterThan(40);
    expect(output.check([take, ...typed].join('\n'))).toEqual([]);
  },
  120_000,
);

/** The same for two values that differ only in which member of a union they took. */
function digitsOf(value) {
  return JSON.stringify(value, (_, item) =>
    /bigint|number/.test(typeof item) ? String(item) : item,
  ).replaceAll('T00:00:00.000Z', '');
}
