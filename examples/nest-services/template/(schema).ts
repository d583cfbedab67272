import { toIdentifier } from '@tscgen/builders';
import { readData, TscgenError } from '@tscgen/core';

const SCHEMA = 'schema.yaml';
const ROUTE = /^(GET|POST|PUT|PATCH|DELETE) +\/(\S*)$/;
const FIELD_TYPES = ['string', 'number', 'boolean'];
const RESULTS = ['one', 'many', 'nothing'] as const;

interface WrittenOperation {
  route: string;
  doc?: string;
  returns?: (typeof RESULTS)[number];
}

interface WrittenResource {
  model: string;
  fields: Record<string, string>;
  operations: Record<string, WrittenOperation>;
}

export type Operation = ReturnType<typeof readOperation>;

/** One input for each resource: `pets` makes the files in `out/pets/`. */
export function resources() {
  const schema = readData<Record<string, WrittenResource>>(SCHEMA);
  return Object.entries(schema).map(([name, { model, fields, operations }]) => {
    for (const [field, type] of Object.entries(fields)) {
      expectOneOf(FIELD_TYPES, type, `${name}.fields.${field}`);
    }
    const data = {
      model,
      fields,
      prefix: toIdentifier(name, 'pascal'),
      operations: Object.entries(operations).map(([key, operation]) =>
        readOperation(key, operation, `${name}.operations.${key}`),
      ),
    };
    return { data, params: { name } };
  });
}

function readOperation(name: string, written: WrittenOperation, place: string) {
  const { route, doc, returns = 'nothing' } = written;
  const [, method, path] = ROUTE.exec(route) ?? [];
  if (method === undefined) {
    throw invalid(
      `${place}.route`,
      route,
      'a method and a path, as in GET /:id',
    );
  }
  expectOneOf(RESULTS, returns, `${place}.returns`);
  return {
    name,
    doc,
    returns,
    path,
    /** The name of Nest's decorator, such as `Get`. */
    verb: toIdentifier(method.toLowerCase(), 'pascal'),
    pathParams: path.match(/(?<=:)\w+/g) ?? [],
    hasBody: method !== 'GET' && method !== 'DELETE',
  };
}

function expectOneOf(words: readonly string[], word: string, place: string) {
  if (!words.includes(word)) throw invalid(place, word, words.join(' or '));
}

function invalid(place: string, found: unknown, expected: string) {
  return new TscgenError(
    'nest-schema',
    `${place} is ${JSON.stringify(found)}.`,
    {
      location: { file: SCHEMA },
      hint: `Write ${expected}.`,
    },
  );
}
