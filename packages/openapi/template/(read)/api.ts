import { TscgenError } from '@tscgen/core';
import { settleBinary } from './binary.js';
import type { Content } from './content.js';
import { cutLoops, splitParents } from './cycles.js';
import { applyDiscriminators } from './discriminators.js';
import { openDocument } from './document.js';
import { readOperations, type Operation } from './operations.js';
import type { Place } from './place.js';
import { SchemaReader } from './read-schema.js';
import {
  markedParts,
  partsOf,
  reachedFrom,
  walk,
  type Model,
  type Schema,
} from './schema.js';

/** All that a document describes, as plain data for the templates. */
export interface Api {
  /** The top of the document, in the form of OpenAPI 3. */
  root: Place;
  models: Model[];
  operations: Operation[];
  /** The models whose requests and responses differ. */
  twoSided: Set<Model>;
}

export function readApi(spec: unknown): Api {
  if (typeof spec !== 'string' || spec === '') {
    throw new TscgenError('openapi-vars', 'vars.spec must name a file.', {
      hint: 'Set it in tscgen.yaml, or pass --set spec=openapi.yaml.',
    });
  }
  const root = openDocument(spec);
  const reader = new SchemaReader(root);
  const operations = readOperations(root, reader);
  const models = reader.models();

  applyDiscriminators(models, operations.flatMap(schemasOf));
  models.push(...splitParents(models));
  cutLoops(models);
  settleBinary(operations.flatMap(contentsOf));
  return { root, models, operations, twoSided: findTwoSided(models) };
}

/** The operations that have one of these tags, and the models that they reach. */
export function selectTags(api: Api, tags: unknown): Api {
  const wanted = (Array.isArray(tags) ? tags : String(tags ?? '').split(','))
    .map((tag) => String(tag).trim())
    .filter(Boolean);
  if (wanted.length === 0) return api;

  const known = new Set(api.operations.flatMap((operation) => operation.tags));
  const unknown = wanted.find((tag) => !known.has(tag));
  if (unknown !== undefined) {
    const summary = `vars.tags has "${unknown}", but no operation does.`;
    const hint = `The document's tags: ${[...known].sort().join(', ') || 'none'}.`;
    throw new TscgenError('openapi-vars', summary, { hint });
  }

  const operations = api.operations.filter((operation) =>
    operation.tags.some((tag) => wanted.includes(tag)),
  );
  const reached = reachedFrom(operations.flatMap(schemasOf));
  const models = api.models.filter(({ schema }) => reached.has(schema));
  return { ...api, operations, models };
}

function contentsOf({ body, responses }: Operation): Content[] {
  return [body, ...responses].flatMap(({ contents }) => contents);
}

function schemasOf(operation: Operation): Schema[] {
  return [...operation.parameters, ...contentsOf(operation)].map(
    ({ schema }) => schema,
  );
}

/** Those with a readOnly or writeOnly property, and those that use one of them. */
function findTwoSided(models: Model[]): Set<Model> {
  const found = new Set<Model>();
  const users = new Map(models.map((model) => [model, new Set<Model>()]));
  for (const model of models) {
    walk(model.schema, ({ ref, properties }) => {
      if (ref) users.get(ref)!.add(model);
      for (const property of properties.values()) {
        if (
          markedParts(partsOf(property)).some((p) => p.readOnly || p.writeOnly)
        ) {
          found.add(model);
        }
      }
    });
  }
  for (const model of found) {
    for (const user of users.get(model)!) found.add(user);
  }
  return found;
}
